#pragma once

#include <array>
#include <cmath>

#include "shape/mesh.hpp"

namespace step::shape {

// Integrals over a piece of surface, with points counted from some origin. Those of a closed surface give the
// volume inside and its moment, by the divergence theorem.
struct SurfaceIntegrals {
  // The integrands at `point`. The length of `normal` is the area that it stands for.
  static SurfaceIntegrals at(const MeshPoint& point, const MeshPoint& normal) {
    const double flux = point[0] * normal[0] + point[1] * normal[1] + point[2] * normal[2];
    return {std::sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]),
            flux / 3,
            {point[0] * flux / 4, point[1] * flux / 4, point[2] * flux / 4},
            normal};
  }

  void add(const SurfaceIntegrals& other, double weight = 1) {
    area += weight * other.area;
    volume += weight * other.volume;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      moment[axis] += weight * other.moment[axis];
      opening[axis] += weight * other.opening[axis];
    }
  }

  // The same surface with its other side out.
  void turn_over() {
    const SurfaceIntegrals before = *this;
    add(before, -2);
    area = before.area;
  }

  double area = 0;
  double volume = 0;
  MeshPoint moment{};
  MeshPoint opening{};  // the sum of the normals, which is zero for a closed surface
};

}  // namespace step::shape
