#include "product/pmi/patterns.hpp"

#include <array>
#include <cmath>

#include "product/pmi/features.hpp"
#include "product/transform.hpp"

namespace step::product::pmi {
namespace {

// Positions are compared on a grid this fine, as a share of the radius. Its odd size keeps the round numbers
// of a design off its lines, where noise would part them.
constexpr double grid = 0.00731059;

struct AxialSpan {
  std::array<double, 6> axis{};  // on the grid: its direction, and its point nearest the origin
  double from = 0;
  double to = 0;

  bool operator<(const AxialSpan& other) const {
    return std::tie(axis, from) < std::tie(other.axis, other.from);
  }
};

std::optional<Vector> xyz_of(Value list) {
  Vector xyz{};
  for (std::size_t i = 0; i < xyz.size(); ++i) {
    xyz[i] = list[i].number().value_or(NAN);
    if (!std::isfinite(xyz[i])) return std::nullopt;
  }
  return xyz;
}

std::vector<Vector> corners_of(Population& data, Instance round) {
  std::vector<Vector> corners;
  for (const Instance edge : data.is(round, "EDGE") ? std::vector{round} : edges_of(data, round)) {
    for (const AttributeName end : AttributeNames{"edge_start", "edge_end"}) {
      const Instance point = data.follow(data.follow(edge, end), "vertex_geometry");
      if (const auto corner = xyz_of(data.get(point, "coordinates"))) corners.push_back(*corner);
    }
  }
  return corners;
}

std::optional<AxialSpan> span_of(Population& data, Instance round, Instance placement, double radius) {
  const std::optional<Vector> origin = xyz_of(data.get(data.follow(placement, "location"), "coordinates"));
  Vector direction =
      xyz_of(data.get(data.follow(placement, "axis"), "direction_ratios")).value_or(Vector{0, 0, 1});
  const std::vector<Vector> corners = corners_of(data, round);
  if (!origin || corners.empty()) return std::nullopt;
  // Either way along the axis is the same, and no likely axis is square to this.
  constexpr Vector forward = {0.5377, 0.3188, 0.8622};
  const double length = std::copysign(std::sqrt(dot(direction, direction)), dot(direction, forward));
  for (double& part : direction) part /= length;

  AxialSpan span{{}, INFINITY, -INFINITY};
  for (std::size_t i = 0; i < 3; ++i) {
    span.axis[i] = std::round(direction[i] / grid);
    span.axis[i + 3] = std::round(((*origin)[i] - dot(*origin, direction) * direction[i]) / (radius * grid));
    if (!std::isfinite(span.axis[i] + span.axis[i + 3])) return std::nullopt;
  }
  for (const Vector& corner : corners) {
    span.from = std::min(span.from, dot(corner, direction));
    span.to = std::max(span.to, dot(corner, direction));
  }
  return span;
}

}  // namespace

std::optional<std::size_t> count_cylinders(Population& data, const std::vector<Id>& geometry) {
  if (geometry.empty()) return std::nullopt;
  std::vector<AxialSpan> spans;
  double common_radius = 0;
  for (const Id id : geometry) {
    const Instance round = data.model().find(id);
    Instance form = data.follow(round, {"face_geometry", "edge_geometry"});
    if (data.is(form, "SURFACE_CURVE")) form = data.follow(form, "curve_3d");
    if (!data.is(form, {"CYLINDRICAL_SURFACE", "CIRCLE"})) return std::nullopt;
    const double radius = data.number(form, "radius").value_or(0);
    if (spans.empty()) common_radius = radius;
    if (radius <= 0 || std::abs(radius - common_radius) > radius * grid) return std::nullopt;
    const std::optional<AxialSpan> span = span_of(data, round, data.follow(form, "position"), common_radius);
    if (!span) return std::nullopt;
    spans.push_back(*span);
  }
  std::sort(spans.begin(), spans.end());
  std::size_t count = 1;
  AxialSpan current = spans.front();
  for (const AxialSpan& next : spans) {
    if (next.axis == current.axis && next.from <= current.to + common_radius * grid) {
      current.to = std::max(current.to, next.to);
    } else {
      current = next;
      ++count;
    }
  }
  return count;
}

std::optional<std::size_t> count_pattern(Population& data, Instance feature) {
  if (data.text(feature, "shape_aspect.description") != "pattern of features") return std::nullopt;
  std::size_t count = 0;
  for (const Instance link : data.users(feature, "SHAPE_ASPECT_RELATIONSHIP", "relating_shape_aspect")) {
    if (!data.is(link, "DIMENSIONAL_LOCATION") &&
        !data.is(data.follow(link, "related_shape_aspect"), "DATUM"))
      ++count;
  }
  return count > 0 ? std::optional(count) : std::nullopt;
}

}  // namespace step::product::pmi
