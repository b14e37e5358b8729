#include "draw/curves.hpp"

#include <algorithm>
#include <numbers>

namespace step::draw {
namespace {

// Halves a stretch until its middle lies on the chord, as far as eyes can tell.
void add_flattened(const Curve& curve, double from, double to, double tolerance, int halvings,
                   Contour& path) {
  const double middle = (from + to) / 2;
  const Point start = curve.at(from);
  const Point end = curve.at(to);
  if (halvings > 0 && std::abs((end - start).unit().cross(curve.at(middle) - start)) > tolerance) {
    add_flattened(curve, from, middle, tolerance, halvings - 1, path);
    add_flattened(curve, middle, to, tolerance, halvings - 1, path);
  } else {
    path.add(end);
  }
}

// The index of the piece that holds `parameter`, where `ends` are the parameters at which pieces meet.
std::size_t piece_at(const std::vector<double>& ends, double parameter) {
  return std::upper_bound(ends.begin() + 1, ends.end() - 1, parameter) - ends.begin() - 1;
}

class Line : public Curve {
 public:
  Line(Point start, Point step) : start_(start), step_(step) {}

  [[nodiscard]] Point at(double parameter) const override { return start_ + step_ * parameter; }
  [[nodiscard]] double parameter_of(Point point) const override {
    return (point - start_).dot(step_) / step_.dot(step_);
  }
  void trace(double from, double to, Contour& path) const override {
    path.add(at(from));
    path.add(at(to));
  }

 private:
  Point start_;
  Point step_;
};

class Polyline : public Curve {
 public:
  explicit Polyline(std::vector<Point> points) : points_(std::move(points)) {
    first = 0;
    pieces = last = static_cast<double>(points_.size() - 1);
  }

  [[nodiscard]] Point at(double parameter) const override {
    const double start = parameter >= 1 ? std::min(std::floor(parameter), last - 1) : 0;
    const auto index = static_cast<std::size_t>(start);
    return points_[index] + (points_[index + 1] - points_[index]) * (parameter - start);
  }
  void trace(double from, double to, Contour& path) const override {
    path.add(at(from));
    for (std::size_t i = 0; i < points_.size(); ++i) {
      const std::size_t corner = from < to ? i : points_.size() - 1 - i;
      const auto parameter = static_cast<double>(corner);
      if (parameter > std::min(from, to) && parameter < std::max(from, to)) path.add(points_[corner]);
    }
    path.add(at(to));
  }

 private:
  std::vector<Point> points_;
};

class Ellipse : public Curve {
 public:
  Ellipse(const PlaneTransform& frame, double radians) : frame_(frame), radians_(radians) {
    first = 0;
    last = 2 * std::numbers::pi / radians;
    pieces = 4;
  }

  [[nodiscard]] Point at(double parameter) const override {
    return Contour::Arc{frame_}.at(parameter * radians_);
  }
  [[nodiscard]] double parameter_of(Point point) const override {
    const Point local = frame_.inverse()(point);
    return std::atan2(local.y, local.x) / radians_;
  }
  void trace(double from, double to, Contour& path) const override {
    path.add(Contour::Arc{frame_, from * radians_, to * radians_});
  }

 private:
  PlaneTransform frame_;
  double radians_;
};

class Hyperbola : public Curve {
 public:
  explicit Hyperbola(const PlaneTransform& frame) : frame_(frame) {}

  [[nodiscard]] Point at(double parameter) const override {
    return frame_({std::cosh(parameter), std::sinh(parameter)});
  }
  [[nodiscard]] double parameter_of(Point point) const override {
    return std::asinh(frame_.inverse()(point).y);
  }

 private:
  PlaneTransform frame_;
};

class Parabola : public Curve {
 public:
  explicit Parabola(const PlaneTransform& frame) : frame_(frame) {}

  [[nodiscard]] Point at(double parameter) const override {
    return frame_({parameter * parameter, 2 * parameter});
  }
  [[nodiscard]] double parameter_of(Point point) const override { return frame_.inverse()(point).y / 2; }

 private:
  PlaneTransform frame_;
};

class SplineCurve : public Curve {
 public:
  explicit SplineCurve(Spline spline) : spline_(std::move(spline)) {
    first = spline_.knots[spline_.degree];
    last = spline_.knots[spline_.poles.size()];
    pieces = static_cast<double>(spline_.poles.size());
    effort = static_cast<double>(spline_.degree);
  }

