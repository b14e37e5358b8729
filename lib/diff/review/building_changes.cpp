#include "diff/review/building_changes.hpp"

#include <fmt/format.h>

#include <cmath>

#include "base/limits.hpp"
#include "base/number.hpp"
#include "diff/review/wording.hpp"
#include "part21/writer.hpp"

namespace step::diff {
namespace {

std::vector<Instance> building_data(Overview& file, std::string_view type) {
  const Model& model = file.data().model();
  for (const std::vector<Index>& group : file.data().groups())
    if (model[group[0]].type().name() == type) return model.at(group);
  return {};
}

// A foot is a measure of another unit, which is itself an SI unit.
double millimetres_in(const Model& model, Instance unit) {
  double factor = 1000;
  if (unit.type().name() == "IFCCONVERSIONBASEDUNIT") {
    const Instance measure = model.follow(unit[3]);
    factor *= measure[0].untyped().number().value_or(1);
    unit = model.follow(measure[1]);
  }
  const std::map<std::string_view, double> prefixes = {
      {"MILLI", 1e-3}, {"CENTI", 1e-2}, {"DECI", 0.1}, {"KILO", 1e3}};
  const auto prefix = prefixes.find(unit[2].text());
  return prefix == prefixes.end() ? factor : factor * prefix->second;
}

class BuildingPlaces {
 public:
  explicit BuildingPlaces(Overview& file) : model_(file.data().model()) {
    for (const Instance project : building_data(file, "IFCPROJECT")) {
      for (const Value member : model_.follow(project[8])[0])
        if (const Instance unit = model_.follow(member); unit[1].text() == "LENGTHUNIT")
          scale_ = millimetres_in(model_, unit);
    }
  }

  // False for an object without a local placement.
  [[nodiscard]] Instance placement_of(Instance object) const {
    const Instance placement = model_.follow(object[5]);
    return placement.type().name() == "IFCLOCALPLACEMENT" ? placement : Instance();
  }
  [[nodiscard]] Instance parent_of(Instance placement) const { return model_.follow(placement[0]); }

  [[nodiscard]] product::Transform in_parent(Instance placement) const {
    const Instance axes = model_.follow(placement[1]);
    const bool is_flat = axes.type().name() == "IFCAXIS2PLACEMENT2D";
    const auto unit = [](const Vector& vector) { return times(vector, 1 / distance(vector, {})); };
    const Vector z = unit(triple(is_flat ? Value() : axes[1], {0, 0, 1}));
    const Vector y = unit(product::cross(
        z, triple(axes[is_flat ? 1 : 2], std::abs(z[0]) < 1 ? Vector{1, 0, 0} : Vector{0, 1, 0})));
    return product::Transform::from_axes(product::cross(y, z), y, z, times(triple(axes[0], {}), scale_));
  }

  [[nodiscard]] product::Transform in_world(Instance placement) const {
    product::Transform transform;
    for (std::size_t depth = 0; placement && depth < limits::nesting;
         ++depth, placement = parent_of(placement))
      transform = in_parent(placement) * transform;
    return transform;
  }

 private:
  [[nodiscard]] Vector triple(Value reference, const Vector& otherwise) const {
    const Value list = model_.follow(reference)[0];
    if (list.size() == 0) return otherwise;
    return {list[0].number().value_or(0), list[1].number().value_or(0), list[2].number().value_or(0)};
  }

  const Model& model_;
  double scale_ = 1000;
};

}  // namespace

std::vector<Remark> building_moves(Overviews& files) {
  const Both<BuildingPlaces> places = {BuildingPlaces(files[old_side]), BuildingPlaces(files[new_side])};
  const Difference& difference = files.difference();
  std::vector<Remark> remarks;
  for (const Instance object : difference.model(new_side).at(files[new_side].parts())) {
    const Instance after = places[new_side].placement_of(object);
    if (!files[new_side].topics().is_touched(after) &&
        !(after && files[new_side].topics().is_touched(object)))
      continue;
    const Instance before = places[old_side].placement_of(difference.partner(new_side, object));
    if (!before) continue;
    if (difference.partner(old_side, places[old_side].parent_of(before)) ==
            places[new_side].parent_of(after) &&
        motion_text(places[old_side].in_parent(before), places[new_side].in_parent(after), files.slack())
            .empty())
      continue;
    const std::string motion =
        motion_text(places[old_side].in_world(before), places[new_side].in_world(after), files.slack());
    if (!motion.empty())
      remarks.push_back({'~', files[new_side].title_of(object) + ' ' + motion, new_side, object});
  }
  sort_remarks(remarks);
  return remarks;
}

std::vector<ProductEntry> building_properties(Overview& file) {
  const Model& model = file.data().model();
  std::vector<ProductEntry> entries;
  const auto add = [&](Instance object, Instance set, Instance property) {
    const bool is_quantity = property.type().name().starts_with("IFCQUANTITY");
    if (!is_quantity && property.type().name() != "IFCPROPERTYSINGLEVALUE") return;
    const Value value = property[is_quantity ? 3 : 2].untyped();
    const std::optional<double> number = value.number();
    const std::string name = set[2].string() + ": " + property[0].string();
    const std::string text = number                   ? format_number(*number)
                             : value.is(Kind::string) ? "'" + value.string() + "'"
                             : value.text() == "T"    ? "true"
                             : value.text() == "F"    ? "false"
                                                      : part21::spell(value);
    entries.push_back({.key = fmt::format("{} {}", file.key_of(object), name),
                       .subject = file.title_of(object) + ": " + name,
                       .value = text,
                       .essence = number ? "" : text,
                       .numbers = number ? std::vector{*number} : std::vector<double>(),
                       .counts = !file.is_ignored(property),
                       .about = object});
  };
  for (const Instance link : building_data(file, "IFCRELDEFINESBYPROPERTIES")) {
    if (!file.topics().is_touched(link)) continue;
    const Instance set = model.follow(link[5]);
    for (const Value reference : link[4]) {
      const Instance object = model.follow(reference);
      if (!file.is_in_both(object)) continue;
      for (const Value property : set[set.type().name() == "IFCELEMENTQUANTITY" ? 5 : 4])
        add(object, set, model.follow(property));
    }
  }
  return entries;
}

}  // namespace step::diff
