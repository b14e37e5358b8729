#include "map/run/loss_counter.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "map/graph/defaults.hpp"

namespace step::map {
namespace {

constexpr std::uint64_t slot_bit(std::size_t position) {
  return std::uint64_t{1} << std::min<std::size_t>(position, 63);
}
constexpr std::uint32_t leaf_bit(std::size_t position) { return 1U << std::min<std::size_t>(position, 31); }

// Exporters write a blank where they have nothing to say.
bool says_nothing(NodeValue value) {
  value = value.untyped();
  return !value || (value.is(Kind::string) && trim(value.text()).empty()) ||
         (value.is(Kind::list) && value.members().empty());
}

bool is_component_quantity(const Slot& slot) {
  return slot.attribute->owner->upper_name == "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE";
}

bool describes_shape(const Entity* entity) {
  static constexpr std::array<std::string_view, 23> roots{
      "geometric_representation_item",
      "topological_representation_item",
      "shape_representation",
      "definitional_representation",
      "geometric_representation_context",
      "parametric_representation_context",
      "shape_definition_representation",
      "product_definition_shape",
      "shape_representation_relationship",
      "context_dependent_shape_representation",
      "item_defined_transformation",
      "mapped_item",
      "representation_map",
      "uncertainty_measure_with_unit",
      "styled_item",
      "founded_item",
      "colour",
      "presentation_representation",
      "mechanical_design_geometric_presentation_representation",
      "presentation_layer_assignment",
      "pre_defined_curve_font",
      "fill_area_style_colour",
      "invisibility"};
  return entity && (entity->upper_name.starts_with("SURFACE_STYLE_") ||
                    std::ranges::any_of(roots, [&](std::string_view root) { return entity->is_a(root); }));
}

}  // namespace

void LossCounter::apply(const Touch& touch) {
  Account& account = accounts_[touch.node];
  account.carried = true;
  if (touch.what == Touch::What::value) account.values |= slot_bit(touch.position);
  if (touch.what == Touch::What::entity) account.entities |= leaf_bit(touch.position);
  if (touch.member != no_node) members_.insert(pair_key(touch.node, touch.member));
}

void LossCounter::use_entities(Node node, const Shape& known) {
  accounts_[node].is_anchor = true;
  const std::vector<const Entity*>& leaves = graph_.shape(node).leaves;
  for (std::size_t i = 0; i < leaves.size(); ++i)
    if (known.is_a(*leaves[i])) accounts_[node].entities |= leaf_bit(i);
}

void LossCounter::use_all_but(Node node, std::span<const std::size_t> positions) {
  accounts_[node] = {UINT64_MAX, UINT32_MAX, true, true};
  for (const std::size_t position : positions) accounts_[node].values &= ~slot_bit(position);
}

void LossCounter::lose(Node node, std::string_view attribute) {
  const std::vector<const Entity*>& leaves = graph_.shape(node).leaves;
  const auto has_it = [&](const Entity* leaf) { return leaf->find_slot(attribute).has_value(); };
  const Entity* leaf = *std::find_if(leaves.begin(), leaves.end() - 1, has_it);
  ++losses_.values[std::string(leaf->upper_name) + "." + to_lower(attribute)];
}

bool LossCounter::is_used(Node node, std::size_t position) {
  return (accounts_[node].values & slot_bit(position)) != 0;
}

std::vector<Node> LossCounter::absorb_defaults() {
  std::vector<Node> absorbed;
  for (Node node = 1; node < graph_.size(); ++node) {
    if (!accounts_[node].carried) continue;
    const std::vector<Slot>& slots = graph_.shape(node).slots;
    for (std::size_t i = 0; i < slots.size(); ++i) {
      const NodeValue value = graph_.values(node)[i];
      if (is_used(node, i) || slots[i].optional || !value) continue;
      if (is_default(graph_, value, *slots[i].type, absorbed)) accounts_[node].values |= slot_bit(i);
    }
  }
  for (const Node node : absorbed) use_all_but(node, {});
  return absorbed;
}

// A reference to an instance that is itself counted as lost is not counted again.
bool LossCounter::is_lost(Node node, NodeValue value) {
  value = value.untyped();
  if (value.is_node())
    return value.node() == Graph::missing ||
           (accounts_[value.node()].carried && !members_.contains(pair_key(node, value.node())));
  if (!value.is(Kind::list)) return !says_nothing(value);
  return std::any_of(value.members().begin(), value.members().end(),
                     [&](NodeValue member) { return is_lost(node, member); });
}

void LossCounter::count_parts(Node node, Instance instance) {
  const Shape& shape = graph_.shape(node);
  for (std::size_t i = 0; i < shape.slots.size(); ++i)
    if (!is_used(node, i) && is_lost(node, graph_.values(node)[i])) lose(node, shape.slots[i].name);
  for (std::size_t i = 0; i < shape.slots.size(); ++i)
    if (is_component_quantity(shape.slots[i]) && !is_used(node, i) && graph_.values(node)[i])
      ++losses_.quantities;
  // Only an anchor has accounts for its entities: a satellite may be of any subtype.
  const std::uint32_t used = accounts_[node].entities;
  for (std::size_t i = 0; i < shape.leaves.size() && accounts_[node].is_anchor; ++i)
    if ((used & leaf_bit(i)) == 0) ++losses_.subtypes[std::string(shape.leaves[i]->upper_name)];
  for (const Record record : instance.records()) {
    const Entity* entity = graph_.shapes().entity(record.type);
    if (!entity) {
      ++losses_.subtypes[std::string(record.type.name())];
    } else if (record.arguments.size() >
               (instance.is_complex() ? entity->own_slot_count : entity->slots.size())) {
      lose(node, "(beyond the schema)");
    }
  }
}

Losses LossCounter::losses() {
  KeywordMap<std::size_t> simple;
  std::map<std::string, std::pair<Instance, std::size_t>> complex;
  for (const Instance instance : graph_.model()) {
    const Node node = graph_.reached(instance.index());
    if (node != no_node && accounts_[node].carried) {
      count_parts(node, instance);
    } else if (instance.is_complex()) {
      ++complex.try_emplace(instance.type_name(), instance, 0).first->second.second;
    } else {
      ++simple[instance.type()];
    }
  }
  const auto is_shape = [&](Keyword type) { return describes_shape(graph_.shapes().entity(type)); };
  simple.for_each([&](Keyword type, std::size_t count) {
    if (count > 0) (is_shape(type) ? losses_.shapes : losses_.instances)[std::string(type.name())] += count;
  });
  for (const auto& [name, found] : complex) {
    bool has_shape = false;
    for (const Record record : found.first.records()) has_shape |= is_shape(record.type);
    (has_shape ? losses_.shapes : losses_.instances)[name] += found.second;
  }
  return std::move(losses_);
}

}  // namespace step::map
