#pragma once

#include <array>

namespace step::product {

using Vector = std::array<double, 3>;

// Takes a point p of a part to `rotation * p + position`, in millimetres. It is rigid but for the rare file
// that mirrors or scales a shape.
struct Transform {
  std::array<double, 9> rotation{1, 0, 0, 0, 1, 0, 0, 0, 1};  // by rows
  Vector position{};

  static Transform from_axes(const Vector& x, const Vector& y, const Vector& z, const Vector& origin);

  [[nodiscard]] Vector apply(const Vector& point) const;
  [[nodiscard]] Vector turn(const Vector& direction) const;
  // First `inner`, then this: `whole * part` is where a component of a component lies.
  Transform operator*(const Transform& inner) const;
  [[nodiscard]] Transform inverse() const;
  // The factor on volumes: 1 for a rigid transform, and negative for a mirror image.
  [[nodiscard]] double determinant() const;
  // How far it turns about its axis, from 0 to 180.
  [[nodiscard]] double degrees() const;
  bool operator==(const Transform&) const = default;
};

double dot(const Vector& a, const Vector& b);
Vector cross(const Vector& a, const Vector& b);

}  // namespace step::product
