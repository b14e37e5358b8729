#pragma once

#include "classes/reasoner.hpp"
#include "classify/explanation.hpp"

namespace step::classify {

// An error is something that cannot be so. A warning is something that has to be so, and is not stated.
struct Finding {
  Severity severity;
  Index about;
  std::string message;
  std::vector<Reason> reasons;
};

// Contradictions, and relationships that do not fit their classes, in file order.
std::vector<Finding> check(ClassModel& classes, Reasoner& reasoner);

// For work other than checking, which goes on without what is contradictory.
void warn_of_contradictions(ClassModel& classes, const Reasoner& reasoner);

}  // namespace step::classify
