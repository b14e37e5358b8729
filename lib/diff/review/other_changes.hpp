#pragma once

#include "diff/review/overview.hpp"
#include "diff/review/review.hpp"

namespace step::diff {

// Tells of the differences that the sections of the review do not account for: one by one where a part has
// few, and else by the notes and views that they belong to, or by their types.
std::vector<Remark> other_changes(Overviews& files, const Review& review);

}  // namespace step::diff
