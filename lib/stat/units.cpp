#include "stat/units.hpp"

#include "product/unit_name.hpp"

namespace step {
namespace {

bool assigns_units(std::string_view type) {
  return type == "GLOBAL_UNIT_ASSIGNED_CONTEXT" || type == "IFCUNITASSIGNMENT";
}

}  // namespace

bool UnitCensus::concerns(Keyword type) {
  return product::is_unit_type(type.name()) || assigns_units(type.name());
}

void UnitCensus::add(Instance instance) {
  for (const Record record : instance.records()) {
    if (!assigns_units(record.type.name())) continue;
    record.arguments.for_each_reference([&](Id unit) { assigned_.insert(unit); });
    has_assignment_ = true;
  }
  const product::UnitName unit(instance);
  UnitLabel label{unit.quantity, unit.spelled()};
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
