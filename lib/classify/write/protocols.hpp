#pragma once

#include "classify/labels.hpp"

namespace step::classify {

// Whether a CAD protocol lets the instance, or an attribute of it, have a class. The built-in CAD schema
// allows more than any one protocol does, and AP214 has a rule that allows less than its own select. True for
// any other schema, which speaks for itself.
bool protocol_takes(std::string_view protocol, ClassModel& classes, Instance instance, bool for_attribute);

}  // namespace step::classify
