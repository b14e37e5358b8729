#pragma once

#include "diff/review/overview.hpp"

namespace step::diff {

// What happened to the faces of a body, holes first, and in a few lines however much it is. The remarks do
// not name the body.
std::vector<Remark> face_changes(Overviews& files, const Both<const product::Body*>& bodies);

}  // namespace step::diff
