#pragma once

#include "express/dictionary.hpp"

namespace step::express {

// Adds the units of one file to `dictionary.parsed_units`, and its syntax errors to `dictionary.faults`.
// Expressions, and the bodies of functions and rules, are only delimited. Both views must outlive the result.
std::vector<UnitNode*> parse_units(Dictionary& dictionary, std::string_view file, std::string_view text);

}  // namespace step::express
