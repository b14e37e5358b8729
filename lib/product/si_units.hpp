#pragma once

#include <array>
#include <optional>
#include <string_view>

// The names, symbols and prefixes of SI, as ISO 10303-41 has them.
namespace step::product {

// Exponents of length, mass, time, current, temperature, amount of substance and luminous intensity.
using Dimensions = std::array<double, 7>;

struct SiPrefix {
  std::string_view name;
  std::string_view symbol;  // in ASCII
  double factor;
};

struct SiName {
  std::string_view name;
  std::string_view symbol;  // in ASCII
  Dimensions dimensions;
  std::string_view sign{};  // the symbol where ASCII lacks it
};

struct SiUnit {
  const SiPrefix& prefix;
  const SiName& name;
};

// Takes 'millimetre', 'Milli Meter' and 'DEGREE_CELSIUS', and with `or_symbol` 'mm' too.
std::optional<SiUnit> parse_si_unit(std::string_view text, bool or_symbol);

}  // namespace step::product
