#pragma once

#include <string>
#include <vector>

#include "product/si_units.hpp"

// Units as people type them: kg, N/mm^2, m³/h, inch, kg/(m*s).
namespace step::product {

// One that is a multiple of SI units.
struct CustomaryUnit {
  std::string_view symbol;
  std::string_view others;  // spellings, each between bars
  double factor;
  std::string_view base;
};

struct SpelledUnit {
  struct Power {
    std::string symbol;
    double exponent = 1;
    std::optional<SiUnit> si{};
    const CustomaryUnit* customary = nullptr;  // with neither, it is known by its name alone
  };

  explicit SpelledUnit(std::string_view text);

  // The same for all spellings of a unit, and what step-props prints for it.
  [[nodiscard]] std::string symbol() const;
  // Nothing if a part of it is not known.
  [[nodiscard]] std::optional<Dimensions> dimensions() const;
  // Whether a number before it is surely a quantity, and no text such as '316 L' or '2 pm'.
  [[nodiscard]] bool is_familiar() const;

  std::vector<Power> powers;  // none for a pure number
};

}  // namespace step::product
