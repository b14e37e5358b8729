#pragma once

#include "classify/members.hpp"

namespace step::classify {

// A line of the class tree.
struct Branch {
  Number of_class;
  Number relation = none;  // that puts it below its superclass
  Number superclass = none;
  std::size_t depth = 0;
  std::size_t members = 0;
  bool repeated = false;  // it came earlier, with its subclasses
};

// The tree below the narrowing's classes, or else below all that have no superclass. Each class is opened
// once, however many superclasses it has and whatever cycles there are.
std::vector<Branch> class_tree(ClassModel& classes, Reasoner& reasoner, const Narrowing& narrowing);

// The entity of ISO 10303-54, in lower case.
std::string_view name_of(Statements::Relation::Kind kind);

}  // namespace step::classify
