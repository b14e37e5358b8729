#pragma once

#include <unordered_set>

#include "shape/assembly.hpp"

namespace step::shape {

// Leaves out what the file's author had hidden, by itself, by its style or by its layer, but not what is
// hidden only in a saved view. It also leaves out the curves of a product that has faces: they are the
// sketches and axes from which it was built, and often reach far beyond it.
class Visibility {
 public:
  // Shows everything.
  Visibility() = default;
  // Notes how many bodies it leaves out. The marks of a file that hides them all do not count.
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
