#include "diff/review/shape/patches.hpp"

#include <cmath>
#include <numbers>
#include <numeric>

namespace step::diff {
namespace {

using product::dot;

constexpr double degrees_per_radian = 180 / std::numbers::pi;

bool are_equal_sizes(const std::vector<double>& a, const std::vector<double>& b, double slack) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [&](double x, double y) { return std::abs(x - y) <= slack; });
}

bool are_equal_points(const std::vector<Vector>& a, const std::vector<Vector>& b, double slack,
                      const Vector& shift) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [&](const Vector& x, const Vector& y) { return distance(plus(x, shift), y) <= slack; });
}

// The part of a shift that moves the surface off itself.
Vector across_surface(const Patch& patch, const Vector& shift) {
  const Vector along_axis = times(patch.axis, dot(shift, patch.axis));
  if (patch.kind == SurfaceKind::plane) return along_axis;
  return patch.kind == SurfaceKind::cylinder ? minus(shift, along_axis) : shift;
}

// Puts the outline in order, and derives the middle and the reach.
void settle_patch(Patch& patch) {
  std::vector<Vector>& outline = patch.outline;
  std::sort(outline.begin(), outline.end(),
            [](const Vector& a, const Vector& b) { return along_skew_line(a) < along_skew_line(b); });
  outline.erase(std::unique(outline.begin(), outline.end(),
                            [](const Vector& a, const Vector& b) { return distance(a, b) <= least_length; }),
                outline.end());
  std::sort(patch.arcs.begin(), patch.arcs.end());
  patch.arcs.erase(std::unique(patch.arcs.begin(), patch.arcs.end(),
                               [](double a, double b) { return b - a <= least_length; }),
                   patch.arcs.end());

  Vector low = outline.empty() ? patch.origin : outline[0];
  Vector high = low;
  for (const Vector& point : outline) {
    for (std::size_t i = 0; i < point.size(); ++i) {
      low[i] = std::min(low[i], point[i]);
      high[i] = std::max(high[i], point[i]);
    }
  }
  patch.middle = times(plus(low, high), 0.5);
  patch.reach = distance(low, high) / 2 + (patch.arcs.empty() ? 0 : patch.arcs.back());
  // Near the face, a slight tilt of the axis does not look like a shift.
  if (patch.kind == SurfaceKind::plane || patch.kind == SurfaceKind::cylinder)
    patch.origin = plus(patch.middle, across_surface(patch, minus(patch.origin, patch.middle)));
  if (patch.kind == SurfaceKind::cylinder && patch.goes_round) patch.middle = patch.origin;
}

class PatchReader {
 public:
  PatchReader(product::Shapes& shapes, const product::Body& body)
      : data_(shapes.data()),
        frames_(shapes.frames()),
        scale_(body.millimetres_per_unit),
        radians_(product::Units(data_).of_representation(body.representation, "PLANE_ANGLE_MEASURE").factor) {
  }

  std::vector<Patch> read(std::span<const Instance> faces) {
    std::vector<Patch> patches;
    for (const Instance face : faces)
      if (data_.is(face, "FACE")) patches.push_back(surface_of(face));
    join_neighbours(patches);
    for (Patch& patch : patches) {
      add_outline(patch);
      settle_patch(patch);
    }
    return patches;
  }

 private:
  // Bounds keep sums finite, so that all can be sorted.
  static double bounded(double number) { return std::isnan(number) ? 0 : std::clamp(number, -1e100, 1e100); }
  static Vector bounded(const Vector& point) {
    return {bounded(point[0]), bounded(point[1]), bounded(point[2])};
  }
  double length(Instance instance, AttributeName attribute) {
    return bounded(data_.number(instance, attribute).value_or(0) * scale_);
  }

  Vector place_of(Instance point) {
    const Value coordinates = data_.get(point, "coordinates");
    Vector place{};
    for (std::size_t i = 0; i < place.size(); ++i)
      place[i] = bounded(coordinates[i].number().value_or(0) * scale_);
    return place;
  }

