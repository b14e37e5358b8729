#pragma once

#include <memory>

#include "draw/plane.hpp"

// The plane curves of ISO 10303-42, with the parameters that it gives them, since trimming goes by those.

namespace step::draw {

class Curve {
 public:
  virtual ~Curve() = default;

  [[nodiscard]] virtual Point at(double parameter) const = 0;
  // That of the nearest point.
  [[nodiscard]] virtual double parameter_of(Point point) const;
  // Adds the stretch between two parameters, in either direction.
  virtual void trace(double from, double to, Contour& path) const;

  [[nodiscard]] bool is_bounded() const { return std::isfinite(last - first); }
  [[nodiscard]] bool is_closed() const { return is_bounded() && coincide(at(first), at(last)); }

  double first = -Box::far;
  double last = Box::far;
  // How many smooth pieces it has, which tells how finely to sample it.
  double pieces = 1;
  // How many curves one point of it takes evaluating. Sharing lets a small file make either number huge.
  double effort = 1;

 protected:
  // Adds a stretch as at least so many straight lines.
  void flatten(double from, double to, std::size_t samples, Contour& path) const;
};

using CurvePointer = std::shared_ptr<const Curve>;

struct CurveSegment {
  CurvePointer curve;
  bool is_forward = true;
  double length = 0;  // in the parameter of the whole
};

struct Spline {
  std::size_t degree = 0;
  std::vector<Point> poles;
  std::vector<double> weights;  // one for each pole
  std::vector<double> knots;    // each as often as it counts: degree + 1 more than there are poles
};

CurvePointer make_line(Point start, Point step);
CurvePointer make_polyline(std::vector<Point> points);
// The axes of a conic's frame are as long as its semi-axes. `radians` is the size of the parameter's unit.
CurvePointer make_ellipse(const PlaneTransform& frame, double radians);
CurvePointer make_hyperbola(const PlaneTransform& frame);
// Both axes are as long as the focal distance.
CurvePointer make_parabola(const PlaneTransform& frame);
CurvePointer make_spline(Spline spline);
// On a closed curve it goes round in the direction given, past the end if need be.
CurvePointer make_trimmed(CurvePointer basis, double from, double to, bool is_forward);
CurvePointer make_composite(std::vector<CurveSegment> segments);
// To the left.
CurvePointer make_offset(CurvePointer basis, double distance);
CurvePointer make_replica(CurvePointer parent, const PlaneTransform& transform);

}  // namespace step::draw
