#pragma once

#include "diff/diff.hpp"
#include "diff/review/matching.hpp"
#include "diff/review/shape/patches.hpp"

namespace step::diff {

// Which patch of a body has become which. Geometry decides, since a new export may share no structure with
// the old; the pairing of instances only settles what that leaves open. Those that are equal are left out.
Matching<Patch> match_patches(const Difference& difference, const Both<std::vector<Patch>>& patches,
                              double slack);

bool are_equal_patches(const Difference& difference, const Both<std::vector<Patch>>& patches, double slack);
// Whether the second is the first, moved by the distance between their middles.
bool are_congruent(const Patch& a, const Patch& b, double slack);

}  // namespace step::diff
