#pragma once

#include "diff/diff.hpp"
#include "diff/review/shape/patches.hpp"

namespace step::diff {

// The shift, turn or mirroring that takes each of the old patches to one of the new, if one is found. They
// must be all that the two bodies have.
std::optional<product::Transform> motion_of_body(const Difference& difference,
                                                 const Both<std::vector<Patch>>& patches, double slack);

}  // namespace step::diff
