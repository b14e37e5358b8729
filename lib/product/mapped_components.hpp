#pragma once

#include "product/identity.hpp"

namespace step::product {

// The shape of one view shows that of another, whether or not a usage says so too.
struct MappedComponent {
  Instance item;  // the mapped item in the whole's shape
  Instance whole;
  Instance part;
  double count = 1;  // more where the item maps a group that belongs to no product
};

std::vector<MappedComponent> mapped_components(Population& data);

}  // namespace step::product
