#pragma once

#include "map/graph/graph.hpp"

namespace step::map {

// Supplies the mandatory values that nothing else has: see "Defaults" in stepkit-mapping(5).
class Defaults {
 public:
  // Instances of the `unshared` entities are made anew for each use.
  Defaults(Graph& graph, std::span<const Entity* const> unshared) : graph_(graph), unshared_(unshared) {}

  void complete(Node node) { complete(node, 0); }

 private:
  void complete(Node node, int depth);
  NodeValue value_of(const Type& type, Index origin, int depth);
  NodeValue instance_of(const Entity& entity, Index origin, int depth);

  Graph& graph_;
  std::span<const Entity* const> unshared_;
  std::unordered_map<const Entity*, Node> instances_;
};

// Whether `value` says no more than the default for `type` would. If so, the instances in it are added to
// `nodes`.
bool is_default(Graph& graph, NodeValue value, const Type& type, std::vector<Node>& nodes);

// The entity itself, or the first of its subtypes that is not abstract.
const Entity& concrete(const Entity& entity);
// The entity to make an instance of for an entity or SELECT type; null if it admits none.
const Entity* first_entity(const Type& type);

}  // namespace step::map
