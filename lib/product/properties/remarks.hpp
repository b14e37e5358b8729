#pragma once

#include "product/properties/property.hpp"
#include "product/properties/translator.hpp"

namespace step::product {

// A date, or a date and time, as ISO 8601 writes it; empty for anything else.
std::string format_date(Population& data, Instance date);

// Adds the classes, approvals and dates that are assigned to `subject`, each once.
void add_remarks(Population& data, Translator& translator, Instance subject, Remarks& remarks);

}  // namespace step::product
