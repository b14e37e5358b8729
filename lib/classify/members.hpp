#pragma once

#include "classes/reasoner.hpp"
#include "classify/labels.hpp"

namespace step::classify {

// Which classes and things a listing is about, by number. An empty list stands for all.
struct Narrowing {
  std::vector<bool> classes;
  std::vector<bool> things;
};

// Each word is a name, an identifier or a selector. One that finds nothing gets a warning with a suggestion.
Narrowing narrow(ClassModel& classes, std::span<const std::string> class_words,
                 std::span<const std::string> member_words, Diagnostics& diagnostics);

// The members, stated and inferred, of each class.
class Members {
 public:
  struct Member {
    Index instance;
    Number thing;
    bool inferred;
  };

  Members(const Statements& statements, Reasoner& reasoner, Narrowing narrowing = {});

  // Both in file order.
  [[nodiscard]] const std::vector<Number>& classes() const { return classes_; }
  [[nodiscard]] std::vector<Member> of(Number in_class) const;

 private:
  const Statements& statements_;
  const Profiles& profiles_;
  Narrowing narrowing_;
  std::vector<Number> classes_;
  Lists profiles_of_class_;
};

}  // namespace step::classify
