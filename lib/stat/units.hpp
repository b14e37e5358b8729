#pragma once

#include <functional>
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
  // The length units of the shapes; failing any, those of all geometric contexts or of an IFC project;
  // failing those too, those of `units`.
  [[nodiscard]] std::set<std::string> geometry_lengths() const;

 private:
  struct UnitContext {
    Id id;
    bool is_geometric;
    std::vector<Id> units;
  };

  [[nodiscard]] std::set<UnitLabel> assigned_by(const std::function<bool(const UnitContext&)>& counts) const;

  std::map<UnitLabel, std::vector<Id>> units_;
  std::vector<UnitContext> contexts_;
  IdSet shape_contexts_;
  bool has_shapes_ = false;
};

}  // namespace step
