#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "model/batch.hpp"
#include "model/id_set.hpp"

namespace step {

struct UnitLabel {
  std::string quantity;  // "length", "plane angle"
  std::string name;      // "millimetre", "inch"

  auto operator<=>(const UnitLabel&) const = default;
};

// Finds a file's units in one pass and with no schema, by the shape that STEP and IFC give them.
class UnitCensus {
 public:
  // Whether `add` needs to see instances with a record of that type.
  static bool concerns(Keyword type);

  void add(Instance instance);
  // Those that a context or a project assigns, or all if none does. This leaves out the millimetre that only
  // serves to define an inch.
  [[nodiscard]] std::set<UnitLabel> units() const;

 private:
  std::map<UnitLabel, std::vector<Id>> units_;
  IdSet assigned_;
  bool has_assignment_ = false;
};

}  // namespace step