  // De Boor's algorithm, on weighted poles.
  [[nodiscard]] Point at(double parameter) const override {
    const std::vector<double>& knots = spline_.knots;
    const std::size_t degree = spline_.degree;
    const auto begin = knots.begin() + degree + 1;
    const auto end = knots.begin() + spline_.poles.size();
    const auto after = parameter < last ? std::upper_bound(begin, end, std::max(parameter, first))
                                        : std::lower_bound(begin, end, last);
    const std::size_t lowest = after - begin;
    std::vector<std::pair<Point, double>> row;
    row.reserve(degree + 1);
    for (std::size_t i = lowest; i <= lowest + degree; ++i) {
      row.emplace_back(spline_.poles[i] * spline_.weights[i], spline_.weights[i]);
    }
    for (std::size_t round = 1; round <= degree; ++round) {
      for (std::size_t i = degree; i >= round; --i) {
        const double start = knots[lowest + i];
        const double share = (parameter - start) / (knots[lowest + i + degree + 1 - round] - start);
        row[i] = {row[i - 1].first * (1 - share) + row[i].first * share,
                  row[i - 1].second * (1 - share) + row[i].second * share};
      }
    }
    return row.back().first * (1 / row.back().second);
  }

  // Span by span, since knots may crowd together and make corners.
  void trace(double from, double to, Contour& path) const override {
    std::vector<double> stops{std::min(from, to)};
    for (const double knot : spline_.knots) {
      if (knot > stops.back() && knot < std::max(from, to)) stops.push_back(knot);
    }
    stops.push_back(std::max(from, to));
    if (from > to) std::reverse(stops.begin(), stops.end());
    for (std::size_t i = 1; i < stops.size(); ++i)
      flatten(stops[i - 1], stops[i], 2 * spline_.degree - 1, path);
  }

 private:
  Spline spline_;
};

class TrimmedCurve : public Curve {
 public:
  TrimmedCurve(CurvePointer basis, double from, double to, bool is_forward)
      : basis_(std::move(basis)), is_round_(basis_->is_closed()), start_(from) {
    double sweep = to - from;
    if (is_round_) {
      // Ends that meet, also after the rounding of 2 pi in a file, mean the whole.
      const double turns = (is_forward ? sweep : -sweep) / period();
      const double part = turns - std::floor(turns);
      sweep = (part < 1e-6 ? 1 : part) * (is_forward ? period() : -period());
      start_ = wrapped(from);
    }
    first = 0;
    last = std::abs(sweep);
    direction_ = sweep < 0 ? -1 : 1;
    pieces = basis_->pieces;
    effort = basis_->effort + 1;
  }

  [[nodiscard]] Point at(double parameter) const override {
    return basis_->at(is_round_ ? wrapped(on_basis(parameter)) : on_basis(parameter));
  }
  void trace(double from, double to, Contour& path) const override {
    from = on_basis(from);
    to = on_basis(to);
    const double seam = direction_ > 0 ? basis_->last : basis_->first;
    const auto shift = [&](double parameter) {
      return is_round_ && (parameter - seam) * direction_ > 0 ? -direction_ * period() : 0;
    };
    if (shift(from) != shift(to)) {
      basis_->trace(from + shift(from), seam + shift(from), path);
      basis_->trace(seam + shift(to), to + shift(to), path);
    } else {
      basis_->trace(from + shift(from), to + shift(to), path);
    }
  }

 private:
  [[nodiscard]] double period() const { return basis_->last - basis_->first; }
  [[nodiscard]] double on_basis(double parameter) const { return start_ + direction_ * parameter; }
  [[nodiscard]] double wrapped(double parameter) const {
    return parameter - period() * std::floor((parameter - basis_->first) / period());
  }

  CurvePointer basis_;
  bool is_round_;
  double start_;
  double direction_;
};

class CompositeCurve : public Curve {
 public:
  explicit CompositeCurve(std::vector<CurveSegment> segments) : segments_(std::move(segments)) {
    pieces = 0;
    for (const CurveSegment& segment : segments_) {
      ends_.push_back(ends_.back() + segment.length);
      pieces += segment.curve->pieces;
      effort = std::max(effort, segment.curve->effort + 1);
    }
    first = 0;
    last = ends_.back();
  }

  [[nodiscard]] Point at(double parameter) const override {
    const std::size_t index = piece_at(ends_, parameter);
    return segments_[index].curve->at(on_segment(index, parameter));
  }
  void trace(double from, double to, Contour& path) const override {
    const std::size_t final = piece_at(ends_, to);
    for (std::size_t i = piece_at(ends_, from);; i += i < final ? 1 : -1) {
      segments_[i].curve->trace(on_segment(i, from), on_segment(i, to), path);
      if (i == final) return;
    }
  }

