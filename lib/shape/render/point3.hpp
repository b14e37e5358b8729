#pragma once

#include <algorithm>
#include <cmath>

#include "shape/mesh.hpp"

namespace step::shape {

// A point or a direction to calculate with.
struct Point3 {
  double x = 0;
  double y = 0;
  double z = 0;

  static Point3 of(const MeshPoint& point) { return {point[0], point[1], point[2]}; }
  [[nodiscard]] MeshPoint stored() const { return {x, y, z}; }

  Point3 operator+(const Point3& other) const { return {x + other.x, y + other.y, z + other.z}; }
  Point3 operator-(const Point3& other) const { return {x - other.x, y - other.y, z - other.z}; }
  Point3 operator*(double factor) const { return {x * factor, y * factor, z * factor}; }

  [[nodiscard]] double dot(const Point3& other) const { return x * other.x + y * other.y + z * other.z; }
  [[nodiscard]] Point3 cross(const Point3& other) const {
    return {y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x};
  }
  [[nodiscard]] double length() const { return std::sqrt(dot(*this)); }
  // Zero where there is no direction.
  [[nodiscard]] Point3 unit() const {
    const double size = length();
    return std::isnormal(size) ? *this * (1 / size) : Point3{};
  }
};

struct Box3 {
  Point3 low{HUGE_VAL, HUGE_VAL, HUGE_VAL};
  Point3 high{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};

  void add(const Point3& point) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y), std::min(low.z, point.z)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y), std::max(high.z, point.z)};
  }
  [[nodiscard]] bool empty() const { return low.x > high.x; }
  [[nodiscard]] Point3 centre() const { return (low + high) * 0.5; }
  [[nodiscard]] Point3 size() const { return high - low; }
};

// Its length is twice the triangle's area.
inline Point3 area_normal(const FaceMesh& face, const Triangle& triangle) {
  const Point3 first = Point3::of(face.points[triangle[0]]);
  return (Point3::of(face.points[triangle[1]]) - first).cross(Point3::of(face.points[triangle[2]]) - first);
}

// Beyond this lies no product, and soon the end of the numbers that GLB and STL have.
inline bool are_within_reach(const auto& numbers) {
  return std::ranges::all_of(numbers, [](double number) { return std::abs(number) < 1e15; });
}

// Of about 37 degrees. Triangles that meet at more are not taken for one smooth surface.
constexpr double crease_cosine = 0.8;

}  // namespace step::shape
