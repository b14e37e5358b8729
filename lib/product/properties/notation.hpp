#pragma once

#include "product/properties/property.hpp"

// A value in one piece of text, as people type it: 12 g, 10..20 mm, ..80 kg, 25 ±0.1 mm, 25 +0.2/-0.1 mm.
namespace step::product {

// Where a schema has no entities for a value, the description of the property has it after this.
constexpr std::string_view value_in_description = "user defined attribute: ";

// The ARM of AP221 gives a scale no unit, so the name of its space has the unit after this.
constexpr std::string_view quantities_in = "quantities in ";

// A limit is a range with one end; other qualifiers are left out.
StatedValue plain_form(StatedValue value);
bool is_numeric(const StatedValue& value);

// All but the unit.
std::string amount_text(const StatedValue& value);
std::string notation_of(const StatedValue& value);

// Nothing unless the text starts with a number or a range. Whatever follows is taken for the unit, as typed.
std::optional<StatedValue> parse_amount(std::string_view text, char decimal_mark = '.');
// A number where the text is surely one, and else a text: '007', '1.50', '316L' and '3 bolts' are texts.
// So is whatever follows an apostrophe.
StatedValue parse_notation(std::string_view text, char decimal_mark = '.');
// Without the apostrophe that keeps a text from being read as a number or a formula.
std::string_view unguarded(std::string_view text);

}  // namespace step::product
