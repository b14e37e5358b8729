#include "set/unit_writer.hpp"

#include <algorithm>

namespace step::set {
namespace {

struct QuantityKind {
  Dimensions dimensions;
  EntityName unit;
  std::string_view measure;
};

constexpr QuantityKind quantity_kinds[] = {
    {{1}, "length_unit", "LENGTH_MEASURE"},
    {{0, 1}, "mass_unit", "MASS_MEASURE"},
    {{0, 0, 1}, "time_unit", "TIME_MEASURE"},
    {{0, 0, 0, 0, 1}, "thermodynamic_temperature_unit", "THERMODYNAMIC_TEMPERATURE_MEASURE"},
    {{2}, {}, "AREA_MEASURE"},
    {{3}, {}, "VOLUME_MEASURE"},
};
constexpr QuantityKind angle_kind = {{}, "plane_angle_unit", "PLANE_ANGLE_MEASURE"};
constexpr QuantityKind other_kind = {{}, {}, "NUMERIC_MEASURE"};

const QuantityKind& kind_of_unit(const std::string& symbol) {
  if (symbol == "rad" || symbol == "degree") return angle_kind;
  const auto* found = std::ranges::find(
      quantity_kinds, SpelledUnit(symbol).dimensions().value_or(Dimensions{}), &QuantityKind::dimensions);
  return found == std::end(quantity_kinds) ? other_kind : *found;
}

}  // namespace

Editor::Typed UnitInstances::measure(double number, const std::string& symbol) const {
  const std::string_view type = kind_of_unit(symbol).measure;
  if (file_.is_arm)
    return {type == "LENGTH_MEASURE" || type == angle_kind.measure ? type : "ANY_NUMBER_VALUE", number};
  return {symbol == "degC" ? "CELSIUS_TEMPERATURE_MEASURE" : type, number};
}

Id UnitInstances::of(const std::string& symbol) {
  if (const auto found = known_.find(symbol); found != known_.end()) return found->second;
  const std::vector<SpelledUnit::Power> powers = SpelledUnit(symbol).powers;
  if (powers.empty()) return known_[symbol] = write_named({});
  if (powers.size() == 1 && powers[0].exponent == 1) return known_[symbol] = write_named(powers[0]);
  std::vector<Id> elements;
  for (const SpelledUnit::Power& power : powers) {
    const Id base = of(power.symbol);
    elements.push_back(file_.editor.add_once(
        "derived_unit_element", {{"unit", base}, {"base_unit", base}, {"exponent", power.exponent}}));
  }
  return known_[symbol] = file_.editor.add_once(
             "derived_unit", {{"name", symbol}, {"si_unit", Editor::Item{"F"}}, {"elements", elements}});
}

Id UnitInstances::write_named(const SpelledUnit::Power& power) {
  Editor& editor = file_.editor;
  const EntityName kind = kind_of_unit(power.symbol).unit;
  if (power.si && !file_.is_arm)
    return editor.add_once({kind, "si_unit"}, {{"prefix", Editor::Item{power.si->prefix.name}},
                                               {"name", Editor::Item{power.si->name.name}}});
  if (power.si) {
    std::string name = std::string(power.si->prefix.name) + std::string(power.si->name.name);
    std::ranges::replace(name, '_', ' ');
    return editor.add_once({kind, "unit"}, {{"name", name}, {"si_unit", Editor::Item{"T"}}});
  }
  Editor::Content dimensions = Editor::Derived();
  if (!file_.is_arm && !(power.customary && file_.protocol == "automotive_design")) {
    const Dimensions own = SpelledUnit(power.symbol).dimensions().value_or(Dimensions{});
    dimensions = editor.add_once("dimensional_exponents", {{"length_exponent", own[0]},
                                                           {"mass_exponent", own[1]},
                                                           {"time_exponent", own[2]},
                                                           {"electric_current_exponent", own[3]},
                                                           {"thermodynamic_temperature_exponent", own[4]},
                                                           {"amount_of_substance_exponent", own[5]},
                                                           {"luminous_intensity_exponent", own[6]}});
  }
  if (!power.customary)
    return editor.add_once(
        "context_dependent_unit",
        {{"dimensions", dimensions}, {"name", power.symbol}, {"si_unit", Editor::Item{"F"}}});
  const std::string base(power.customary->base);
  const Id unit = of(base);
  const Id factor =
      editor.add_once(file_.is_arm ? EntityName("value_with_unit") : EntityName("measure_with_unit"),
                      {{"value_component", measure(power.customary->factor, base)},
                       {"unit", unit},
                       {"unit_component", unit}});
  return editor.add_once({kind, "conversion_based_unit"}, {{"dimensions", dimensions},
                                                           {"name", power.symbol},
                                                           {"si_unit", Editor::Item{"F"}},
                                                           {"conversion_factor", factor}});
}

}  // namespace step::set
