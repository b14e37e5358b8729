#pragma once

#include "diff/review/overview.hpp"

namespace step::diff {

// The components that moved, turned, came, went, or were replaced, renamed or given a colour of their own,
// each in the assembly directly above it.
std::vector<Remark> component_changes(Overviews& files);

}  // namespace step::diff
