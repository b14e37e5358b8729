#pragma once

#include <span>

#include "shape/kernel/read_part.hpp"
#include "shape/mesh.hpp"

namespace step::shape {

// For each direction, the greatest scalar product with a point of the faces: one side of a box. The kernel's
// own boxes take in parts of a surface that lie outside its face, and know only three axes at a time.
std::vector<double> reach_of(const KernelPart& part, std::span<const MeshPoint> directions);

}  // namespace step::shape
