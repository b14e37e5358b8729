#pragma once

#include <functional>
#include <map>
#include <set>

#include "express/binding.hpp"
#include "express/schema_finder.hpp"
#include "model/model.hpp"

namespace step::draw {

// How many metres or radians a unit is.
using UnitSize = std::function<double(Instance unit)>;

// Reads the instances of a drawing by name. The modules take in only a part of the geometry and presentation
// resources, so what the file's schema lacks is read through cad_core, which has the rest.
class File {
 public:
  File(const Model& model, SchemaFinder& schemas, Diagnostics& diagnostics, UnitSize unit_size);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] double size_of(Instance unit) const { return unit_size_(unit); }

  bool is(Instance instance, std::string_view entity);
  Value get(Instance instance, std::string_view attribute);
  Instance follow(Instance instance, std::string_view attribute) {
    return model_.follow(get(instance, attribute));
  }
  // The instances of an aggregate that are there.
  std::vector<Instance> members(Instance instance, std::string_view attribute);
  std::string text(Instance instance, std::string_view attribute) {
    return get(instance, attribute).untyped().string();
  }
  // Nothing unless it is finite.
  std::optional<double> number(Instance instance, std::string_view attribute);

  // Reports, once for each instance, that it is not drawn as the file says. `fault` follows its name.
  void warn(Instance instance, std::string_view fault);
  void note(std::string message);

 private:
  express::Binding& binding_for(Instance instance);

  const Model& model_;
  SchemaFinder& schemas_;
  Diagnostics& diagnostics_;
  UnitSize unit_size_;
  express::Binding own_;
  std::optional<express::Binding> resources_;
  std::map<std::string, Keyword, std::less<>> keywords_;
  std::set<Id> warned_of_;
};

}  // namespace step::draw
