#pragma once

#include "classes/reasoner.hpp"
#include "classify/labels.hpp"
#include "classify/members.hpp"
#include "classify/rules/rules.hpp"

// Both send the model on with more instances, and add only what it does not state yet. What the schema cannot
// hold is named in a warning.

namespace step::classify {

// Adds the classes of the rules, their hierarchy and their members.
void apply_rules(const RuleSet& rules, ClassModel& classes, Sink& sink, Diagnostics& diagnostics);

// Adds a statement for each membership that is only inferred.
void state_inferred(ClassModel& classes, Reasoner& reasoner, const Narrowing& narrowing, Sink& sink,
                    Diagnostics& diagnostics);

}  // namespace step::classify
