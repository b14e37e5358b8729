#pragma once

#include "shape/mesh.hpp"

namespace step::shape {

// Gives each point a normal of length 1. Where one is missing or points the wrong way, it is the mean of the
// triangles around, and a point on a crease becomes one point for each side.
void complete_normals(FaceMesh& face);

}  // namespace step::shape
