#pragma once

#include <unordered_set>

#include "shape/assembly.hpp"

namespace step::shape {

// What the file's author had hidden, by itself, by its style or by its layer: mostly construction curves and
// surfaces. What is hidden only in a saved view does not count.
class Visibility {
 public:
  // Shows everything.
  Visibility() = default;
  // Shows everything too if all the bodies are hidden. Otherwise it notes how many are.
  explicit Visibility(const ShapeAssembly& assembly);

  [[nodiscard]] bool shows(Id item) const { return !hidden_.contains(item); }
  [[nodiscard]] bool shows(const product::Body& body) const {
    return shows(body.item.id()) && shows(body.representation.id()) &&
           (!body.placed_by || shows(body.placed_by.id()));
  }
  // By part, whether any of it shows.
  [[nodiscard]] std::vector<bool> shown_parts(const ShapeAssembly& assembly) const;

 private:
  void find_hidden(product::Population& data);

  std::unordered_set<Id> hidden_;
};

}  // namespace step::shape
