#pragma once

#include <cmath>
#include <limits>
#include <vector>

// Geometry in the plane of a sheet: millimetres, with y upwards.

namespace step::draw {

struct Point {
  double x = 0;
  double y = 0;

  Point operator+(Point other) const { return {x + other.x, y + other.y}; }
  Point operator-(Point other) const { return {x - other.x, y - other.y}; }
  Point operator*(double factor) const { return {x * factor, y * factor}; }
  bool operator==(const Point&) const = default;

  [[nodiscard]] double length() const { return std::hypot(x, y); }
  [[nodiscard]] double dot(Point other) const { return x * other.x + y * other.y; }
  [[nodiscard]] double cross(Point other) const { return x * other.y - y * other.x; }
  // A quarter turn anticlockwise.
  [[nodiscard]] Point normal() const { return {-y, x}; }
  // Along x where there is no length.
  [[nodiscard]] Point unit() const { return length() > 0 ? *this * (1 / length()) : Point{1, 0}; }
};

// Where the axes and the origin go.
struct PlaneTransform {
  static PlaneTransform at(Point origin, Point direction = {1, 0}) {
    return {direction, direction.normal(), origin};
  }
  static PlaneTransform scaling(double along_x, double along_y) { return {{along_x, 0}, {0, along_y}, {}}; }

  [[nodiscard]] Point turn(Point vector) const { return x * vector.x + y * vector.y; }
  Point operator()(Point point) const { return origin + turn(point); }
  // First `inner`, then this.
  PlaneTransform operator*(const PlaneTransform& inner) const {
    return {turn(inner.x), turn(inner.y), (*this)(inner.origin)};
  }
  bool operator==(const PlaneTransform&) const = default;

  [[nodiscard]] PlaneTransform inverse() const;
  // The mean, if it differs between the axes.
  [[nodiscard]] double scale() const { return std::sqrt(std::abs(x.cross(y))); }

  Point x{1, 0};
  Point y{0, 1};
  Point origin;
};

struct Box {
  static constexpr double far = std::numeric_limits<double>::infinity();

  void add(Point point, double margin = 0);
  [[nodiscard]] bool empty() const { return low.x > high.x; }
  [[nodiscard]] Point size() const { return high - low; }

  Point low{far, far};
  Point high{-far, -far};
};

// Straight lines and arcs of ellipses, in one or more runs.
class Contour {
 public:
  // Part of the unit circle, under a transform whose axes are at right angles.
  struct Arc {
    PlaneTransform frame;
    double from = 0;
    double to = 0;

    [[nodiscard]] Point at(double angle) const { return frame({std::cos(angle), std::sin(angle)}); }
  };
  struct Step {
    enum class Kind { move, line, arc };
    Kind kind;
    Point end;
    std::size_t arc = 0;  // in `arcs()`
  };

  static Contour through(const std::vector<Point>& points);
  static Contour rectangle(Point corner, Point size);
  static Contour circle(Point centre, double radius);

  // Makes the next point start a new run.
  void lift() { is_lifted_ = true; }
  void add(Point point);
  void add(const Arc& arc);
  // `transform` must keep right angles.
  void add(const Contour& other, const PlaneTransform& transform = {});

  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
  [[nodiscard]] const std::vector<Arc>& arcs() const { return arcs_; }
  [[nodiscard]] bool is_finite() const;
  void extend(Box& box, const PlaneTransform& transform, double margin) const;

 private:
  std::vector<Step> steps_;
  std::vector<Arc> arcs_;
  bool is_lifted_ = true;
};

// Whether two points are the same but for rounding.
bool coincide(Point a, Point b);

}  // namespace step::draw