 private:
  [[nodiscard]] double on_segment(std::size_t index, double parameter) const {
    const CurveSegment& segment = segments_[index];
    const double share =
        segment.length > 0 ? std::clamp((parameter - ends_[index]) / segment.length, 0.0, 1.0) : 0;
    return std::lerp(segment.curve->first, segment.curve->last, segment.is_forward ? share : 1 - share);
  }

  std::vector<CurveSegment> segments_;
  std::vector<double> ends_{0};
};

class OffsetCurve : public Curve {
 public:
  OffsetCurve(CurvePointer basis, double distance)
      : Curve(*basis), basis_(std::move(basis)), distance_(distance) {
    effort *= 3;
  }

  [[nodiscard]] Point at(double parameter) const override {
    const double step = is_bounded() ? (last - first) * 1e-7 : 1e-6;
    const double middle = std::clamp(parameter, first + step, last - step);
    const Point tangent = (basis_->at(middle + step) - basis_->at(middle - step)).unit();
    return basis_->at(parameter) + tangent.normal() * distance_;
  }
  [[nodiscard]] double parameter_of(Point point) const override { return basis_->parameter_of(point); }

 private:
  CurvePointer basis_;
  double distance_;
};

class ReplicaCurve : public Curve {
 public:
  ReplicaCurve(CurvePointer parent, const PlaneTransform& transform)
      : Curve(*parent), parent_(std::move(parent)), transform_(transform) {
    ++effort;
  }

  [[nodiscard]] Point at(double parameter) const override { return transform_(parent_->at(parameter)); }
  [[nodiscard]] double parameter_of(Point point) const override {
    return parent_->parameter_of(transform_.inverse()(point));
  }
  void trace(double from, double to, Contour& path) const override {
    Contour original;
    parent_->trace(from, to, original);
    path.add(original, transform_);
  }

 private:
  CurvePointer parent_;
  PlaneTransform transform_;
};

}  // namespace

double Curve::parameter_of(Point point) const {
  double low = first;
  double high = last;
  double best = first;
  // Each round samples the neighbourhood of the best point of the round before.
  for (int round = 0, samples = static_cast<int>(16 * pieces); round < 16; ++round, samples = 8) {
    const double step = (high - low) / samples;
    double nearest = Box::far;
    for (int i = 0; i <= samples; ++i) {
      const double distance = (at(low + step * i) - point).length();
      if (distance < nearest) best = low + step * i;
      nearest = std::min(nearest, distance);
    }
    low = std::max(first, best - step);
    high = std::min(last, best + step);
  }
  return best;
}

void Curve::trace(double from, double to, Contour& path) const {
  flatten(from, to, static_cast<std::size_t>(4 * pieces), path);
}

void Curve::flatten(double from, double to, std::size_t samples, Contour& path) const {
  constexpr double tolerance_per_length = 1e-3;
  constexpr int most_halvings = 6;
  path.add(at(from));
  for (std::size_t i = 0; i < samples; ++i) {
    const double start = std::lerp(from, to, static_cast<double>(i) / static_cast<double>(samples));
    const double end = std::lerp(from, to, static_cast<double>(i + 1) / static_cast<double>(samples));
    add_flattened(*this, start, end, (at(end) - at(start)).length() * tolerance_per_length, most_halvings,
                  path);
  }
}

CurvePointer make_line(Point start, Point step) { return std::make_shared<Line>(start, step); }
CurvePointer make_polyline(std::vector<Point> points) {
  return std::make_shared<Polyline>(std::move(points));
}
CurvePointer make_ellipse(const PlaneTransform& frame, double radians) {
  return std::make_shared<Ellipse>(frame, radians);
}
CurvePointer make_hyperbola(const PlaneTransform& frame) { return std::make_shared<Hyperbola>(frame); }
CurvePointer make_parabola(const PlaneTransform& frame) { return std::make_shared<Parabola>(frame); }
CurvePointer make_spline(Spline spline) { return std::make_shared<SplineCurve>(std::move(spline)); }

CurvePointer make_trimmed(CurvePointer basis, double from, double to, bool is_forward) {
  return std::make_shared<TrimmedCurve>(std::move(basis), from, to, is_forward);
}

CurvePointer make_composite(std::vector<CurveSegment> segments) {
  return std::make_shared<CompositeCurve>(std::move(segments));
}

CurvePointer make_offset(CurvePointer basis, double distance) {
  return std::make_shared<OffsetCurve>(std::move(basis), distance);
}

CurvePointer make_replica(CurvePointer parent, const PlaneTransform& transform) {
  return std::make_shared<ReplicaCurve>(std::move(parent), transform);
}

}  // namespace step::draw
