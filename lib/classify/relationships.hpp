#pragma once

#include "classify/check.hpp"

namespace step::classify {

// Checks the members of each class of composition, connection, containment or involvement: their ends
// against the ends of the class, and their number at each end against its cardinalities.
void check_relationships(ClassModel& classes, Reasoner& reasoner, std::vector<Finding>& findings);

}  // namespace step::classify
