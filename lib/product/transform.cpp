#include "product/transform.hpp"

#include <cmath>
#include <numbers>

namespace step::product {
namespace {

Vector matrix_row(const Transform& transform, std::size_t row) {
  return {transform.rotation[3 * row], transform.rotation[3 * row + 1], transform.rotation[3 * row + 2]};
}

Vector matrix_column(const Transform& transform, std::size_t column) {
  return {transform.rotation[column], transform.rotation[column + 3], transform.rotation[column + 6]};
}

}  // namespace

double dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

Vector cross(const Vector& a, const Vector& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

Transform Transform::from_axes(const Vector& x, const Vector& y, const Vector& z, const Vector& origin) {
  return {{x[0], y[0], z[0], x[1], y[1], z[1], x[2], y[2], z[2]}, origin};
}

Vector Transform::turn(const Vector& direction) const {
  return {dot(matrix_row(*this, 0), direction), dot(matrix_row(*this, 1), direction),
          dot(matrix_row(*this, 2), direction)};
}

Vector Transform::apply(const Vector& point) const {
  const Vector turned = turn(point);
  return {turned[0] + position[0], turned[1] + position[1], turned[2] + position[2]};
}

Transform Transform::operator*(const Transform& inner) const {
  return from_axes(turn(matrix_column(inner, 0)), turn(matrix_column(inner, 1)),
                   turn(matrix_column(inner, 2)), apply(inner.position));
}

double Transform::determinant() const {
  return dot(matrix_row(*this, 0), cross(matrix_row(*this, 1), matrix_row(*this, 2)));
}

Transform Transform::inverse() const {
  const Vector rows[] = {matrix_row(*this, 0), matrix_row(*this, 1), matrix_row(*this, 2)};
  Transform back = from_axes(cross(rows[1], rows[2]), cross(rows[2], rows[0]), cross(rows[0], rows[1]), {});
  const double volume = determinant();
  for (double& entry : back.rotation) entry /= volume;
  back.position = back.turn({-position[0], -position[1], -position[2]});
  return back;
}

// The cosine alone loses half the digits of a small angle.
double Transform::degrees() const {
  const auto& r = rotation;
  const double sine = std::hypot(r[7] - r[5], r[2] - r[6], r[3] - r[1]);
  return std::atan2(sine, r[0] + r[4] + r[8] - std::cbrt(determinant())) * 180 / std::numbers::pi;
}

}  // namespace step::product
