#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "model/token.hpp"

namespace step::shape {

using MeshPoint = std::array<double, 3>;
// Its corners go counter-clockwise when seen from outside.
using Triangle = std::array<std::uint32_t, 3>;

struct FaceMesh {
  Id face = 0;  // the instances that it stands for; 0 where unknown
  Id body = 0;
  std::vector<MeshPoint> points;
  std::vector<MeshPoint> normals;  // one for each point, or none
  std::vector<Triangle> triangles;
};

// A curve that bounds no face.
struct WireMesh {
  Id curve = 0;
  Id body = 0;
  std::vector<MeshPoint> points;
};

// The shape of one part, in millimetres.
struct Mesh {
  std::vector<FaceMesh> faces;
  std::vector<WireMesh> wires;
};

}  // namespace step::shape
