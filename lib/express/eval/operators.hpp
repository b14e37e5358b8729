#pragma once

#include "express/code/tree.hpp"
#include "express/eval/budget.hpp"

// The operators and built-in functions that need no population. What EXPRESS leaves undefined, such as a
// division by zero or an operand of the wrong type, gives `?`.

namespace step::express {

// From Op::add to Op::power, on numbers.
Datum arithmetic(Op op, const Datum& a, const Datum& b);
// ABS, SIN, ODD and the other functions of one number.
Datum numeric_function(BuiltIn function, const Datum& argument);
Datum arc_tangent(const Datum& numerator, const Datum& denominator);

// At least one operand is an aggregate. With `as_element`, the right one is a single element even so.
Datum unite(Datum a, const Datum& b, bool as_element, Budget& budget);
Datum subtract_elements(const Datum& a, const Datum& b, bool as_element, Budget& budget);
Datum intersect(const Datum& a, const Datum& b, Budget& budget);
Logical is_subset(const Datum& a, const Datum& b, Budget& budget);
Logical is_member(const Datum& element, const Datum& aggregate);
Datum without_repeats(Datum aggregate, Budget& budget);
// 1, but for an array.
std::int64_t first_index(const Datum& aggregate);
// Where the element with that index is in `elements()`.
std::optional<std::size_t> position_of(const Datum& aggregate, const Datum& index);

// Characters or bits `first` to `last`, counted from 1.
Datum substring(const Datum& text, const Datum& first, const Datum& last);
Logical like(const Datum& text, const Datum& pattern, Budget& budget);
Datum format_value(const Datum& number, const Datum& format);
Datum parse_value(const Datum& text);

[[noreturn]] void refuse_as_logical();
// The value of a rule, or of an operand of NOT, AND, OR or XOR. Throws Undecided unless it is a logical or
// `?`.
[[gnu::always_inline]] inline Logical truth_of(const Datum& value) {
  if (value.exists() && !value.is(Datum::Sort::logical)) refuse_as_logical();
  return value.logical();
}

}  // namespace step::express