  Patch surface_of(Instance face) {
    const Instance surface = data_.follow(face, "face_geometry");
    Patch patch{.faces = {face}, .is_hollow = data_.get(face, "same_sense").text() == "F"};
    const auto lacks = [&](AttributeName size) {
      return data_.has(surface, size) && !data_.number(surface, size);
    };
    const std::optional<product::Transform> frame =
        lacks("radius") || lacks("semi_angle") || lacks("major_radius") || lacks("minor_radius")
            ? std::nullopt
            : frames_.of_item(data_.follow(surface, "elementary_surface.position"), scale_);
    if (frame) {
      patch.origin = bounded(frame->position);
      patch.axis = frame->turn({0, 0, 1});
    }
    if (frame && data_.is(surface, "PLANE")) {
      patch.kind = SurfaceKind::plane;
      if (std::exchange(patch.is_hollow, false)) patch.axis = times(patch.axis, -1);
    } else if (frame && data_.is(surface, "CYLINDRICAL_SURFACE")) {
      patch.kind = SurfaceKind::cylinder;
      patch.sizes = {length(surface, "radius")};
    } else if (frame && data_.is(surface, "CONICAL_SURFACE")) {
      const double angle = bounded(data_.number(surface, "semi_angle").value_or(0) * radians_);
      patch.kind = SurfaceKind::cone;
      patch.sizes = {2 * std::abs(angle) * degrees_per_radian};
      patch.origin =
          minus(patch.origin, times(patch.axis, bounded(length(surface, "radius") / std::tan(angle))));
    } else if (frame && data_.is(surface, "SPHERICAL_SURFACE")) {
      patch.kind = SurfaceKind::sphere;
      patch.sizes = {length(surface, "radius")};
      patch.axis = {};
    } else if (frame && data_.is(surface, "TOROIDAL_SURFACE")) {
      patch.kind = SurfaceKind::torus;
      patch.sizes = {length(surface, "minor_radius"), std::abs(length(surface, "major_radius"))};
    } else {
      patch.axis = {};
      gather(surface, patch.poles, patch.sizes);
      if (!patch.poles.empty()) patch.origin = patch.poles[0];
    }
    return patch;
  }

  // All the points and other reals that define a curve or a surface.
  void gather(Instance geometry, std::vector<Vector>& points, std::vector<double>& numbers) {
    constexpr std::size_t most_parts = 1000;
    std::vector<Instance> parts = {geometry};
    for (std::size_t next = 0; next < std::min(parts.size(), most_parts); ++next) {
      const Instance part = parts[next];
      for (const Token& token : part.tokens()) {
        const Value value = part.value_at(&token);
        if (token.kind() == Kind::real) numbers.push_back(bounded(value.number().value_or(0)));
        const Instance target = token.is_reference() ? data_.model().follow(value) : Instance();
        if (data_.is(target, "CARTESIAN_POINT"))
          points.push_back(place_of(target));
        else if (data_.is(target, "GEOMETRIC_REPRESENTATION_ITEM") && !data_.is(target, "PCURVE") &&
                 parts.size() < most_parts)
          parts.push_back(target);
      }
    }
  }

  std::vector<Instance> loops_of(Instance face) {
    return transformed(data_.members(face, "bounds"),
                       [&](Instance bound) { return data_.follow(bound, "bound"); });
  }

  void add_edges(Instance face, std::vector<Index>& edges) {
    for (const Instance loop : loops_of(face))
      for (const Instance use : data_.members(loop, "edge_list"))
        if (const Instance edge = data_.follow(use, "edge_element")) edges.push_back(edge.index());
  }

