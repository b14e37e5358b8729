#include "product/pmi/patterns.hpp"

#include <array>
#include <cmath>

#include "product/pmi/features.hpp"

namespace step::product::pmi {
namespace {

using Triple = std::array<double, 3>;

// Positions are compared on a grid this fine, as a share of the radius. Its odd size keeps the round numbers
// of a design off its lines, where noise would part them.
constexpr double grid = 0.00731059;

struct Stretch {
  std::array<double, 6> axis{};  // on the grid: its direction, and its point nearest the origin
  double from = 0;
  double to = 0;

  bool operator<(const Stretch& other) const {
    return std::tie(axis, from) < std::tie(other.axis, other.from);
  }
};

double dot(const Triple& a, const Triple& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

std::optional<Triple> triple_of(Value list) {
  Triple triple{};
  for (std::size_t i = 0; i < triple.size(); ++i) {
    triple[i] = list[i].number().value_or(NAN);
    if (!std::isfinite(triple[i])) return std::nullopt;
  }
  return triple;
}

std::vector<Triple> corners_of(Population& data, Instance face) {
  std::vector<Triple> corners;
  for (const Instance edge : edges_of(data, face)) {
    for (const AttributeName end : AttributeNames{"edge_start", "edge_end"}) {
      const Instance point = data.follow(data.follow(edge, end), "vertex_geometry");
      if (const auto corner = triple_of(data.get(point, "coordinates"))) corners.push_back(*corner);
    }
  }
  return corners;
}

std::optional<Stretch> stretch_of(Population& data, Instance face, Instance placement, double radius) {
  const std::optional<Triple> origin = triple_of(data.get(data.follow(placement, "location"), "coordinates"));
  Triple direction =
      triple_of(data.get(data.follow(placement, "axis"), "direction_ratios")).value_or(Triple{0, 0, 1});
  const std::vector<Triple> corners = corners_of(data, face);
  if (!origin || corners.empty()) return std::nullopt;
  // Either way along the axis is the same, and no likely axis is square to this.
  constexpr Triple forward = {0.5377, 0.3188, 0.8622};
  const double length = std::copysign(std::sqrt(dot(direction, direction)), dot(direction, forward));
  for (double& part : direction) part /= length;

  Stretch stretch{{}, INFINITY, -INFINITY};
  for (std::size_t i = 0; i < 3; ++i) {
    stretch.axis[i] = std::round(direction[i] / grid);
    stretch.axis[i + 3] =
        std::round(((*origin)[i] - dot(*origin, direction) * direction[i]) / (radius * grid));
    if (!std::isfinite(stretch.axis[i] + stretch.axis[i + 3])) return std::nullopt;
  }
  for (const Triple& corner : corners) {
    stretch.from = std::min(stretch.from, dot(corner, direction));
    stretch.to = std::max(stretch.to, dot(corner, direction));
  }
  return stretch;
}

}  // namespace

std::optional<std::size_t> count_cylinders(Population& data, const std::vector<Id>& faces) {
  if (faces.empty()) return std::nullopt;
  std::vector<Stretch> stretches;
  double common_radius = 0;
  for (const Id id : faces) {
    const Instance face = data.model().find(id);
    const Instance surface = data.follow(face, "face_geometry");
    if (!data.is(surface, "CYLINDRICAL_SURFACE")) return std::nullopt;
    const double radius = data.number(surface, "radius").value_or(0);
    if (stretches.empty()) common_radius = radius;
    if (radius <= 0 || std::abs(radius - common_radius) > radius * grid) return std::nullopt;
    const std::optional<Stretch> stretch =
        stretch_of(data, face, data.follow(surface, "position"), common_radius);
    if (!stretch) return std::nullopt;
    stretches.push_back(*stretch);
  }
  std::sort(stretches.begin(), stretches.end());
  std::size_t count = 1;
  Stretch current = stretches.front();
  for (const Stretch& next : stretches) {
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
