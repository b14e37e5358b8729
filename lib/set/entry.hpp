#pragma once

#include <string>

#include "product/properties/property.hpp"

namespace step::set {

// What the user wrote for one value, in a cell or an option.
struct TypedValue {
  std::string text;
  std::string unit{};  // from the heading of its column
  char decimal_mark = '.';
};

// The value that it stands for. `present` is that of the same property of this product, or else of another:
// it tells a number from a text. Throws a BadValue.
product::StatedValue interpret(const TypedValue& typed, const product::StatedValue* present, bool is_own);

// Whether it says what the file has already, as far as a spreadsheet keeps that.
bool agrees(const TypedValue& typed, const product::StatedValue& present);
bool is_same_text(std::string_view typed, std::string_view present);
// Whether a spreadsheet makes `typed` of `present`, as 7 of 007 and 1.1 of 1.10.
bool has_lost_zeros(std::string_view typed, std::string_view present, char decimal_mark = '.');

}  // namespace step::set
