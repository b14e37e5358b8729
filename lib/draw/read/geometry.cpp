#include "draw/read/geometry.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace step::draw {

// Bounds the recursion through points and curves that are defined by others, which also ends a cycle.
class Geometry::Descent {
 public:
  Descent(int& depth, Instance instance) : depth_(depth) {
    constexpr int deepest = 64;
    if (depth >= deepest)
      throw Undrawable{instance,
                       fmt::format("is defined by itself, or through more than {} others", deepest)};
    ++depth;
  }
  Descent(const Descent&) = delete;
  Descent& operator=(const Descent&) = delete;
  ~Descent() { --depth_; }

 private:
  int& depth_;
};

Geometry::Geometry(DrawingFile& file, Instance representation) : file_(file) {
  const auto size_of = [&](std::string_view measure, double scale) {
    const product::Unit unit = file.units.of_representation(representation, measure);
    return !unit.terms.empty() && unit.factor > 0 && std::isfinite(unit.factor) ? unit.factor * scale : 1;
  };
  millimetres_ = size_of("LENGTH_MEASURE", 1000);
  radians_ = size_of("PLANE_ANGLE_MEASURE", 1);
}

double Geometry::number(Instance owner, AttributeName attribute) {
  const std::optional<double> value = file_.number(owner, attribute);
  if (!value) throw Undrawable{owner, fmt::format("has no number for {}", attribute.text)};
  return *value;
}

Instance Geometry::follow(Instance owner, AttributeName attribute) {
  const Instance target = file_.follow(owner, attribute);
  if (!target) throw Undrawable{owner, fmt::format("has no {}", attribute.text)};
  return target;
}

Point Geometry::coordinates(Instance owner, AttributeName attribute) {
  const Value list = file_.get(owner, attribute);
  const Point found{list[0].number().value_or(Box::far), list[1].number().value_or(Box::far)};
  if (!std::isfinite(found.length())) throw Undrawable{owner, fmt::format("has no two {}", attribute.text)};
  return found;
}

Point Geometry::point(Instance instance) {
  const Descent descent(depth_, instance);
  if (file_.is(instance, "point_on_curve")) {
    return curve(follow(instance, "basis_curve"))->at(number(instance, "point_parameter"));
  }
  if (file_.is(instance, "point_replica")) {
    return frame(follow(instance, "transformation"))(point(follow(instance, "parent_pt")));
  }
  if (file_.is(instance, "polar_point")) {
    const double theta = angle(number(instance, "theta"));
    return Point{std::cos(theta), std::sin(theta)} * length(instance, "r");
  }
  return coordinates(instance, "coordinates") * millimetres_;
}

std::vector<Point> Geometry::points(Instance owner, AttributeName attribute) {
  std::vector<Point> found;
  for (const Instance each : file_.members(owner, attribute)) found.push_back(point(each));
  if (found.size() < 2 || found.size() != file_.get(owner, attribute).size())
    throw Undrawable{owner, "lacks points"};
  return found;
}

Point Geometry::vector(Instance instance) {
  return direction(follow(instance, "orientation")) * length(instance, "magnitude");
}

PlaneTransform Geometry::frame(Instance instance) {
  const Descent descent(depth_, instance);
  if (file_.is(instance, "cartesian_transformation_operator")) return operator_frame(instance);
  if (file_.is(instance, "planar_box")) return frame(follow(instance, "placement"));
  if (file_.is(instance, "symbol_target")) {
    return frame(follow(instance, "placement")) *
           PlaneTransform::scaling(number(instance, "x_scale"), number(instance, "y_scale"));
  }
  if (file_.is(instance, "point")) return PlaneTransform::at(point(instance));
  const Instance heading = file_.follow(instance, "ref_direction");
  PlaneTransform placed =
      PlaneTransform::at(point(follow(instance, "location")), heading ? direction(heading) : Point{1, 0});
  // A placement in space whose axis points away from the viewer shows the plane from behind.
  const Value axis = file_.get(file_.follow(instance, "axis"), "direction_ratios");
  if (axis[2].number().value_or(1) < 0) placed.y = placed.y * -1;
  return placed;
}

