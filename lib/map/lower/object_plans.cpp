#include "map/lower/object_plans.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "map/graph/share.hpp"

namespace step::map {

ObjectPlans::ObjectPlans(Graph& arm, Mapping& mapping, LossCounter& counter)
    : arm_(arm), mapping_(mapping), counter_(counter), reader_(arm) {
  for (const Instance instance : arm.model()) arm.node_of(instance);
  for (const Instance instance : arm.model()) add_object(arm.node_of(instance));
  drop_those_only_lost_attributes_use();
  for (const Node object : objects_) account_for(object);
  standing_for_ =
      share_equal_nodes(arm, [&](Node object) { return plan_of_[object] && plan_of_[object]->shared; });
  std::erase_if(objects_, [&](Node object) { return standing_for(object) != object; });
}

const Plan* ObjectPlans::choose(Node object) {
  const std::vector<const Entity*>& leaves = arm_.shape(object).leaves;
  if (leaves.size() == 1) {
    const Variant* variant = choose(object, *leaves[0]);
    return variant ? &mapping_.plan(*variant) : nullptr;
  }
  std::vector<const Variant*> variants;
  for (const Entity* leaf : leaves) {
    variants.push_back(choose(object, *leaf));
    if (!variants.back()) return nullptr;
  }
  return variants.empty() ? nullptr : &mapping_.plan(variants);
}

const Variant* ObjectPlans::choose(Node object, const Entity& leaf) {
  const std::vector<Variant>& variants = mapping_.variants(leaf);
  if (variants.empty()) return nullptr;
  const auto holds = [&](const Condition& when) { return reader_.holds(when, NodeValue::reference(object)); };
  for (const Variant& variant : variants) {
    const std::vector<Condition>& whens = mapping_.plan(variant).whens;
    if (std::all_of(whens.begin(), whens.end(), holds)) return &variant;
  }
  const Instance instance = arm_.model()[arm_.origin(object)];
  throw Error(arm_.model().diagnose(instance,
                                    fmt::format("#{} ({}) has no MIM form: it meets the condition of none",
                                                instance.id(), instance.type_name()),
                                    fmt::format("step-map --explain {} shows the forms", leaf.name)));
}

void ObjectPlans::add_object(Node object) {
  const Plan* plan = choose(object);
  if (!plan) return;
  const std::span<const NodeValue> members =
      plan->split ? arm_.get(object, plan->split).members() : std::span<const NodeValue>();
  const Attribute* split = members.size() > 1 ? plan->split : nullptr;
  for (std::size_t i = 0; i < (split ? members.size() : 1); ++i) {
    const Node piece = i == 0 ? object : arm_.clone(object);
    if (split) arm_.set(piece, split, arm_.pool().list(members.subspan(i, 1)));
    plan_of_[piece] = split ? choose(piece) : plan;
    objects_.push_back(piece);
  }
}

void ObjectPlans::drop_those_only_lost_attributes_use() {
  NodeMap<std::size_t> uses;
  std::vector<Node> suspects;
  const auto for_each_use = [&](Node object, const auto& visit) {
    for (const AttributePlan& binding : plan_of_[object]->bindings)
      arm_.get(object, binding.slot->attribute).for_each_node([&](Node used) {
        visit(used, binding.is_carried());
      });
  };
  for (const Node object : objects_) {
    for_each_use(object, [&](Node used, bool carried) {
      if (carried) ++uses[used];
      if (!carried) suspects.push_back(used);
    });
  }
  while (!suspects.empty()) {
    const Node object = suspects.back();
    suspects.pop_back();
    if (uses[object] > 0 || !plan_of_[object]) continue;
    for_each_use(object, [&](Node used, bool carried) {
      if (carried && --uses[used] == 0) suspects.push_back(used);
    });
    plan_of_[object] = nullptr;
  }
  std::erase_if(objects_, [&](Node object) { return !plan_of_[object]; });
}

void ObjectPlans::account_for(Node object) {
  // A further piece of a split object is no instance of the model.
  if (arm_.reached(arm_.origin(object)) != object) return;
  const Plan& plan = *plan_of_[object];
  std::vector<std::size_t> lost;
  for (std::size_t i = 0; i < plan.bindings.size(); ++i)
    if (!plan.bindings[i].is_carried()) lost.push_back(i);
  counter_.use_all_but(object, lost);
  if (lost.empty()) return;
  // What lifting would supply again is not lost.
  std::vector<Touch> trail;
  PathReader reader(arm_, {}, &trail);
  for (const BoundFill& fill : plan.arm_fills)
    reader.holds(fill.condition, NodeValue::reference(object), PathReader::Purpose::fill);
  for (const Touch& touch : trail) counter_.apply(touch);
}

}  // namespace step::map
