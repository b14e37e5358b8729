#pragma once

#include "classes/statements.hpp"

namespace step::classes {

// Groups the things of which the same is stated. All that follows for one of them follows for the others, so
// a million things of a thousand kinds cost a thousand questions.
class Profiles {
 public:
  explicit Profiles(const Statements& statements);

  [[nodiscard]] Number size() const { return size_; }
  [[nodiscard]] Number of(Number thing) const { return of_thing_[thing]; }
  [[nodiscard]] std::span<const Number> things(Number profile) const { return things_[profile]; }

  // The memberships that are stated of a thing, in order of class.
  [[nodiscard]] std::span<const Number> memberships(Number thing) const { return memberships_[thing]; }
  // The first that puts it into that class, or none.
  [[nodiscard]] Number membership(Number thing, Number in_class) const;
  // The closures that list it.
  [[nodiscard]] std::span<const Number> closures(Number thing) const { return closures_[thing]; }

 private:
  const Statements& statements_;
  Number size_ = 0;
  std::vector<Number> of_thing_;
  Lists things_;
  Lists memberships_;
  Lists closures_;
};

}  // namespace step::classes
