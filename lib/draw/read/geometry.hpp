#pragma once

#include <unordered_map>

#include "draw/curves.hpp"
#include "draw/read/file.hpp"

namespace step::draw {

// An item cannot be drawn. It is caught for each annotation, so the rest of the sheet still is.
struct Undrawable {
  Instance instance;
  std::string fault;
};

// Reads points, placements and curves in the units of one representation. Throws Undrawable.
class Geometry {
 public:
  Geometry(DrawingFile& file, Instance representation);

  // In millimetres and radians.
  [[nodiscard]] double length(double in_context) const { return in_context * millimetres_; }
  [[nodiscard]] double angle(double in_context) const { return in_context * radians_; }
  double length(Instance owner, AttributeName attribute) { return length(number(owner, attribute)); }
  double number(Instance owner, AttributeName attribute);
  Instance follow(Instance owner, AttributeName attribute);

  Point point(Instance instance);
  Point vector(Instance instance);
  // An axis placement, a transformation operator, a symbol target or a planar box.
  PlaneTransform frame(Instance instance);
  Contour path(Instance curve);
  Contour box(Instance planar_box);

 private:
  class Descent;

  Point coordinates(Instance owner, AttributeName attribute);
  Point direction(Instance instance) { return coordinates(instance, "direction_ratios").unit(); }
  PlaneTransform operator_frame(Instance instance);

  CurvePointer curve(Instance instance);
  CurvePointer read_curve(Instance instance);
  CurvePointer conic(Instance instance);
  CurvePointer spline(Instance instance);
  std::vector<double> knots(Instance instance, std::size_t degree, std::size_t poles);
  CurvePointer trimmed(Instance instance);
  CurvePointer composite(Instance instance);
  std::vector<Point> points(Instance owner, AttributeName attribute);

  DrawingFile& file_;
  double millimetres_ = 1;
  double radians_ = 1;
  std::unordered_map<Id, CurvePointer> curves_;
  int depth_ = 0;
};

// From the coordinates of what a mapped item shows to those of the representation that holds it.
PlaneTransform mapping_transform(DrawingFile& file, Instance mapped_item, Geometry& holder);

}  // namespace step::draw
