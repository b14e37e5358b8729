#include "product/unit_spelling.hpp"

#include <algorithm>
#include <numbers>

#include "base/number.hpp"
#include "product/units.hpp"

namespace step::product {
namespace {

constexpr CustomaryUnit customary_units[] = {
    {"inch", "|in|inches|", 25.4, "mm"},
    {"ft", "|foot|feet|", 304.8, "mm"},
    {"lb", "|lbs|pound|", 0.45359237, "kg"},
    {"oz", "|ounce|", 28.349523125, "g"},
    {"t", "|tonne|", 1000, "kg"},
    {"min", "|minute|", 60, "s"},
    {"h", "|hr|hour|", 3600, "s"},
    {"bar", "", 1e5, "Pa"},
    {"mbar", "|millibar|", 100, "Pa"},
    {"psi", "", 6894.757293168362, "Pa"},
    {"l", "|litre|liter|", 0.001, "m^3"},
    {"ml", "|millilitre|", 1, "cm^3"},
    {"degree", "|deg|degrees|\u00B0|", std::numbers::pi / 180, "rad"},
};

// Their factors are a matter of context.
constexpr std::string_view named_units = "|%|ppm|rpm|barg|degF|dB|";

SpelledUnit::Power power_named(std::string_view name, double exponent) {
  if (const std::optional<SiUnit> si = parse_si_unit(name, true); si && name != "ft")
    return {std::string(si->prefix.symbol) + std::string(si->name.symbol), exponent, si};
  const std::string lower = to_lower(name);
  for (const CustomaryUnit& unit : customary_units)
    if (unit.symbol == lower || unit.others.find('|' + lower + '|') != std::string_view::npos)
      return {std::string(unit.symbol), exponent, std::nullopt, &unit};
  return {std::string(name), exponent};
}

// mm^2, mm2 or mm².
SpelledUnit::Power power_in(std::string_view text, double sign) {
  constexpr std::pair<std::string_view, double> endings[] = {
      {"\u00B2", 2}, {"\u00B3", 3}, {"2", 2}, {"3", 3}};
  const std::size_t caret = text.find('^');
  if (const auto exponent =
          caret == std::string_view::npos ? std::nullopt : parse_real(text.substr(caret + 1)))
    return power_named(text.substr(0, caret), sign * *exponent);
  for (const auto& [ending, exponent] : endings)
    if (text.ends_with(ending))
      return power_named(text.substr(0, text.size() - ending.size()), sign * exponent);
  return power_named(text, sign);
}

}  // namespace

SpelledUnit::SpelledUnit(std::string_view text) {
  text = trim(text);
  double sign = 1;
  for (std::string_view side : split(text == "Nm" ? "N*m" : text, '/')) {
    side = trim(side);
    if (side.starts_with('(') && side.ends_with(')')) side = side.substr(1, side.size() - 2);
    for (const std::string_view factor : split(side, '*'))
      if (trim(factor) != "1" && !text.empty()) powers.push_back(power_in(trim(factor), sign));
    sign = -1;
  }
  if (dimensions()) return;
  powers.clear();
  powers.push_back({std::string(text)});
}

std::string SpelledUnit::symbol() const {
  Unit unit;
  for (const Power& power : powers) unit.multiply(Unit::undefined(power.symbol), power.exponent);
  return unit.symbol();
}

std::optional<Dimensions> SpelledUnit::dimensions() const {
  Dimensions sum{};
  for (const Power& power : powers) {
    if (!power.si && !power.customary) return std::nullopt;
    const Dimensions own =
        power.si ? power.si->name.dimensions : SpelledUnit(power.customary->base).dimensions().value_or(sum);
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += own[i] * power.exponent;
  }
  return sum;
}

bool SpelledUnit::is_familiar() const {
  return std::ranges::all_of(powers, [](const Power& power) {
    constexpr std::string_view usual_prefixes = "||G|M|k|h|d|c|m|u|n|";
    return power.si ? usual_prefixes.find('|' + std::string(power.si->prefix.symbol) + '|') !=
                          std::string_view::npos
                    : power.customary || named_units.find('|' + power.symbol + '|') != std::string_view::npos;
  });
}

}  // namespace step::product
