#include "shape/render/edges.hpp"

#include <tuple>

namespace step::shape {
namespace {

struct TriangleSide {
  std::array<std::uint32_t, 2> places;  // of its ends, in rising order
  std::array<std::uint32_t, 2> points;  // the same, as points of the face
  std::uint32_t face;
  std::uint32_t triangle;
};

// Numbers the points of all faces so that those of a body that coincide, as along a seam, share a number.
std::vector<std::vector<std::uint32_t>> weld_points(const Mesh& mesh) {
  // Coarse enough for the rounding of a seam, and far below any detail of a part.
  constexpr double cells_per_millimetre = 1 << 20;
  struct Entry {
    Id body;
    double x, y, z;
    std::uint32_t* place;
    bool operator<(const Entry& other) const {
      return body != other.body ? body < other.body
             : x != other.x     ? x < other.x
             : y != other.y     ? y < other.y
                                : z < other.z;
    }
  };
  const auto cell = [](double coordinate) { return std::round(coordinate * cells_per_millimetre); };
  std::vector<std::vector<std::uint32_t>> places(mesh.faces.size());
  std::vector<Entry> entries;
  for (std::size_t i = 0; i < mesh.faces.size(); ++i) {
    places[i].resize(mesh.faces[i].points.size());
    std::uint32_t* place = places[i].data();
    for (const MeshPoint& point : mesh.faces[i].points)
      entries.push_back({mesh.faces[i].body, cell(point[0]), cell(point[1]), cell(point[2]), place++});
  }
  std::sort(entries.begin(), entries.end());
  std::uint32_t number = 0;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (i > 0 && entries[i - 1] < entries[i]) ++number;
    *entries[i].place = number;
  }
  return places;
}

std::vector<TriangleSide> sorted_sides(const Mesh& mesh) {
  const std::vector<std::vector<std::uint32_t>> places = weld_points(mesh);
  std::vector<TriangleSide> sides;
  for (std::uint32_t face = 0; face < mesh.faces.size(); ++face) {
    std::uint32_t number = 0;
    for (const Triangle& triangle : mesh.faces[face].triangles) {
      for (std::size_t corner = 0; corner < 3; ++corner) {
        std::uint32_t from = triangle[corner], to = triangle[(corner + 1) % 3];
        if (places[face][from] > places[face][to]) std::swap(from, to);
        if (places[face][from] != places[face][to])
          sides.push_back({{places[face][from], places[face][to]}, {from, to}, face, number});
      }
      ++number;
    }
  }
  const auto key = [](const TriangleSide& side) {
    return std::uint64_t{side.places[0]} << 32 | side.places[1];
  };
  std::stable_sort(sides.begin(), sides.end(),
                   [&](const TriangleSide& a, const TriangleSide& b) { return key(a) < key(b); });
  return sides;
}

void add_shared_edge(const Mesh& mesh, const TriangleSide& one, const TriangleSide& other,
                     std::vector<MeshEdge>& edges) {
  constexpr double tangent_cosine = 0.995;
  const FaceMesh &face = mesh.faces[one.face], &other_face = mesh.faces[other.face];
  const auto agreement_at = [&](std::size_t end) {
    return Point3::of(face.normals[one.points[end]]).dot(Point3::of(other_face.normals[other.points[end]]));
  };
  // The better end counts, since the tip of a cone has no one normal.
  const double agreement = std::max(agreement_at(0), agreement_at(1));
  // A solid that was made from a mesh has a face for each triangle, and would be black with lines.
  const bool is_one_surface =
      one.face == other.face || (face.triangles.size() == 1 && other_face.triangles.size() == 1);
  MeshEdge edge{MeshEdge::Form::sharp, one.points[0], one.points[1],
                one.triangle,          other.face,    other.triangle};
  if (is_one_surface && agreement > crease_cosine) {
    const Point3 normal = area_normal(face, face.triangles[one.triangle]).unit();
    if (normal.dot(area_normal(other_face, other_face.triangles[other.triangle]).unit()) > 1 - 1e-10) return;
    edge.form = MeshEdge::Form::smooth;
  } else if (agreement > tangent_cosine) {
    edge.form = MeshEdge::Form::tangent;
  }
  edges.push_back(edge);
}

}  // namespace

std::vector<std::vector<MeshEdge>> find_edges(const Mesh& mesh) {
  const std::vector<TriangleSide> sides = sorted_sides(mesh);
  std::vector<std::vector<MeshEdge>> edges(mesh.faces.size());
  for (std::size_t i = 0; i < sides.size(); ++i) {
    const TriangleSide& side = sides[i];
    if (i + 1 < sides.size() && sides[i + 1].places == side.places)
      add_shared_edge(mesh, side, sides[++i], edges[side.face]);
    else
      edges[side.face].push_back(
          {MeshEdge::Form::sharp, side.points[0], side.points[1], side.triangle, side.face, side.triangle});
  }
  return edges;
}

}  // namespace step::shape
