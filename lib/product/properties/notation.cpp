#include "product/properties/notation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "base/text.hpp"
#include "product/unit_spelling.hpp"

namespace step::product {
namespace {

class AmountParser {
 public:
  AmountParser(std::string_view text, char decimal_mark) : rest_(text), mark_(decimal_mark) {}

  std::optional<StatedValue> parse() {
    StatedValue value;
    const bool in_brackets = accept("[");
    const std::optional<double> first = number();
    if (accept("..")) {
      const Range range{first, number()};
      if ((!range.minimum && !range.maximum) || (in_brackets && !accept("]"))) return std::nullopt;
      value.value.content = range;
    } else if (first && !in_brackets) {
      value.value.content = *first;
      if (!read_tolerance(value)) return std::nullopt;
    } else {
      return std::nullopt;
    }
    value.unit = trim(rest_);
    // What is left of 1,234 or 3-5 is no unit, but 1/min is one.
    const bool is_unit = value.unit.empty() || value.unit.starts_with("1/") ||
                         value.unit.find_first_of("0123456789.,;:+-/") != 0;
    return is_unit ? std::optional(value) : std::nullopt;
  }

 private:
  bool accept(std::string_view word) {
    if (!trim(rest_).starts_with(word)) return false;
    rest_ = trim(rest_).substr(word.size());
    return true;
  }

  std::optional<double> number() {
    std::string_view text = trim(rest_);
    std::string spelled;
    const auto take = [&](std::string_view among) {
      const bool is_there = !text.empty() && among.find(text[0]) != std::string_view::npos;
      if (is_there) spelled += text[0] == mark_ ? '.' : text[0];
      text.remove_prefix(is_there ? 1 : 0);
      return is_there;
    };
    const auto take_digits = [&] {
      while (take("0123456789")) continue;
    };
    take("+-");
    take_digits();
    if (!text.starts_with("..") && take({&mark_, 1})) take_digits();
    const std::size_t sign = text.size() > 2 && (text[1] == '+' || text[1] == '-') ? 1 : 0;
    if (text.size() > 1 && is_digit(text[1 + sign]) && take("eE")) {
      take("+-");
      take_digits();
    }
    const std::optional<double> value = parse_real(spelled);
    if (!value || !std::isfinite(*value)) return std::nullopt;
    rest_ = text;
    return value;
  }

  bool read_tolerance(StatedValue& value) {
    std::optional<double> one;
    std::optional<double> other;
    if (accept("\u00B1") || accept("+-") || accept("+/-")) {
      one = number();
      other = -one.value_or(0);
    } else if (accept("(")) {
      one = number();
      other = accept(",") || accept(";") ? number() : std::nullopt;
      if (!accept(")")) return false;
    } else if (trim(rest_).starts_with('+') || rest_.starts_with(" -")) {
      one = number();
      other = accept("/") ? number() : std::nullopt;
    } else {
      return true;
    }
    if (one && other) value.tolerance = {std::min(*one, *other), std::max(*one, *other)};
    return value.tolerance.has_value();
  }

  std::string_view rest_;
  char mark_;
};

}  // namespace

StatedValue plain_form(StatedValue value) {
  const double* number = std::get_if<double>(&value.value.content);
  if (number && !value.tolerance && std::ranges::count(value.qualifiers, "maximum") > 0)
    value.value.content = Range{std::nullopt, *number};
  else if (number && !value.tolerance && std::ranges::count(value.qualifiers, "minimum") > 0)
    value.value.content = Range{*number, std::nullopt};
  value.qualifiers.clear();
  return value;
}

bool is_numeric(const StatedValue& value) {
  return std::holds_alternative<double>(value.value.content) ||
         std::holds_alternative<Range>(value.value.content);
}

std::string amount_text(const StatedValue& value) {
  std::string text = to_string(value.value);
  if (std::holds_alternative<Range>(value.value.content)) return text.substr(1, text.size() - 2);
  return value.tolerance ? fmt::format("{} {:+}/{:+}", text, value.tolerance->second, value.tolerance->first)
                         : text;
}

std::string notation_of(const StatedValue& value) {
  return value.unit.empty() ? amount_text(value) : amount_text(value) + ' ' + value.unit;
}

std::optional<StatedValue> parse_amount(std::string_view text, char decimal_mark) {
  return AmountParser(text, decimal_mark).parse();
}

std::string_view unguarded(std::string_view text) {
  const bool is_guarded = text.starts_with('\'') && text.find_first_of("0123456789=+-@.['", 1) == 1;
  return text.substr(is_guarded ? 1 : 0);
}

StatedValue parse_notation(std::string_view text, char decimal_mark) {
  StatedValue as_text{"", {std::string(unguarded(text))}};
  std::optional<StatedValue> amount = parse_amount(text, decimal_mark);
  if (!amount) return as_text;
  const std::string& unit = amount->unit;
  if (unit.empty() && !amount->tolerance && std::holds_alternative<double>(amount->value.content)) {
    std::string spelled = amount_text(*amount);
    std::ranges::replace(spelled, '.', decimal_mark);
    return spelled == text ? *amount : as_text;
  }
  const bool is_a_grade =
      unit == "L" || (unit.size() == 1 && is_upper(unit[0]) && !text.ends_with(' ' + unit));
  const bool has_leading_zero = text.size() > 1 && text[0] == '0' && is_digit(text[1]);
  if (is_a_grade || has_leading_zero || !SpelledUnit(unit).is_familiar()) return as_text;
  amount->unit = SpelledUnit(unit).symbol();
  return *amount;
}

}  // namespace step::product
