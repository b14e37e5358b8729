#include "shape/measure/part.hpp"

#include <algorithm>
#include <map>

#include "product/transform.hpp"
#include "shape/tessellated.hpp"

namespace step::shape {
namespace {

MeshPoint offset_between(const MeshPoint& from, const MeshPoint& to) {
  return {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
}

// Where a mesh has normals, they say which side is out, whichever way its triangles turn.
SurfaceIntegrals integrate_mesh(const FaceMesh& face, const MeshPoint& origin) {
  SurfaceIntegrals sum;
  double agreement = 0;
  for (const Triangle& triangle : face.triangles) {
    const MeshPoint& a = face.points[triangle[0]];
    const MeshPoint& b = face.points[triangle[1]];
    const MeshPoint& c = face.points[triangle[2]];
    const MeshPoint normal = product::cross(offset_between(a, b), offset_between(a, c));
    const MeshPoint middle{(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3, (a[2] + b[2] + c[2]) / 3};
    sum.add(SurfaceIntegrals::at(offset_between(origin, middle), normal), 0.5);
    if (!face.normals.empty()) agreement += product::dot(normal, face.normals[triangle[0]]);
  }
  if (agreement < 0) sum.turn_over();
  return sum;
}

// Whether each edge is passed as often in one direction as in the other.
bool is_watertight(const std::vector<FaceMesh>& faces) {
  std::map<MeshPoint, std::uint32_t> numbers;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> forward;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> backward;
  for (const FaceMesh& face : faces) {
    const std::vector<std::uint32_t> own = transformed(face.points, [&](const MeshPoint& point) {
      return numbers.try_emplace(point, numbers.size()).first->second;
    });
    for (const Triangle& triangle : face.triangles) {
      for (std::size_t i = 0; i < 3; ++i) {
        const std::uint32_t from = own[triangle[i]];
        const std::uint32_t to = own[triangle[(i + 1) % 3]];
        if (from != to) (from < to ? forward : backward).emplace_back(std::minmax(from, to));
      }
    }
  }
  std::ranges::sort(forward);
  std::ranges::sort(backward);
  return !forward.empty() && forward == backward;
}

}  // namespace

void BodyMeasures::add_solid(SurfaceIntegrals sum, const MeshPoint& origin) {
  // The faces of real solids miss each other by their tolerance, which leaves up to 2e-4.
  constexpr double widest_opening = 5e-3;
  ++solids;
  if (!(std::hypot(sum.opening[0], sum.opening[1], sum.opening[2]) < widest_opening * sum.area))
    is_open = true;
  if (sum.volume < 0) sum.turn_over();
  volume += sum.volume;
  for (std::size_t axis = 0; axis < 3; ++axis) moment[axis] += sum.moment[axis] + sum.volume * origin[axis];
}

PartMeasures measure_mesh_part(express::Population& data, const ShapePart& part,
                               std::span<const MeshPoint> directions) {
  PartMeasures measures{.reach = std::vector(directions.size(), -HUGE_VAL)};
  for (const Instance item : part.bodies) {
    const std::vector<FaceMesh> faces = read_tessellated(data, item, part.millimetres);
    const MeshPoint origin = faces.empty() || faces[0].points.empty() ? MeshPoint{} : faces[0].points[0];
    SurfaceIntegrals sum;
    for (const FaceMesh& face : faces) {
      sum.add(integrate_mesh(face, origin));
      for (std::size_t i = 0; i < directions.size(); ++i)
        for (const MeshPoint& point : face.points)
          measures.reach[i] = std::max(measures.reach[i], product::dot(point, directions[i]));
    }
    BodyMeasures& body = measures.bodies.emplace_back(BodyMeasures{.faces = faces.size(), .area = sum.area});
    // Programs that know only triangles call every mesh a shell.
    if (data.is(item, "TESSELLATED_SOLID") || is_watertight(faces)) body.add_solid(sum, origin);
  }
  return measures;
}

}  // namespace step::shape
