#pragma once

#include "diff/review/overview.hpp"

namespace step::diff {

// The datums, targets, tolerances and dimensions that came, went or changed, in the parts of both files.
std::vector<Remark> pmi_changes(Overviews& files);

}  // namespace step::diff
