#pragma once

#include "diff/review/overview.hpp"

// IFC has no built-in schema, so these go by position. All editions agree on the ones used.

namespace step::diff {

// The objects that moved or turned. One that only goes along with its storey or its wall is not named.
std::vector<Remark> building_moves(Overviews& files);
// The single values and quantities in those property sets that differ.
std::vector<ProductEntry> building_properties(Overview& file);

}  // namespace step::diff
