#include <cmath>
#include <numbers>

#include "express/eval/operators.hpp"

namespace step::express {
namespace {

// Nothing on overflow.
std::optional<std::int64_t> integer_arithmetic(Op op, std::int64_t a, std::int64_t b) {
  std::int64_t result = 1;
  bool overflows = true;
  if (op == Op::add) overflows = __builtin_add_overflow(a, b, &result);
  if (op == Op::subtract) overflows = __builtin_sub_overflow(a, b, &result);
  if (op == Op::multiply) overflows = __builtin_mul_overflow(a, b, &result);
  if (op == Op::power && b >= 0 && b < 64) {
    for (overflows = false; b > 0 && !overflows; --b) overflows = __builtin_mul_overflow(result, a, &result);
  }
  return overflows ? std::nullopt : std::optional(result);
}

std::optional<std::int64_t> truncated(const Datum& number) {
  return number.is(Datum::Sort::integer) ? number.integer()
                                         : Datum::of_real(std::trunc(number.number())).whole_number();
}

// Clause 12.1 has (a DIV b) * b + ABS(a MOD b) = a, and gives the remainder the sign of the divisor.
Datum integer_division(Op op, const Datum& dividend, const Datum& divisor) {
  const auto a = truncated(dividend);
  const auto b = truncated(divisor);
  if (!a || !b || *b == 0 || (*a == INT64_MIN && *b == -1)) return {};
  const std::int64_t sign = *b < 0 ? -1 : 1;
  const std::int64_t rest = *a % *b;
  if (op == Op::modulo) return Datum::of_integer(rest * sign + (rest < 0 ? *b : 0));
  return Datum::of_integer(*a / *b - (rest < 0 ? sign : 0));
}

}  // namespace

Datum arithmetic(Op op, const Datum& a, const Datum& b) {
  if (!a.is_number() || !b.is_number()) return {};
  if (op == Op::integer_divide || op == Op::modulo) return integer_division(op, a, b);
  if (op == Op::power && a.number() == 0 && b.number() <= 0) return {};
  if (a.is(Datum::Sort::integer) && b.is(Datum::Sort::integer))
    if (const auto result = integer_arithmetic(op, a.integer(), b.integer()))
      return Datum::of_integer(*result);
  switch (op) {
    case Op::add: return Datum::of_real(a.number() + b.number());
    case Op::subtract: return Datum::of_real(a.number() - b.number());
    case Op::multiply: return Datum::of_real(a.number() * b.number());
    case Op::divide: return b.number() == 0 ? Datum() : Datum::of_real(a.number() / b.number());
    default: return Datum::of_real(std::pow(a.number(), b.number()));
  }
}

Datum numeric_function(BuiltIn function, const Datum& argument) {
  if (function == BuiltIn::odd) {
    const auto whole = argument.whole_number();
    return whole ? to_logical(*whole % 2 != 0) : Logical::unknown;
  }
  if (!argument.is_number()) return {};
  const double x = argument.number();
  switch (function) {
    case BuiltIn::abs: return arithmetic(x < 0 ? Op::subtract : Op::add, Datum::of_integer(0), argument);
    case BuiltIn::acos: return Datum::of_real(std::acos(x));
    case BuiltIn::asin: return Datum::of_real(std::asin(x));
    case BuiltIn::cos: return Datum::of_real(std::cos(x));
    case BuiltIn::exp: return Datum::of_real(std::exp(x));
    case BuiltIn::log: return Datum::of_real(std::log(x));
    case BuiltIn::log2: return Datum::of_real(std::log2(x));
    case BuiltIn::log10: return Datum::of_real(std::log10(x));
    case BuiltIn::sin: return Datum::of_real(std::sin(x));
    case BuiltIn::sqrt: return Datum::of_real(std::sqrt(x));
    default: return Datum::of_real(std::tan(x));
  }
}

Datum arc_tangent(const Datum& numerator, const Datum& denominator) {
  if (!numerator.is_number() || !denominator.is_number()) return {};
  if (denominator.number() != 0) return Datum::of_real(std::atan(numerator.number() / denominator.number()));
  return numerator.number() == 0 ? Datum()
                                 : Datum::of_real(std::copysign(std::numbers::pi / 2, numerator.number()));
}

}  // namespace step::express