PlaneTransform Geometry::operator_frame(Instance instance) {
  const Instance first = file_.follow(instance, "axis1");
  const Instance second = file_.follow(instance, "axis2");
  const Point along = first ? direction(first) : second ? direction(second).normal() * -1 : Point{1, 0};
  const bool mirrors = second && along.cross(direction(second)) < 0;
  const double scale = file_.number(instance, "scale").value_or(1);
  return PlaneTransform::at(point(follow(instance, "local_origin")), along) *
         PlaneTransform::scaling(scale, mirrors ? -scale : scale);
}

Contour Geometry::path(Instance curve_instance) {
  const CurvePointer whole = curve(curve_instance);
  if (!whole->is_bounded()) throw Undrawable{curve_instance, "has no ends"};
  Contour traced;
  whole->trace(whole->first, whole->last, traced);
  if (!traced.is_finite()) throw Undrawable{curve_instance, "has points that are not finite"};
  return traced;
}

Contour Geometry::box(Instance planar_box) {
  Contour placed;
  placed.add(Contour::rectangle({}, {length(planar_box, "size_in_x"), length(planar_box, "size_in_y")}),
             frame(planar_box));
  return placed;
}

CurvePointer Geometry::curve(Instance instance) {
  constexpr double most_work = 1e6;
  // Tracing recurses through curves that were read earlier too, which the descent does not see.
  constexpr double most_effort = 1000;
  if (const auto known = curves_.find(instance.id()); known != curves_.end()) return known->second;
  const Descent descent(depth_, instance);
  CurvePointer made = read_curve(instance);
  if (made->effort > most_effort || made->pieces * made->effort > most_work)
    throw Undrawable{instance, "is too intricate to draw"};
  return curves_[instance.id()] = made;
}

CurvePointer Geometry::read_curve(Instance instance) {
  if (file_.is(instance, "polyline")) return make_polyline(points(instance, "points"));
  if (file_.is(instance, "conic")) return conic(instance);
  if (file_.is(instance, "line"))
    return make_line(point(follow(instance, "pnt")), vector(follow(instance, "dir")));
  if (file_.is(instance, "trimmed_curve")) return trimmed(instance);
  if (file_.is(instance, "b_spline_curve")) return spline(instance);
  if (file_.is(instance, "composite_curve")) return composite(instance);
  if (file_.is(instance, "offset_curve_2d")) {
    return make_offset(curve(follow(instance, "basis_curve")), length(instance, "distance"));
  }
  if (file_.is(instance, "curve_replica")) {
    return make_replica(curve(follow(instance, "parent_curve")),
                        operator_frame(follow(instance, "transformation")));
  }
  throw Undrawable{instance, "is no curve of a schematic"};
}

CurvePointer Geometry::conic(Instance instance) {
  const auto sized = [&](AttributeName along_x, AttributeName along_y) {
    return frame(follow(instance, "position")) *
           PlaneTransform::scaling(length(instance, along_x), length(instance, along_y));
  };
  if (file_.is(instance, "circle")) return make_ellipse(sized("radius", "radius"), radians_);
  if (file_.is(instance, "ellipse")) return make_ellipse(sized("semi_axis_1", "semi_axis_2"), radians_);
  if (file_.is(instance, "hyperbola")) return make_hyperbola(sized("semi_axis", "semi_imag_axis"));
  return make_parabola(sized("focal_dist", "focal_dist"));
}

