#include "map/run/hop_writer.hpp"

#include "map/graph/defaults.hpp"

namespace step::map {

void HopWriter::pin(Node node) {
  if (roles_[node] == Role::satellite) roles_[node] = Role::pinned;
}

std::vector<Node> HopWriter::neighbours(Node from, const Hop& hop) {
  std::vector<Node> found;
  if (!hop.backward) {
    graph_.get(from, hop.attribute).for_each_node([&](Node node) { found.push_back(node); });
    return found;
  }
  for (const Node user : graph_.users(from, hop.attribute))
    if (graph_.shape(user).is_a(*hop.user)) found.push_back(user);
  return found;
}

Node HopWriter::create(Node from, const Hop& hop) {
  std::vector<const Entity*> entities;
  if (hop.backward) entities.push_back(hop.user);
  if (!hop.backward && hop.type->base().kind == TypeKind::entity) entities.push_back(hop.type->base().entity);
  for (const Guard& guard : hop.guards)
    if (guard.form == Guard::Form::entity || guard.form == Guard::Form::exact_entity)
      entities.push_back(guard.entity);
  if (entities.empty()) entities.push_back(first_entity(*hop.type));
  if (!entities[0]) return no_node;
  const Shape* shape =
      entities.size() == 1 ? &graph_.shapes().of(*entities[0]) : &graph_.shapes().of(entities);
  if (shape->leaves.size() == 1) shape = &graph_.shapes().of(concrete(*shape->leaves[0]));
  const Node made = graph_.add(*shape, graph_.origin(from));
  // A satellite that has satellites of its own says more than its values do.
  if (hop.backward) pin(from);
  return link(from, hop, NodeValue::reference(made)) ? made : no_node;
}

bool HopWriter::link(Node from, const Hop& hop, NodeValue value) {
  const Node owner = hop.backward ? value.node() : from;
  if (hop.backward) value = NodeValue::reference(from);
  if (!graph_.shape(owner).position(hop.attribute)) return false;
  if (hop.members || (hop.backward && hop.in_aggregate)) {
    graph_.append(owner, hop.attribute, value, hop.container);
    return true;
  }
  if (const NodeValue held = graph_.get(owner, hop.attribute)) return equivalent(held, value);
  graph_.set(owner, hop.attribute, value);
  return true;
}

}  // namespace step::map
