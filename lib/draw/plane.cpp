#include "draw/plane.hpp"

#include <algorithm>
#include <numbers>

namespace step::draw {

using std::numbers::pi;

PlaneTransform PlaneTransform::inverse() const {
  const double area = x.cross(y);
  if (area == 0) return {};
  PlaneTransform back{Point{y.y, -x.y} * (1 / area), Point{-y.x, x.x} * (1 / area), {}};
  back.origin = back.turn(origin) * -1;
  return back;
}

void Box::add(Point point, double margin) {
  low = {std::min(low.x, point.x - margin), std::min(low.y, point.y - margin)};
  high = {std::max(high.x, point.x + margin), std::max(high.y, point.y + margin)};
}

bool coincide(Point a, Point b) { return (a - b).length() <= 1e-7 * (1 + a.length()); }

Contour Contour::through(const std::vector<Point>& points) {
  Contour path;
  for (const Point point : points) path.add(point);
  return path;
}

Contour Contour::rectangle(Point corner, Point size) {
  return through({corner, corner + Point{size.x, 0}, corner + size, corner + Point{0, size.y}, corner});
}

Contour Contour::circle(Point centre, double radius) {
  Contour path;
  path.add(Arc{PlaneTransform::at(centre, {radius, 0}), 0, 2 * pi});
  return path;
}

void Contour::add(Point point) {
  if (!is_lifted_ && coincide(steps_.back().end, point)) return;
  steps_.push_back({is_lifted_ ? Step::Kind::move : Step::Kind::line, point});
  is_lifted_ = false;
}

// SVG finds an arc's centre from its ends, which is unsteady near half a turn, so arcs are cut in quarters.
void Contour::add(const Arc& arc) {
  add(arc.at(arc.from));
  const double sweep = std::isfinite(arc.to - arc.from) ? std::clamp(arc.to - arc.from, -2 * pi, 2 * pi) : 0;
  const int pieces = static_cast<int>(std::ceil(std::abs(sweep) / (pi / 2) - 1e-6));
  for (int i = 0; i < pieces; ++i) {
    arcs_.push_back({arc.frame, arc.from + sweep * i / pieces, arc.from + sweep * (i + 1) / pieces});
    steps_.push_back({Step::Kind::arc, arc.at(arcs_.back().to), arcs_.size() - 1});
  }
}

void Contour::add(const Contour& other, const PlaneTransform& transform) {
  for (const Step& step : other.steps_) {
    if (step.kind == Step::Kind::move && &step != other.steps_.data()) lift();
    if (step.kind == Step::Kind::arc) {
      const Arc& arc = other.arcs_[step.arc];
      add(Arc{transform * arc.frame, arc.from, arc.to});
    } else {
      add(transform(step.end));
    }
  }
}

bool Contour::is_finite() const {
  return std::all_of(steps_.begin(), steps_.end(),
                     [](const Step& step) { return std::isfinite(step.end.length()); });
}

void Contour::extend(Box& box, const PlaneTransform& transform, double margin) const {
  for (const Step& step : steps_) box.add(transform(step.end), margin);
  for (const Arc& arc : arcs_) {
    const Arc placed{transform * arc.frame, arc.from, arc.to};
    const double start = std::min(arc.from, arc.to);
    const PlaneTransform& frame = placed.frame;
    for (const double extreme : {std::atan2(frame.y.x, frame.x.x), std::atan2(frame.y.y, frame.x.y)}) {
      const double angle = extreme + pi * std::ceil((start - extreme) / pi);
      if (angle <= std::max(arc.from, arc.to)) box.add(placed.at(angle), margin);
    }
  }
}

}  // namespace step::draw
