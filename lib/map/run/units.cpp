#include "map/run/units.hpp"

#include <algorithm>

#include "base/plcs_text.hpp"
#include "base/text.hpp"

namespace step::map {
namespace {

// In the order of Dimensions. Each has an entity KIND_unit in both schemas, and an attribute KIND_exponent.
constexpr std::string_view base_quantities[] = {
    "length",
    "mass",
    "time",
    "electric_current",
    "thermodynamic_temperature",
    "amount_of_substance",
    "luminous_intensity",
};

bool is_named(const Shape& shape, EntityName entity) {
  return std::any_of(shape.entities.begin(), shape.entities.end(),
                     [&](const Entity* own) { return equal_ignoring_case(own->name, entity.text); });
}

bool is_true(NodeValue value) { return value.text() == "T"; }

// What the kind or the conversion factor of a unit implies is not lost with its dimensional_exponents.
void absorb_dimensions(Graph& mim, PathReader& reader, Node unit) {
  const Shape& shape = mim.shape(unit);
  if (shape.leaves.size() == 1 && (is_named(shape, "context_dependent_unit") || shape.entities.size() == 1))
    return;
  const NodeValue exponents = reader.read(unit, "dimensions");
  if (!exponents.is_node()) return;
  for (const Slot& slot : mim.shape(exponents.node()).slots) reader.read(exponents.node(), slot.name);
}

}  // namespace

NodeValue read_unit(Code code, Graph& mim, PathReader& reader, Node unit) {
  const Shape& shape = mim.shape(unit);
  const Entity* si_unit = mim.shapes().schema().find_entity("si_unit");
  const bool is_si = si_unit && shape.is_a(*si_unit);
  if (code == Code::si_unit) {
    absorb_dimensions(mim, reader, unit);
    return NodeValue::boolean(is_si);
  }
  if (!is_si) return {};
  reader.touch_entities(unit, *si_unit);
  std::string name =
      to_lower(reader.read(unit, "prefix").text()) + to_lower(reader.read(unit, "name").text());
  std::replace(name.begin(), name.end(), '_', ' ');
  return mim.pool().copy(Kind::string, name);
}

void absorb_measure_subtypes(Graph& mim, PathReader& reader, Node measure) {
  for (const Entity* leaf : mim.shape(measure).leaves)
    if (leaf->upper_name.ends_with("_MEASURE_WITH_UNIT") && leaf->own_slot_count == 0)
      reader.touch_entities(measure, *leaf);
}

// PLCS names a unit by its class.
std::optional<product::SiUnit> UnitWriter::si_unit_of(Node unit, bool or_symbol) {
  const std::string_view name = arm_.get(unit, "name").text();
  if (!is_placeholder(name)) return product::parse_si_unit(without_library(name), or_symbol);
  if (!classes_) {
    classes_.emplace();
    for (Node node = 1; node < arm_.size(); ++node) {
      const NodeValue assigned = arm_.get(node, "assigned_class");
      if (assigned.is_node())
        arm_.get(node, "items").for_each_node([&](Node item) { classes_->emplace(item, assigned.node()); });
    }
  }
  for (auto [each, end] = classes_->equal_range(unit); each != end; ++each)
    for (const std::string_view attribute : {"name", "id"})
      if (auto si =
              product::parse_si_unit(without_library(arm_.get(each->second, attribute).text()), or_symbol))
        return si;
  return std::nullopt;
}

UnitWriter::Outcome UnitWriter::write(Code code, Node unit, Node anchor) {
  if (code == Code::si_unit) return write_si_unit(unit, anchor);
  const NodeValue name = arm_.get(unit, "name");
  const bool is_si =
      is_true(arm_.get(unit, "si_unit")) && (!is_placeholder(name.text()) || si_unit_of(unit, true));
  if (is_si || name.text().empty()) return Outcome::written;
  // No other named_unit has a place for a name.
  if (!is_named(mim_.shape(anchor), "named_unit") || !add_entity(anchor, "context_dependent_unit"))
    return Outcome::lost;
  set(anchor, "name", name);
  return Outcome::written;
}

UnitWriter::Outcome UnitWriter::write_si_unit(Node unit, Node anchor) {
  const Shape& own = arm_.shape(unit);
  const bool wanted = is_true(arm_.get(unit, "si_unit"));
  const auto si = si_unit_of(unit, true);
  // A class such as Metre_per_second is SI, but is no si_unit of the MIM.
  const bool has_class_only = !si && is_placeholder(arm_.get(unit, "name").text());
  if (!wanted || has_class_only || is_named(own, "Derived_unit") || is_named(own, "Conversion_based_unit") ||
      is_named(own, "Context_dependent_unit")) {
    write_dimensions(unit, anchor);
    return wanted ? Outcome::lost : Outcome::written;
  }
  if (!si || !add_entity(anchor, "si_unit")) return Outcome::refused;
  if (!si->prefix.name.empty())
    set(anchor, "prefix", mim_.pool().copy(Kind::enumeration, to_upper(si->prefix.name)));
  set(anchor, "name", mim_.pool().copy(Kind::enumeration, to_upper(si->name.name)));
  return Outcome::written;
}

void UnitWriter::write_dimensions(Node unit, Node anchor) {
  const Entity* entity = mim_.shapes().schema().find_entity("dimensional_exponents");
  if (!entity || !is_named(mim_.shape(anchor), "named_unit")) return;
  const Node exponents = mim_.add(mim_.shapes().of(*entity), mim_.origin(anchor));
  const Dimensions values = dimensions(unit, 0);
  for (std::size_t i = 0; i < values.size(); ++i)
    set(exponents, AttributeName::computed(std::string(base_quantities[i]) + "_exponent"),
        mim_.pool().real(values[i]));
  set(anchor, "dimensions", NodeValue::reference(exponents));
}

product::Dimensions UnitWriter::dimensions(Node unit, int depth) {
  constexpr int longest_chain = 64;
  if (unit == no_node || depth == longest_chain) return {};
  // Entered at once, so that a unit that is defined by itself ends the search.
  const auto [known, is_new] = dimensions_.try_emplace(unit);
  Dimensions& result = known->second;
  if (!is_new) return result;
  for (std::size_t i = 0; i < result.size(); ++i) {
    if (!is_named(arm_.shape(unit), EntityName::computed(std::string(base_quantities[i]) + "_unit")))
      continue;
    result[i] = 1;
    return result;
  }
  if (const NodeValue factor = arm_.get(unit, "conversion_factor"); factor.is_node())
    return result = dimensions(arm_.get(factor.node(), "unit").node(), depth + 1);
  const NodeValue elements = arm_.get(unit, "elements");
  elements.for_each_node([&](Node element) {
    const Dimensions base = dimensions(arm_.get(element, "base_unit").node(), depth + 1);
    for (std::size_t i = 0; i < base.size(); ++i)
      result[i] += base[i] * arm_.get(element, "exponent").number().value_or(0);
  });
  if (elements || !is_true(arm_.get(unit, "si_unit"))) return result;
  if (const auto si = si_unit_of(unit, true)) result = si->name.dimensions;
  return result;
}

Keyword UnitWriter::measure_type(Node value_with_unit) {
  const NodeValue value = arm_.get(value_with_unit, "value_component");
  const Node unit = arm_.get(value_with_unit, "unit").node();
  if (value.type().name() != "ANY_NUMBER_VALUE" || !value.inner().is(Kind::real) || unit == no_node)
    return {};
  const Dimensions own = dimensions(unit, 0);
  if (own == Dimensions{2}) return Keyword("AREA_MEASURE");
  if (own == Dimensions{3}) return Keyword("VOLUME_MEASURE");
  // Not length: a length_measure would come back as the ARM type of that name.
  for (std::size_t i = 1; i < own.size(); ++i) {
    Dimensions base{};
    base[i] = 1;
    if (own != base) continue;
    const auto si = si_unit_of(unit, false);
    const bool celsius = si && si->name.symbol == "degC";
    return Keyword(celsius ? "CELSIUS_TEMPERATURE_MEASURE" : to_upper(base_quantities[i]) + "_MEASURE");
  }
  return is_named(arm_.shape(unit), "Ratio_unit") ? Keyword("RATIO_MEASURE") : Keyword();
}

bool UnitWriter::add_entity(Node anchor, EntityName name) {
  const Entity* entity = mim_.shapes().schema().find_entity(name.text);
  if (entity) mim_.add_entity(anchor, *entity);
  return entity != nullptr;
}

void UnitWriter::set(Node node, AttributeName attribute, NodeValue value) {
  for (const Slot& slot : mim_.shape(node).slots)
    if (equal_ignoring_case(slot.name, attribute.text)) mim_.set(node, slot.attribute, value);
}

}  // namespace step::map
