#include "stat/units.hpp"

#include <array>

#include "base/text.hpp"

namespace step {
namespace {

bool assigns_units(std::string_view type) {
  return type == "GLOBAL_UNIT_ASSIGNED_CONTEXT" || type == "IFCUNITASSIGNMENT";
}

bool is_unit(std::string_view type) {
  return type.ends_with("UNIT") && !type.ends_with("WITHUNIT") && !type.ends_with("WITH_UNIT");
}

// PLANE_ANGLE_UNIT and IFC's .PLANEANGLEUNIT. both give "plane angle".
std::string quantity_named(std::string_view name) {
  constexpr std::array<std::string_view, 6> ways_to_define{
      "", "SI_", "NAMED_", "DERIVED_", "CONVERSION_BASED_", "CONTEXT_DEPENDENT_"};
  name.remove_suffix(std::string_view("UNIT").size());
  if (name.starts_with("IFC") ||
      std::find(ways_to_define.begin(), ways_to_define.end(), name) != ways_to_define.end())
    return {};
  if (name.starts_with("SI_")) name.remove_prefix(3);
  std::string quantity = to_lower(name);
  std::replace(quantity.begin(), quantity.end(), '_', ' ');
  for (const std::string_view last_word : {"angle", "temperature"}) {
    if (quantity.ends_with(last_word)) quantity.insert(quantity.size() - last_word.size(), " ");
  }
  return std::string(trim(quantity));
}

UnitLabel label_of(Instance unit) {
  UnitLabel label;
  std::string si_name;
  for (const Record record : unit.records()) {
    if (!is_unit(record.type.name())) continue;
    if (label.quantity.empty()) label.quantity = quantity_named(record.type.name());
    for (const Value value : record.arguments) {
      if (value.is(Kind::string) && label.name.empty()) label.name = to_lower(value.string());
      if (!value.is(Kind::enumeration) || value.text().size() == 1) continue;
      if (value.text().ends_with("UNIT")) {
        label.quantity = quantity_named(value.text());
      } else {
        // The prefix of IFC's SQUARE_METRE belongs to the metre.
        const bool is_power = value.text().starts_with("SQUARE_") || value.text().starts_with("CUBIC_");
        const std::size_t power_length = is_power ? value.text().find('_') + 1 : 0;
        si_name.insert(0, to_lower(value.text().substr(0, power_length)));
        si_name += to_lower(value.text().substr(power_length));
      }
    }
  }
  std::replace(si_name.begin(), si_name.end(), '_', ' ');
  if (label.name.empty()) label.name = si_name;
  return label;
}

}  // namespace

bool UnitCensus::concerns(Keyword type) { return is_unit(type.name()) || assigns_units(type.name()); }

void UnitCensus::add(Instance instance) {
  for (const Record record : instance.records()) {
    if (!assigns_units(record.type.name())) continue;
    record.arguments.for_each_reference([&](Id unit) { assigned_.insert(unit); });
    has_assignment_ = true;
  }
  UnitLabel label = label_of(instance);
  if (!label.quantity.empty() && !label.name.empty()) units_[std::move(label)].push_back(instance.id());
}

std::set<UnitLabel> UnitCensus::units() const {
  std::set<UnitLabel> labels;
  for (const auto& [label, ids] : units_) {
    if (!has_assignment_ ||
        std::any_of(ids.begin(), ids.end(), [&](Id id) { return assigned_.contains(id); }))
      labels.insert(label);
  }
  return labels;
}

}  // namespace step
