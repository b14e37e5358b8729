#pragma once

#include "product/identity.hpp"
#include "product/pmi/item.hpp"

namespace step::product::pmi {

// Sets `dimension` and `datum_feature`. A drawing stacks a size, a frame and a datum's flag, but exporters
// give each a feature of its own, and only the geometry shows that they belong together.
void link_by_geometry(Population& data, std::vector<PmiItem>& items);

}  // namespace step::product::pmi
