#pragma once

#include "validate/validate.hpp"

namespace step::validate {

// What a rule of the STEP resources wants, such as "a direction must have a length"; empty for other rules.
std::string_view in_words(const express::Schema& schema, const RuleName& rule, std::string_view source);

// The same for a check that is no rule of the schema, such as "bounds".
std::string_view check_in_words(std::string_view check);

// Whether it is one of the ways in which many exporters depart from the schema, and which CAD systems read.
bool is_customary(const Problem& problem, Instance instance);

}  // namespace step::validate
