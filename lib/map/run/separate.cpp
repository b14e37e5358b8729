#include "map/run/separate.hpp"

#include <algorithm>

namespace step::map {
namespace {

// The pairs with a condition that could translate one of the node's constants.
std::vector<const Translation*> pairs_in_question(const Plan& plan, const auto& could_apply) {
  std::vector<const Translation*> pairs;
  for (const AttributePlan& binding : plan.bindings)
    for (const Way& way : binding.ways)
      for (const Translation& pair : way.table)
        if (!pair.only_if.empty() && could_apply(binding, way, pair)) pairs.push_back(&pair);
  return pairs;
}

std::vector<Node> separate_by(Graph& graph, Node node, const Attribute* attribute,
                              const std::function<std::string(NodeValue)>& key_of) {
  const NodeValue whole = graph.get(node, attribute);
  if (whole.members().size() < 2) return {};
  std::vector<std::string> keys;
  std::vector<std::vector<NodeValue>> groups;
  for (const NodeValue member : std::vector(whole.members().begin(), whole.members().end())) {
    const std::string key = key_of(member);
    const auto place = static_cast<std::size_t>(std::ranges::find(keys, key) - keys.begin());
    if (place == keys.size()) keys.push_back(key);
    groups.resize(keys.size());
    groups[place].push_back(member);
  }
  graph.set(node, attribute, graph.pool().list(groups[0]));
  std::vector<Node> copies;
  for (std::size_t i = 1; i < groups.size(); ++i)
    graph.set(copies.emplace_back(graph.clone(node)), attribute, graph.pool().list(groups[i]));
  return copies;
}

}  // namespace

std::vector<Node> separate_object(Graph& arm, Node object, const Plan& plan) {
  const auto has_constant = [&](const AttributePlan& binding, const Way&, const Translation& pair) {
    return equivalent(arm.get(object, binding.slot->attribute), pair.arm);
  };
  if (!plan.separate || pairs_in_question(plan, has_constant).empty()) return {};
  return separate_by(arm, object, plan.separate->slot->attribute, [&](NodeValue member) {
    return member.is_node() ? arm.shape(member.node()).name() : "";
  });
}

std::vector<Node> separate_anchor(Graph& mim, PathReader& reader, Node anchor, const Plan& plan) {
  if (!plan.separate || !plan.separate->always_stored) return {};
  const NodeValue at = NodeValue::reference(anchor);
  const std::vector<const Translation*> pairs =
      pairs_in_question(plan, [&](const AttributePlan&, const Way& way, const Translation& pair) {
        return !way.paths.empty() && equivalent(reader.first(way.paths[0], at), pair.mim);
      });
  if (pairs.empty()) return {};
  const Attribute* attribute = plan.separate->ways[0].paths[0].hops[0].attribute;
  return separate_by(mim, anchor, attribute, [&](NodeValue member) {
    mim.set(anchor, attribute, mim.pool().list({&member, 1}));
    for (const Translation* pair : pairs)
      if (reader.holds(pair->only_if, at)) return to_string(pair->arm);
    return std::string();
  });
}

}  // namespace step::map