  void join_neighbours(std::vector<Patch>& patches) {
    std::vector<std::size_t> leaders(patches.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leader_of = [&](std::size_t patch) {
      while (leaders[patch] != patch) patch = leaders[patch] = leaders[leaders[patch]];
      return patch;
    };
    std::unordered_map<Index, std::size_t> first_users;
    for (std::size_t i = 0; i < patches.size(); ++i) {
      if (patches[i].kind == SurfaceKind::plane || patches[i].kind == SurfaceKind::free_form) continue;
      std::vector<Index> edges;
      add_edges(patches[i].faces[0], edges);
      for (const Index edge : edges) {
        const std::size_t other = first_users.try_emplace(edge, i).first->second;
        if (on_one_surface(patches[other], patches[i], least_length))
          leaders[leader_of(i)] = leader_of(other);
      }
    }
    for (std::size_t i = 0; i < patches.size(); ++i)
      if (leader_of(i) != i) append(patches[leader_of(i)].faces, std::exchange(patches[i].faces, {}));
    std::erase_if(patches, [](const Patch& patch) { return patch.faces.empty(); });
  }

  void add_outline(Patch& patch) {
    std::vector<Index> edges;
    for (const Instance face : patch.faces) {
      add_edges(face, edges);
      for (const Instance loop : loops_of(face))
        for (const Instance corner : data_.members(loop, "polygon"))
          patch.outline.push_back(place_of(corner));
    }
    std::sort(edges.begin(), edges.end());
    patch.goes_round = true;
    for (std::size_t i = 0; i < edges.size(); ++i) {
      const bool is_seam =
          (i > 0 && edges[i - 1] == edges[i]) || (i + 1 < edges.size() && edges[i + 1] == edges[i]);
      if (!is_seam) add_edge(data_.model()[edges[i]], patch);
    }
  }

  // The ends of an arc are those of its neighbours, or else the exporter's choice.
  void add_edge(Instance edge, Patch& patch) {
    constexpr int most_wrappers = 3;
    Instance curve = data_.follow(edge, "edge_geometry");
    for (int i = 0; i < most_wrappers; ++i)
      if (const Instance inner = data_.follow(curve, {"curve_3d", "trimmed_curve.basis_curve"}))
        curve = inner;
    if (data_.is(curve, "CIRCLE")) {
      patch.outline.push_back(place_of(data_.follow(data_.follow(curve, "position"), "location")));
      patch.arcs.push_back(length(curve, "radius"));
      return;
    }
    const Vector start = place_of(data_.follow(data_.follow(edge, "edge_start"), "vertex_geometry"));
    const Vector end = place_of(data_.follow(data_.follow(edge, "edge_end"), "vertex_geometry"));
    patch.outline.insert(patch.outline.end(), {start, end});
    // Corners may lie a little off their surface.
    constexpr double most_slope = 0.01;
    const double chord = distance(start, end);
    if (chord > least_length && distance(across_surface(patch, minus(end, start)), {}) <= most_slope * chord)
      patch.goes_round = false;
    std::vector<double> knots;
    if (!data_.is(curve, "LINE")) gather(curve, patch.outline, knots);
  }

  product::Population& data_;
  product::Frames& frames_;
  double scale_;
  double radians_;
};

}  // namespace

double Patch::length() const {
  if (outline.empty()) return 0;
  const auto [low, high] =
      std::minmax_element(outline.begin(), outline.end(),
                          [&](const Vector& a, const Vector& b) { return dot(a, axis) < dot(b, axis); });
  return dot(minus(*high, *low), axis);
}

double along_skew_line(const Vector& point) { return dot(point, {0.7390851332, 0.5671432904, 0.3010299957}); }

bool have_one_size(const Patch& a, const Patch& b, double slack) {
  return a.kind == b.kind && a.is_hollow == b.is_hollow && are_equal_sizes(a.sizes, b.sizes, slack);
}

double degrees_between(const Patch& a, const Patch& b) {
  const double cosine = dot(a.axis, b.axis);
  return std::atan2(distance(product::cross(a.axis, b.axis), {}),
                    a.kind == SurfaceKind::plane ? cosine : std::abs(cosine)) *
         degrees_per_radian;
}

Vector offset_between(const Patch& a, const Patch& b) { return across_surface(a, minus(b.origin, a.origin)); }

bool on_one_surface(const Patch& a, const Patch& b, double slack, const Vector& shift) {
  return have_one_size(a, b, slack) && distance(offset_between(a, b), across_surface(a, shift)) <= slack &&
         degrees_between(a, b) <= least_degrees && are_equal_points(a.poles, b.poles, slack, shift);
}

bool have_one_outline(const Patch& a, const Patch& b, double slack, const Vector& shift) {
  return are_equal_sizes(a.arcs, b.arcs, slack) && are_equal_points(a.outline, b.outline, slack, shift);
}

Patch moved(Patch patch, const product::Transform& motion) {
  patch.origin = motion.apply(patch.origin);
  patch.axis = motion.turn(patch.axis);
  for (Vector& point : patch.poles) point = motion.apply(point);
  for (Vector& point : patch.outline) point = motion.apply(point);
  settle_patch(patch);
  return patch;
}

std::vector<Patch> patches_of(product::Shapes& shapes, const product::Body& body,
                              std::span<const Instance> faces) {
  return PatchReader(shapes, body).read(faces);
}

}  // namespace step::diff
