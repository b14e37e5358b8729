#pragma once

#include "diff/review/wording.hpp"
#include "product/bodies.hpp"

namespace step::diff {

enum class SurfaceKind : std::uint8_t { plane, cylinder, cone, sphere, torus, free_form };

// A face as geometry, in millimetres and free of the choices that an exporter makes: where a surface has its
// origin, where a loop starts, and into how many faces it cuts a hole.
struct Patch {
  [[nodiscard]] bool is_hole() const { return kind == SurfaceKind::cylinder && is_hollow && goes_round; }
  // How far the outline reaches along the axis.
  [[nodiscard]] double length() const;

  std::vector<Instance> faces;
  SurfaceKind kind = SurfaceKind::free_form;
  bool is_hollow = false;   // the material is on the far side from the axis or centre
  bool goes_round = false;  // no edge runs along its axis
  Vector origin{};          // a point of a plane or an axis, the tip of a cone, or a centre
  Vector axis{};            // of a plane, out of the material; zero for a sphere or a free form
  // Radii, or the angle of a cone in degrees; for a free form, all its numbers but the points.
  std::vector<double> sizes;
  std::vector<Vector> poles;    // of a free form
  std::vector<Vector> outline;  // corners, centres of arcs and poles of curves, in order of `along_skew_line`
  std::vector<double> arcs;     // the radii of the outline, sorted
  Vector middle{};
  double reach = 0;  // from the middle, roughly
};

// Sorts points so that hardly any two of a real part tie. It changes by no more than the point moves.
double along_skew_line(const Vector& point);
// Whether they would lie on one surface, were the first moved by `shift`.
bool on_one_surface(const Patch& a, const Patch& b, double slack, const Vector& shift = {});
bool have_one_outline(const Patch& a, const Patch& b, double slack, const Vector& shift = {});
bool have_one_size(const Patch& a, const Patch& b, double slack);
// The angle between the axes.
double degrees_between(const Patch& a, const Patch& b);
// The shortest shift that takes the first surface to the second, given that they are parallel.
Vector offset_between(const Patch& a, const Patch& b);

Patch moved(Patch patch, const product::Transform& motion);

// Curved faces of one surface that share an edge become one patch. Faces of a mesh give none.
std::vector<Patch> patches_of(product::Shapes& shapes, const product::Body& body,
                              std::span<const Instance> faces);

}  // namespace step::diff
