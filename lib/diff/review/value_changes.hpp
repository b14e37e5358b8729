#pragma once

#include "diff/diff.hpp"
#include "express/binding.hpp"

namespace step::diff {

// Puts changed attributes into lines such as "radius: 5. -> 6.". Of a long list, or one of references, they
// give only the members that differ. Where a reference leads elsewhere, indented lines tell what differs at
// its end.
class ChangeDescriber {
 public:
  explicit ChangeDescriber(const Difference& difference)
      : difference_(difference), binding_(difference.schema()) {}

  std::vector<std::string> describe(const AttributeChange& change);

 private:
  // Two instances of one type that are no pair, and stand in the same place.
  struct Fork {
    std::string path;
    Both<Instance> ends;
  };

  std::vector<std::string> describe_ends(const Fork& fork);

  class ValueLines;

  const Difference& difference_;
  express::Binding binding_;
};

// The name or identifier that most entities start with; empty where it says nothing.
std::string label_of(Instance instance);

}  // namespace step::diff
