#include "product/frames.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace step::product {
namespace {

constexpr Vector along_x{1, 0, 0};
constexpr Vector along_y{0, 1, 0};
constexpr Vector along_z{0, 0, 1};

std::optional<Vector> vector_in(Value list) {
  Vector vector{};
  if (list.size() < 2 || list.size() > vector.size()) return std::nullopt;
  for (std::size_t i = 0; i < list.size(); ++i) {
    vector[i] = list[i].untyped().number().value_or(NAN);
    if (!std::isfinite(vector[i])) return std::nullopt;
  }
  return vector;
}

Vector stretched(const Vector& vector, double factor) {
  return {vector[0] * factor, vector[1] * factor, vector[2] * factor};
}

std::optional<Vector> unit_vector(const Vector& vector, double shortest = 0) {
  const double length = std::hypot(vector[0], vector[1], vector[2]);
  if (!std::isnormal(length) || length <= shortest) return std::nullopt;
  return Vector{vector[0] / length, vector[1] / length, vector[2] / length};
}

// Both have length 1. Nothing if they are parallel.
std::optional<Vector> at_right_angles(const Vector& vector, const Vector& axis) {
  constexpr double parallel_below = 1e-12;
  return unit_vector(cross(cross(axis, vector), axis), parallel_below);
}

}  // namespace

Instance shown_by_mapped_item(Population& data, Instance item) {
  return data.follow(data.follow(item, "mapping_source"), "mapped_representation");
}

double Frames::millimetres_per_unit(Instance representation) {
  const Instance context = data_.follow(representation, "context_of_items");
  const auto [scale, is_new] = scales_.try_emplace(context.id(), 1);
  if (!is_new) return scale->second;
  const Unit unit = units_.in_context(context, "LENGTH_MEASURE");
  double metres = unit.size("m");
  if (std::isnan(metres)) metres = unit_spelled(unit.symbol()).size("m");
  if (std::isfinite(metres) && metres > 0) {
    // Without the noise of the factors: an inch is 25.4.
    scale->second = Unit{.factor = 1000}.to_si(metres);
  } else if (warns_ && !unit.terms.empty()) {
    data_.warn(context,
               fmt::format("the length unit of #{} has no known size; taking millimetres", context.id()),
               "length units of no known size");
  }
  return scale->second;
}

std::nullopt_t Frames::unreadable(Instance instance, std::string_view fault) {
  if (warns_ && reported_.insert(instance.id()).second)
    data_.warn(instance, fmt::format("#{} {}, so it gives no position", instance.id(), fault),
               "positions that cannot be read");
  return std::nullopt;
}

std::optional<Transform> Frames::of_item(Instance item, double millimetres_per_unit) {
  if (!item) return std::nullopt;
  const bool is_operator = data_.is(item, "CARTESIAN_TRANSFORMATION_OPERATOR");
  if (!is_operator && !data_.is(item, "PLACEMENT")) return unreadable(item, "is no axis placement");
  const std::optional<Vector> origin =
      vector_in(data_.get(data_.follow(item, {"location", "local_origin"}), "coordinates"));
  if (!origin) return unreadable(item, "has no point as its origin");

  bool is_sound = true;
  const auto direction = [&](AttributeNames attributes, const Vector& otherwise) {
    const Value stated = data_.get(item, attributes);
    if (stated.is(Kind::unset)) return otherwise;
    const std::optional<Vector> ratios =
        vector_in(data_.get(data_.model().follow(stated), "direction_ratios"));
    const std::optional<Vector> unit = unit_vector(ratios.value_or(Vector{}));
    is_sound = is_sound && unit;
    return unit.value_or(otherwise);
  };
  const Vector z = direction({"axis", "axis3"}, along_z);
  const std::optional<Vector> x = at_right_angles(
      direction({"ref_direction", "axis1"}, at_right_angles(along_x, z) ? along_x : along_y), z);
  if (!x) return unreadable(item, "has parallel axes");
  const Vector y = cross(z, *x);
  const bool mirrors = dot(y, direction({"axis2"}, y)) < 0;
  if (!is_sound) return unreadable(item, "has an axis that is no direction");
  const double scale = data_.number(item, "scale").value_or(1);
  if (scale <= 0 || !std::isnormal(scale * scale * scale)) return unreadable(item, "has no usable scale");
  return Transform::from_axes(stretched(*x, scale), stretched(y, mirrors ? -scale : scale),
                              stretched(z, scale), stretched(*origin, millimetres_per_unit));
}

std::optional<Transform> Frames::between(Instance origin, Instance from, Instance target, Instance into) {
  const std::optional<Transform> start = of_item(origin, millimetres_per_unit(from));
  const std::optional<Transform> end = of_item(target, millimetres_per_unit(into));
  if (!start || !end) return std::nullopt;
  return *end * start->inverse();
}

std::optional<Transform> Frames::of_mapped_item(Instance item, Instance holder) {
  const Instance origin = data_.follow(data_.follow(item, "mapping_source"), "mapping_origin");
  const Instance target = data_.follow(item, "mapping_target");
  if (!origin || !target) return unreadable(item, "lacks an origin or a target");
  return between(origin, shown_by_mapped_item(data_, item), target, holder);
}

bool Frames::holds(Instance representation, Instance item) {
  const auto [entry, is_new] = items_.try_emplace(representation.id());
  std::vector<Id>& items = entry->second;
  if (is_new) {
    data_.get(representation, "items").for_each_reference([&](Id id) { items.push_back(id); });
    std::sort(items.begin(), items.end());
  }
  return std::binary_search(items.begin(), items.end(), item.id());
}

std::optional<Transform> Frames::of_relationship(Instance relationship, Instance from) {
  if (!data_.has(relationship, "transformation_operator")) return Transform();
  const bool is_forward = data_.follow(relationship, "rep_1") == from;
  const Instance into =
      is_forward ? data_.follow(relationship, "rep_2") : data_.follow(relationship, "rep_1");
  const Instance transformation = data_.follow(relationship, "transformation_operator");
  if (data_.is(transformation, "CARTESIAN_TRANSFORMATION_OPERATOR")) {
    const std::optional<Transform> forward =
        of_item(transformation, millimetres_per_unit(is_forward ? into : from));
    return is_forward || !forward ? forward : forward->inverse();
  }
  Instance origin = data_.follow(transformation, "transform_item_1");
  Instance target = data_.follow(transformation, "transform_item_2");
  if (!origin || !target) return unreadable(relationship, "lacks a transformation between two placements");
  if (!is_forward) std::swap(origin, target);
  // Some exporters name the placements in the opposite order to their representations.
  if (holds(from, target) && 1 + holds(into, origin) > holds(from, origin) + holds(into, target))
    std::swap(origin, target);
  return between(origin, from, target, into);
}

}  // namespace step::product
