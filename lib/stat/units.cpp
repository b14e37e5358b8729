#include "stat/units.hpp"

#include "product/unit_name.hpp"

namespace step {
namespace {

bool assigns_units(std::string_view type) {
  return type == "GLOBAL_UNIT_ASSIGNED_CONTEXT" || type == "IFCUNITASSIGNMENT";
}

bool is_shape(std::string_view type) {
  return type.ends_with("SHAPE_REPRESENTATION") && type != "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION";
}

}  // namespace

bool UnitCensus::concerns(Keyword type) {
  return product::is_unit_type(type.name()) || assigns_units(type.name()) || is_shape(type.name());
}

void UnitCensus::add(Instance instance) {
  static const Keyword geometric("GEOMETRIC_REPRESENTATION_CONTEXT");
  static const Keyword representation("REPRESENTATION");
  for (const Record record : instance.records()) {
    if (is_shape(record.type.name())) {
      const Value context =
          (instance.is_complex() ? instance.arguments_of(representation) : record.arguments)[2];
      if (const std::optional<Id> id = context.reference()) shape_contexts_.insert(*id);
      has_shapes_ = true;
      return;
    }
    if (!assigns_units(record.type.name())) continue;
    contexts_.push_back(
        {instance.id(),
         record.type.name().starts_with("IFC") || instance.arguments_of(geometric).is(Kind::list),
         {}});
    record.arguments.for_each_reference([&](Id unit) { contexts_.back().units.push_back(unit); });
    return;
  }
  const product::UnitName unit(instance);
  if (unit.is_recognised && !unit.quantity.empty() && !unit.name.empty())
    units_[{unit.quantity, unit.spelled()}].push_back(instance.id());
}

std::set<UnitLabel> UnitCensus::assigned_by(const std::function<bool(const UnitContext&)>& counts) const {
  IdSet assigned;
  for (const UnitContext& context : contexts_) {
    if (counts(context))
      for (const Id unit : context.units) assigned.insert(unit);
  }
  std::set<UnitLabel> labels;
  for (const auto& [label, ids] : units_)
    if (std::ranges::any_of(ids, [&](Id id) { return assigned.contains(id); })) labels.insert(label);
  return labels;
}

std::set<UnitLabel> UnitCensus::units() const {
  if (!contexts_.empty()) return assigned_by([](const UnitContext&) { return true; });
  std::set<UnitLabel> labels;
  for (const auto& entry : units_) labels.insert(entry.first);
  return labels;
}

std::set<std::string> UnitCensus::geometry_lengths() const {
  const auto has_shape = [&](const UnitContext& context) { return shape_contexts_.contains(context.id); };
  std::set<std::string> names;
  // The geometry has no unit then, and that of a density, say, is no substitute.
  if (has_shapes_ && std::ranges::none_of(contexts_, has_shape) &&
      std::ranges::none_of(contexts_, &UnitContext::is_geometric))
    return names;
  for (const UnitLabel& unit : std::ranges::any_of(contexts_, has_shape) ? assigned_by(has_shape)
                               : std::ranges::any_of(contexts_, &UnitContext::is_geometric)
                                   ? assigned_by(&UnitContext::is_geometric)
                                   : units())
    if (unit.quantity == "length") names.insert(unit.name);
  return names;
}

}  // namespace step
