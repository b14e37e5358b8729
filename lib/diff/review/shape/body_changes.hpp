#pragma once

#include "diff/review/matching.hpp"
#include "diff/review/overview.hpp"

namespace step::diff {

// Which body of a part has become which.
Matching<product::Body> match_bodies(Overviews& files, const Both<std::vector<product::Body>>& bodies);

// For each part of both files: the bodies that came, went, moved or were renamed, and what happened to their
// faces.
std::vector<Remark> shape_changes(Overviews& files);
// The same for the colours of parts, bodies and faces.
std::vector<Remark> colour_changes(Overviews& files);

}  // namespace step::diff
