#include "map/graph/defaults.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace step::map {
namespace {

// A schema can demand an endless chain of instances.
constexpr int deepest_default = 8;
constexpr std::size_t longest_default = 64;

NodeValue simple_default(const Type& base) {
  switch (base.kind) {
    case TypeKind::string: return NodeValue::string("");
    case TypeKind::integer: return NodeValue::simple(Kind::integer, "0");
    case TypeKind::real:
    case TypeKind::number: return NodeValue::simple(Kind::real, "0.");
    case TypeKind::boolean:
    case TypeKind::logical: return NodeValue::boolean(false);
    case TypeKind::binary: return NodeValue::simple(Kind::binary, "0");
    default: return {};
  }
}

bool is_blank(Graph& graph, NodeValue value, const Type& type, std::vector<Node>& nodes, int depth);

bool is_blank_instance(Graph& graph, Node node, const Type& type, std::vector<Node>& nodes, int depth) {
  const Shape& shape = graph.shape(node);
  const Entity* entity = first_entity(type);
  if (!entity || depth == deepest_default || &shape != &graph.shapes().of(concrete(*entity))) return false;
  for (std::size_t i = 0; i < shape.slots.size(); ++i) {
    const NodeValue held = graph.values(node)[i];
    if (held && (shape.slots[i].optional || !is_blank(graph, held, *shape.slots[i].type, nodes, depth + 1)))
      return false;
  }
  nodes.push_back(node);
  return true;
}

bool is_blank(Graph& graph, NodeValue value, const Type& type, std::vector<Node>& nodes, int depth) {
  const Type& base = type.base();
  if (value.is_node()) return is_blank_instance(graph, value.node(), base, nodes, depth);
  if (base.kind == TypeKind::select) {
    const auto& types = base.choices->types;
    return !types.empty() && is_blank(graph, value.untyped(), types[0]->base(), nodes, depth);
  }
  if (base.kind == TypeKind::enumeration)
    return !base.choices->items.empty() && equal_ignoring_case(value.text(), base.choices->items[0]);
  if (!base.is_aggregate()) return equivalent(value, simple_default(base));
  const std::span<const NodeValue> members = value.members();
  return value.is(Kind::list) && members.size() <= least_members(base) &&
         std::all_of(members.begin(), members.end(),
                     [&](NodeValue member) { return is_blank(graph, member, *base.element, nodes, depth); });
}

}  // namespace

void Defaults::complete(Node node, int depth) {
  for (const Slot& slot : graph_.shape(node).slots) {
    if (slot.optional || slot.derived || graph_.get(node, slot.attribute)) continue;
    graph_.set(node, slot.attribute, value_of(*slot.type, graph_.origin(node), depth));
  }
}

NodeValue Defaults::value_of(const Type& type, Index origin, int depth) {
  const Type& base = type.base();
  if (depth == deepest_default) return {};
  if (const Entity* entity = first_entity(base)) return instance_of(concrete(*entity), origin, depth);
  if (base.is_aggregate()) {
    std::vector<NodeValue> members(std::min(least_members(base), longest_default));
    for (NodeValue& member : members) member = value_of(*base.element, origin, depth);
    return graph_.pool().list(members);
  }
  if (base.kind == TypeKind::select && !base.choices->types.empty()) {
    const DefinedType& first = *base.choices->types[0];
    return graph_.pool().typed(Keyword(first.upper_name), value_of(first.base(), origin, depth + 1));
  }
  if (base.kind == TypeKind::enumeration && !base.choices->items.empty())
    return graph_.pool().copy(Kind::enumeration, to_upper(base.choices->items[0]));
  return simple_default(base);
}

NodeValue Defaults::instance_of(const Entity& entity, Index origin, int depth) {
  if (const auto known = instances_.find(&entity); known != instances_.end())
    return NodeValue::reference(known->second);
  const Node node = graph_.add(graph_.shapes().of(entity), origin);
  if (std::none_of(unshared_.begin(), unshared_.end(), [&](const Entity* own) { return entity.is_a(*own); }))
    instances_.emplace(&entity, node);
  complete(node, depth + 1);
  return NodeValue::reference(node);
}

bool is_default(Graph& graph, NodeValue value, const Type& type, std::vector<Node>& nodes) {
  const std::size_t before = nodes.size();
  if (is_blank(graph, value, type, nodes, 0)) return true;
  nodes.resize(before);
  return false;
}

const Entity& concrete(const Entity& entity) {
  if (!entity.abstract) return entity;
  for (const Entity* subtype : entity.subtypes)
    if (const Entity& found = concrete(*subtype); !found.abstract) return found;
  return entity;
}

const Entity* first_entity(const Type& type) {
  const Type& base = type.base();
  if (base.kind == TypeKind::select && !base.choices->entities.empty()) return base.choices->entities[0];
  return base.kind == TypeKind::entity ? base.entity : nullptr;
}

}  // namespace step::map
