#include "product/si_units.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace step::product {
namespace {

constexpr SiName si_names[] = {
    {"metre", "m", {1}},
    {"gram", "g", {0, 1}},
    {"second", "s", {0, 0, 1}},
    {"ampere", "A", {0, 0, 0, 1}},
    {"kelvin", "K", {0, 0, 0, 0, 1}},
    {"mole", "mol", {0, 0, 0, 0, 0, 1}},
    {"candela", "cd", {0, 0, 0, 0, 0, 0, 1}},
    {"radian", "rad", {}},
    {"steradian", "sr", {}},
    {"hertz", "Hz", {0, 0, -1}},
    {"newton", "N", {1, 1, -2}},
    {"pascal", "Pa", {-1, 1, -2}},
    {"joule", "J", {2, 1, -2}},
    {"watt", "W", {2, 1, -3}},
    {"coulomb", "C", {0, 0, 1, 1}},
    {"volt", "V", {2, 1, -3, -1}},
    {"farad", "F", {-2, -1, 4, 2}},
    {"ohm", "ohm", {2, 1, -3, -2}, "\u03A9"},
    {"siemens", "S", {-2, -1, 3, 2}},
    {"weber", "Wb", {2, 1, -2, -1}},
    {"tesla", "T", {0, 1, -2, -1}},
    {"henry", "H", {2, 1, -2, -2}},
    {"degree_celsius", "degC", {0, 0, 0, 0, 1}, "\u00B0C"},
    {"lumen", "lm", {0, 0, 0, 0, 0, 0, 1}},
    {"lux", "lx", {-2, 0, 0, 0, 0, 0, 1}},
    {"becquerel", "Bq", {0, 0, -1}},
    {"gray", "Gy", {2, 0, -2}},
    {"sievert", "Sv", {2, 0, -2}},
};

constexpr SiPrefix si_prefixes[] = {
    {"", "", 1},          {"exa", "E", 1e18},        {"peta", "P", 1e15},       {"tera", "T", 1e12},
    {"giga", "G", 1e9},   {"mega", "M", 1e6},        {"kilo", "k", 1e3},        {"hecto", "h", 1e2},
    {"deca", "da", 1e1},  {"deci", "d", 1e-1},       {"centi", "c", 1e-2},      {"milli", "m", 1e-3},
    {"micro", "u", 1e-6}, {"nano", "n", 1e-9},       {"pico", "p", 1e-12},      {"femto", "f", 1e-15},
    {"atto", "a", 1e-18}, {"micro", "\u00B5", 1e-6}, {"micro", "\u03BC", 1e-6},
};

std::string letters_of(std::string_view text) {
  std::string letters = to_lower(text);
  std::erase_if(letters, [](char c) { return c == ' ' || c == '_' || c == '-'; });
  if (letters.ends_with("meter")) letters.replace(letters.size() - 2, 2, "re");
  return letters;
}

}  // namespace

std::optional<SiUnit> parse_si_unit(std::string_view text, bool or_symbol) {
  const std::string letters = letters_of(text);
  for (const SiPrefix& prefix : si_prefixes) {
    const bool has_name = letters.starts_with(prefix.name);
    const std::string_view rest =
        or_symbol && text.starts_with(prefix.symbol) ? text.substr(prefix.symbol.size()) : "";
    for (const SiName& name : si_names) {
      if ((!rest.empty() && (rest == name.symbol || rest == name.sign)) ||
          (has_name && letters.substr(prefix.name.size()) == letters_of(name.name)))
        return SiUnit{*std::ranges::find(si_prefixes, prefix.name, &SiPrefix::name), name};
    }
  }
  return std::nullopt;
}

}  // namespace step::product
