#pragma once

#include <unordered_map>

#include "product/identity.hpp"
#include "product/si_units.hpp"

namespace step::product {

// A product of powers of named units.
struct Unit {
  struct Term {
    std::string symbol;
    double exponent = 1;
  };

  // One that is known only by its name.
  static Unit undefined(const std::string& symbol);

  // "mm^3", "kg/m^3", "inch"; empty for a pure number.
  [[nodiscard]] std::string symbol() const;
  [[nodiscard]] std::string si_symbol() const;
  // Whether it is no unit, or one such as 'each'.
  [[nodiscard]] bool counts_pieces() const;
  // How many of that SI unit this is; not a number if it is no multiple of it.
  [[nodiscard]] double size(std::string_view si_unit) const;
  // A difference, such as a tolerance, ignores where the scale starts.
  [[nodiscard]] double to_si(double value, bool is_difference = false) const;
  void multiply(const Unit& other, double exponent);

  std::vector<Term> terms;
  std::vector<Term> si_terms;  // a unit that the file does not define stands for itself here
  double factor = 1;
  double offset = 0;
  std::optional<Dimensions> dimensions = Dimensions{};  // nothing if the file does not define it
};

// One that the file only spells, such as "kg/m^3".
Unit unit_spelled(std::string_view text);

class Units {
 public:
  explicit Units(Population& data) : data_(data) {}

  // A pure number for a false Instance.
  Unit of(Instance unit) { return read(unit, 0); }
  // What a representation context prescribes for a measure such as LENGTH_MEASURE.
  Unit in_context(Instance context, std::string_view measure);
  Unit of_representation(Instance representation, std::string_view measure) {
    return in_context(data_.follow(representation, "context_of_items"), measure);
  }

 private:
  Unit read(Instance unit, int depth);
  Unit define(Instance unit, int depth);
  Unit define_derived(Instance unit, int depth);
  Unit define_converted(Instance unit, std::string name, int depth);

  Population& data_;
  std::unordered_map<Index, Unit> known_;
};

}  // namespace step::product
