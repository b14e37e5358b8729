#pragma once

#include "model/batch.hpp"

namespace step::product {

// What one instance says of a unit. The ARM, the MIM and IFC give it much the same form, so this needs no
// schema, and serves a stream too.
struct UnitName {
  explicit UnitName(Instance unit);
  // "cubic millimetre", "inch"
  [[nodiscard]] std::string spelled() const;

  std::string quantity;  // "length", "plane angle"; may be empty
  std::string name;      // "millimetre", or the file's own
  bool is_si = false;    // as the file claims
  // Its entities are those of units, and do not merely end in that word, as an ORGANIZATIONAL_UNIT would.
  bool is_recognised = false;
  int power = 1;  // AP203 and IFC have an SI unit say square or cubic millimetres
};

// Whether records of this type belong to a unit.
bool is_unit_type(std::string_view type);

}  // namespace step::product
