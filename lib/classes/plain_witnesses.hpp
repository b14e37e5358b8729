#pragma once

#include <functional>

#include "classes/theory.hpp"

namespace step::classes {

// A listed thing that has no alternatives open can be in its certain classes and in no others. As such it is
// a witness for any number of needs at once, and loses none of its freedom.
class PlainWitnesses {
 public:
  // Under what the Theory now supposes.
  PlainWitnesses(const Statements& statements, const Profiles& profiles, Theory& theory);

  // Whether such a profile, that `is_free` accepts, is in the one class and not in the other.
  bool has(Number inside, Number outside, const std::function<bool(Number)>& is_free) const;

 private:
  Lists profiles_of_class_;  // each sorted
};

}  // namespace step::classes
