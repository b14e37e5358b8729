#pragma once

#include "classify/rules/rules.hpp"

namespace step::classify {

// The classes of a library that a spreadsheet saved as CSV. `text` is UTF-8.
std::vector<ClassDefinition> read_class_table(std::string_view text, const std::string& file,
                                              Diagnostics& diagnostics);

}  // namespace step::classify
