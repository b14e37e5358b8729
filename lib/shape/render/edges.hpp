#pragma once

#include "shape/render/point3.hpp"

namespace step::shape {

// A side of a triangle that may be drawn as a line.
struct MeshEdge {
  enum class Form : std::uint8_t {
    sharp,    // a crease, or the rim of an open shell
    tangent,  // between two faces that run smoothly into each other
    smooth,   // within a curved face: drawn only where it is the silhouette
  };

  Form form = Form::sharp;
  std::uint32_t from = 0;  // points of its face
  std::uint32_t to = 0;
  std::uint32_t triangle = 0;
  // Across the edge; the same face and triangle at a rim.
  std::uint32_t other_face = 0;
  std::uint32_t other_triangle = 0;
};

// For each face, its edges; one between two faces is listed once. The faces need their normals.
std::vector<std::vector<MeshEdge>> find_edges(const Mesh& mesh);

}  // namespace step::shape