CurvePointer Geometry::spline(Instance instance) {
  constexpr double highest_degree = 64;
  Spline spline{.poles = points(instance, "control_points_list")};
  const std::size_t count = spline.poles.size();
  const double degree = number(instance, "degree");
  if (degree < 1 || degree > highest_degree || degree >= static_cast<double>(count)) {
    throw Undrawable{instance, "has a degree that does not suit its control points"};
  }
  spline.degree = static_cast<std::size_t>(degree);
  for (const Value weight : file_.get(instance, "weights_data"))
    spline.weights.push_back(weight.number().value_or(0));
  if (spline.weights.empty()) spline.weights.assign(count, 1);
  spline.knots = knots(instance, spline.degree, count);
  const bool is_sound = spline.weights.size() == count && spline.knots.size() == count + spline.degree + 1 &&
                        std::is_sorted(spline.knots.begin(), spline.knots.end()) &&
                        spline.knots[spline.degree] < spline.knots[count];
  if (!is_sound) throw Undrawable{instance, "has knots or weights that do not suit its control points"};
  return make_spline(std::move(spline));
}

std::vector<double> Geometry::knots(Instance instance, std::size_t degree, std::size_t poles) {
  std::vector<double> found;
  if (file_.is(instance, "b_spline_curve_with_knots")) {
    const Value values = file_.get(instance, "knots");
    Value::Iterator value = values.begin();
    for (const Value multiplicity : file_.get(instance, "knot_multiplicities")) {
      const auto count = static_cast<std::size_t>(multiplicity.integer().value_or(0));
      if (value == values.end() || count > degree + 1) return {};
      found.insert(found.end(), count, (*value++).number().value_or(0));
    }
    return found;
  }
  const bool is_uniform = file_.is(instance, "uniform_curve");
  const bool is_bezier = file_.is(instance, "bezier_curve");
  if (is_bezier && (poles - 1) % degree != 0) return {};
  for (std::size_t i = 0; i <= poles + degree; ++i) {
    const std::size_t clamped = std::clamp(i, degree, poles) - degree;
    const std::size_t knot = is_bezier ? (clamped + degree - 1) / degree : clamped;
    found.push_back(is_uniform ? static_cast<double>(i) - static_cast<double>(degree)
                               : static_cast<double>(knot));
  }
  return found;
}

CurvePointer Geometry::trimmed(Instance instance) {
  const CurvePointer basis = curve(follow(instance, "basis_curve"));
  const bool prefers_parameters = file_.get(instance, "master_representation").text() == "PARAMETER";
  const auto end = [&](AttributeName attribute) {
    std::optional<double> parameter;
    Instance place;
    for (const Value choice : file_.get(instance, attribute)) {
      if (choice.untyped().is_number()) parameter = choice.untyped().number();
      if (choice.reference()) place = file_.model().follow(choice);
    }
    if (place && !(parameter && prefers_parameters)) parameter = basis->parameter_of(point(place));
    if (!parameter || !std::isfinite(*parameter))
      throw Undrawable{instance, fmt::format("has no {}", attribute.text)};
    return *parameter;
  };
  const double from = end("trim_1");
  return make_trimmed(basis, from, end("trim_2"), file_.get(instance, "sense_agreement").text() != "F");
}

CurvePointer Geometry::composite(Instance instance) {
  std::vector<CurveSegment> segments;
  for (const Instance segment : file_.members(instance, "segments")) {
    const CurvePointer parent = curve(follow(segment, "parent_curve"));
    if (!parent->is_bounded()) throw Undrawable{segment, "has no ends"};
    const double given = file_.number(segment, "param_length").value_or(0);
    segments.push_back({parent, file_.get(segment, "same_sense").text() != "F",
                        given > 0 ? given : parent->last - parent->first});
  }
  if (segments.empty()) throw Undrawable{instance, "has no segments"};
  return make_composite(std::move(segments));
}

PlaneTransform mapping_transform(DrawingFile& file, Instance mapped_item, Geometry& holder) {
  const Instance map = holder.follow(mapped_item, "mapping_source");
  Geometry source(file, holder.follow(map, "mapped_representation"));
  const PlaneTransform origin = source.frame(source.follow(map, "mapping_origin"));
  const PlaneTransform transform =
      holder.frame(holder.follow(mapped_item, "mapping_target")) * origin.inverse();
  if (!std::isnormal(transform.scale()) || !std::isfinite(transform.origin.length())) {
    throw Undrawable{mapped_item, "has no usable scale and place"};
  }
  return transform;
}

}  // namespace step::draw
