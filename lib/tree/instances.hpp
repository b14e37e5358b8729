#pragma once

#include "product/placements.hpp"
#include "tree/bill.hpp"

namespace step::tree {

// One occurrence of a part or a sub-assembly.
struct InstanceLine {
  ItemLabel label;
  std::string_view type;
  // From the root down to this one. The root has only a name.
  std::vector<std::string> names;
  std::vector<std::string> designators;
  std::vector<Id> usages;
  std::optional<Transform> transform;  // into the frame of the root
  Quantity quantity = 1;
  std::string unit;
  std::string colour;
};

// Gives each occurrence below the roots, depth first. A note tells of those that the file does not place.
void list_instances(const Structure& structure, const Forest& forest, std::size_t depth,
                    const std::function<void(const InstanceLine&)>& take);

}  // namespace step::tree
