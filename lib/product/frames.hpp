#pragma once

#include <unordered_set>

#include "product/transform.hpp"
#include "product/units.hpp"

namespace step::product {

// Reads the coordinate systems of a file, and the ways in which it lays one representation into another.
// What cannot be read gets a warning, once, and gives nothing.
class Frames {
 public:
  explicit Frames(Population& data, bool warns = true) : data_(data), units_(data), warns_(warns) {}

  // 1 where the representation states no length unit.
  double millimetres_per_unit(Instance representation);
  // An axis placement or a cartesian transformation operator, in a representation of that unit.
  std::optional<Transform> of_item(Instance item, double millimetres_per_unit);
  // From the representation that a mapped item shows into the one that holds the item.
  std::optional<Transform> of_mapped_item(Instance item, Instance holder);
  // From one end of a representation relationship, `from`, into the other.
  std::optional<Transform> of_relationship(Instance relationship, Instance from);

 private:
  std::optional<Transform> between(Instance origin, Instance from, Instance target, Instance into);
  bool holds(Instance representation, Instance item);
  std::nullopt_t unreadable(Instance instance, std::string_view fault);

  Population& data_;
  Units units_;
  bool warns_;
  std::unordered_map<Id, double> scales_;          // by context
  std::unordered_map<Id, std::vector<Id>> items_;  // by representation, sorted
  std::unordered_set<Id> reported_;
};

// The representation that a mapped item shows; false for any other item.
Instance shown_by_mapped_item(Population& data, Instance item);

}  // namespace step::product
