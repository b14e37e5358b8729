#pragma once

#include "classify/libraries/library.hpp"

// The ways in which a table says what is above a class.
namespace step::classify {

// A cell holds an id, or a name, or several of either. What is neither stays, since the STEP file may have
// it.
void resolve_superclass_cells(std::vector<ClassDefinition>& classes, const std::string& file);
// Pr_15 is above Pr_15_31, AB above ABC, and 11110000 above 11111500.
void derive_superclasses_from_codes(std::vector<ClassDefinition>& classes);

}  // namespace step::classify
