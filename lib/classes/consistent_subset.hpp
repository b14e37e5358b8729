#pragma once

#include "classes/witness_search.hpp"

namespace step::classes {

// The facts without the statements that contradictions put in doubt. Classes and things keep their numbers.
//
// A contradiction about a thing is blamed on what is stated of that thing. One about a relation has no such
// culprit, so all of its statements go.
class ConsistentSubset {
 public:
  ConsistentSubset(const Statements& all, const Profiles& profiles,
                   std::span<const Contradiction> contradictions);

  [[nodiscard]] const Statements& statements() const { return statements_; }
  [[nodiscard]] bool lacks_any() const { return lacks_any_; }
  // The same statements, as the full facts number them.
  [[nodiscard]] Premises originals(Premises premises) const;

 private:
  Statements statements_;
  std::map<Premise::Kind, std::vector<Number>> originals_;
  bool lacks_any_ = false;
};

}  // namespace step::classes
