#include "set/entry.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "formats/table/csv.hpp"
#include "product/properties/notation.hpp"
#include "product/unit_spelling.hpp"
#include "set/edited_file.hpp"

namespace step::set {
namespace {

// A spreadsheet saves what it shows, which is some ten digits.
bool is_same_number(double typed, double present) {
  constexpr int fewest_digits = 9;
  constexpr int most_digits = 17;
  if (typed == present) return true;
  if (parse_real(fmt::format("{:.{}g}", typed, fewest_digits - 2)) == typed)
    return std::abs(typed - present) <= 1e-12 * std::abs(present);
  for (int digits = fewest_digits - 1; digits < most_digits; ++digits)
    if (parse_real(fmt::format("{:.{}g}", present, digits)) == typed) return true;
  return false;
}

std::vector<std::optional<double>> numbers_in(const StatedValue& value) {
  if (const Range* range = std::get_if<Range>(&value.value.content)) return {range->minimum, range->maximum};
  const double number = std::get<double>(value.value.content);
  if (value.tolerance) return {number, value.tolerance->first, value.tolerance->second};
  return {number};
}

std::optional<StatedValue> amount_in(const TypedValue& typed) {
  std::string_view text = typed.text;
  // step-props guards a negative number with a unit against being run as a formula.
  if (text.starts_with("'-") || text.starts_with("'+")) text.remove_prefix(1);
  std::optional<StatedValue> amount = parse_amount(text, typed.decimal_mark);
  // The cells that a spreadsheet took for text have kept their points.
  if (!amount && typed.decimal_mark != '.') amount = parse_amount(text);
  if (amount && amount->unit.empty()) amount->unit = typed.unit;
  return amount;
}

}  // namespace

bool is_same_text(std::string_view typed, std::string_view present) {
  const auto normal = [](std::string_view text) {
    std::string lines(trim_cell(text));
    std::erase(lines, '\r');
    return lines;
  };
  return normal(typed) == normal(present) || normal(unguarded(typed)) == normal(present);
}

bool has_lost_zeros(std::string_view typed, std::string_view present, char decimal_mark) {
  std::string number(typed);
  std::ranges::replace(number, decimal_mark, '.');
  const std::optional<double> value = parse_real(trim(present));
  return value && number != trim(present) &&
         (number == fmt::format("{:.15g}", *value) ||
          (number.find("E+") != std::string::npos &&
           fmt::format("{:.5E}", *value) == fmt::format("{:.5E}", parse_real(number).value_or(0))));
}

bool agrees(const TypedValue& typed, const StatedValue& present) {
  if (!is_numeric(present)) {
    const std::string text = notation_of(present);
    const bool is_truth = text == "true" || text == "false" || text == "True" || text == "False";
    return is_same_text(typed.text, text) || has_lost_zeros(typed.text, text, typed.decimal_mark) ||
           (is_truth && typed.text == to_upper(text));
  }
  const std::optional<StatedValue> amount = amount_in(typed);
  if (!amount ||
      (!amount->unit.empty() && SpelledUnit(amount->unit).symbol() != SpelledUnit(present.unit).symbol()))
    return false;
  return std::ranges::equal(numbers_in(*amount), numbers_in(present),
                            [](std::optional<double> a, std::optional<double> b) {
                              return a && b ? is_same_number(*a, *b) : a == b;
                            });
}

StatedValue interpret(const TypedValue& typed, const StatedValue* present, bool is_own) {
  const bool wants_number = !typed.unit.empty() || (present && is_own && is_numeric(*present));
  std::optional<StatedValue> amount = amount_in(typed);
  const bool is_guarded = !amount && unguarded(typed.text) != typed.text;
  if (!wants_number || (is_guarded && typed.unit.empty())) {
    const bool was_text = present && std::holds_alternative<std::string>(present->value.content) &&
                          !trim(to_string(present->value)).empty();
    const bool was_number = present && is_numeric(*present);
    StatedValue guessed =
        parse_notation(typed.text.starts_with("'-") ? typed.text.substr(1) : typed.text, typed.decimal_mark);
    if (was_text && is_numeric(guessed) && guessed.unit.empty())
      return {"", {std::string(unguarded(typed.text))}};
    if (is_numeric(guessed))
      amount = guessed;
    else if (!was_number || !amount || (!amount->unit.empty() && amount->unit != present->unit))
      return guessed;
  }
  if (!amount)
    throw BadValue(fmt::format("'{}' is no number, range or tolerance", typed.text),
                   "write 12.5, 10..20, ..80, 25 +-0.1 or 25 +0.2/-0.1, with any unit after it");
  const std::string expected = !typed.unit.empty()                         ? typed.unit
                               : present && is_own && is_numeric(*present) ? present->unit
                                                                           : "";
  const SpelledUnit unit(amount->unit.empty() ? expected : amount->unit);
  if (!unit.dimensions() && !unit.is_familiar() && unit.symbol() != SpelledUnit(expected).symbol() &&
      !(present && unit.symbol() == present->unit))
    throw BadValue(fmt::format("'{}' is no unit that is known", amount->unit),
                   fmt::format("name a unit of your own with the property: 'NAME [{}]'", amount->unit));
  // Exporters get the exponents of some units wrong, so only a simple one of the file's is held against it.
  for (const std::string& other :
       {typed.unit, present && is_own && present->unit.find('*') == std::string::npos ? present->unit : ""}) {
    const std::optional<Dimensions> wanted = other.empty() ? std::nullopt : SpelledUnit(other).dimensions();
    if (wanted && unit.dimensions() && unit.dimensions() != wanted)
      throw BadValue(fmt::format("{} measures something else than {}", unit.symbol(), other));
  }
  const Range* range = std::get_if<Range>(&amount->value.content);
  if (range && range->minimum && range->maximum && *range->minimum > *range->maximum)
    throw BadValue(fmt::format("the range {} ends below its start", amount_text(*amount)));
  amount->unit = unit.symbol();
  return *amount;
}

}  // namespace step::set
