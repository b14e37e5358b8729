#pragma once

#include "product/bodies.hpp"
#include "tree/bill.hpp"

namespace step::tree {

struct BodyLine {
  Id id = 0;
  std::string name;
  BodyKind kind = BodyKind::solid;
  ItemLabel owner;
  std::size_t quantity = 0;  // within its owner
  std::size_t faces = 0;
  std::string colour;
};

// The bodies of each product in the forest, once however often the product is used.
std::vector<BodyLine> list_bodies(Population& data, const Forest& forest);

}  // namespace step::tree
