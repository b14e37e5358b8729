#include <algorithm>

#include "base/text.hpp"
#include "formats/dexpi/mim/mim.hpp"

namespace step::dexpi {
namespace {

struct UnitSpellings {
  std::string_view symbol;
  std::string_view others;  // with '|' between them
  std::string_view si_prefix{};
  std::string_view si_name{};
};

// A symbol without an SI name is in `conversions`, or is made of others, or is known by its name alone.
constexpr UnitSpellings known_units[] = {
    {"um", "Micrometre|µm", "MICRO", "METRE"},
    {"mm", "Millimetre|Millimeter", "MILLI", "METRE"},
    {"cm", "Centimetre|Centimeter", "CENTI", "METRE"},
    {"m", "Metre|Meter", "", "METRE"},
    {"km", "Kilometre|Kilometer", "KILO", "METRE"},
    {"g", "Gram", "", "GRAM"},
    {"kg", "Kilogram", "KILO", "GRAM"},
    {"s", "Second", "", "SECOND"},
    {"degC", "DegreeCelsius|°C|° Celsius|C|Celsius", "", "DEGREE_CELSIUS"},
    {"K", "Kelvin", "", "KELVIN"},
    {"Pa", "Pascal", "", "PASCAL"},
    {"kPa", "Kilopascal", "KILO", "PASCAL"},
    {"MPa", "Megapascal", "MEGA", "PASCAL"},
    {"W", "Watt", "", "WATT"},
    {"kW", "Kilowatt", "KILO", "WATT"},
    {"MW", "Megawatt", "MEGA", "WATT"},
    {"V", "Volt", "", "VOLT"},
    {"kV", "Kilovolt", "KILO", "VOLT"},
    {"A", "Ampere", "", "AMPERE"},
    {"Hz", "Hertz", "", "HERTZ"},
    {"N", "Newton", "", "NEWTON"},
    {"inch", "Inch|in"},
    {"ft", "Foot"},
    {"t", "Tonne"},
    {"min", "Minute"},
    {"h", "Hour|hr"},
    {"bar", "Bar"},
    {"mbar", "Millibar"},
    {"barg", "BarGauge|Barg|bar(g)"},
    {"degF", "DegreeFahrenheit|°F"},
    {"%", "Percent"},
    {"m^2", "MetreSquared|m²|m2"},
    {"m^3", "MetreCubed|m³|m3"},
    {"m^3/h", "MetreCubedPerHour|m³/h|m^3/hr|m3/h"},
    {"m^3/s", "MetreCubedPerSecond|m³/s|m3/s"},
    {"kg/h", "KilogramPerHour|kg/hr"},
    {"kg/s", "KilogramPerSecond"},
    {"1/min", "ReciprocalMinute|RevolutionPerMinute|rpm"},
    {"1/s", "ReciprocalSecond"},
};

struct UnitConversion {
  std::string_view symbol;
  double factor;
  std::string_view base;
  std::array<double, 3> exponents;  // of length, mass and time
};

constexpr UnitConversion conversions[] = {
    {"inch", 25.4, "mm", {1, 0, 0}},  {"ft", 304.8, "mm", {1, 0, 0}}, {"t", 1000, "kg", {0, 1, 0}},
    {"min", 60, "s", {0, 0, 1}},      {"h", 3600, "s", {0, 0, 1}},    {"bar", 1e5, "Pa", {-1, 1, -2}},
    {"mbar", 100, "Pa", {-1, 1, -2}},
};

Ref write_exponents(const std::array<double, 3>& exponents, MimWriter& out) {
  return out.shared("DIMENSIONAL_EXPONENTS", {exponents[0], exponents[1], exponents[2], 0.0, 0.0, 0.0, 0.0});
}

Ref write_derived_unit(std::string_view symbol, MimWriter& out) {
  std::vector<Ref> elements;
  double sign = 1;
  for (const std::string_view term : split(symbol, '/')) {
    const std::size_t power = term.find('^');
    if (term != "1")
      elements.push_back(out.shared("DERIVED_UNIT_ELEMENT",
                                    {write_unit(term.substr(0, power), out),
                                     sign * (power == std::string_view::npos ? 1 : term.back() - '0')}));
    sign = -1;
  }
  return out.shared("DERIVED_UNIT", {elements});
}

}  // namespace

std::string_view unit_symbol(std::string_view spelling) {
  for (const UnitSpellings& unit : known_units) {
    if (unit.others.find(spelling) == std::string_view::npos) continue;
    const std::vector<std::string_view> others = split(unit.others, '|');
    if (std::ranges::find(others, spelling) != others.end()) return unit.symbol;
  }
  return spelling;
}

Ref write_unit(std::string_view symbol, MimWriter& out) {
  const auto* known = std::ranges::find(known_units, symbol, &UnitSpellings::symbol);
  const bool is_known = known != std::end(known_units);
  if (is_known && !known->si_name.empty())
    return out.shared(
        "SI_UNIT", {Argument::derived(), Argument::item(known->si_prefix), Argument::item(known->si_name)});
  if (is_known && symbol.find_first_of("/^") != std::string_view::npos)
    return write_derived_unit(symbol, out);
  const auto* conversion = std::ranges::find(conversions, symbol, &UnitConversion::symbol);
  if (conversion == std::end(conversions))
    return out.shared("CONTEXT_DEPENDENT_UNIT", {write_exponents({}, out), symbol});
  const Ref size = out.shared("MEASURE_WITH_UNIT", {Argument::typed("NUMERIC_MEASURE", conversion->factor),
                                                    write_unit(conversion->base, out)});
  return out.shared("CONVERSION_BASED_UNIT", {write_exponents(conversion->exponents, out), symbol, size});
}

}  // namespace step::dexpi
