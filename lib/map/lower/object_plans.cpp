#include "map/lower/object_plans.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "express/catalog.hpp"
#include "map/graph/share.hpp"
#include "map/run/distinct.hpp"
#include "map/run/separate.hpp"

namespace step::map {

ObjectPlans::ObjectPlans(Graph& arm, Mapping& mapping, LossCounter& counter)
    : arm_(arm), mapping_(mapping), counter_(counter), reader_(arm) {
  for (const Instance instance : arm.model()) arm.node_of(instance);
  for (const Instance instance : arm.model()) add_object(arm.node_of(instance));
  if (express::is_ap239(mapping.arm().schema().name())) drop_those_that_need_unmapped_objects();
  drop_those_only_lost_attributes_use();
  DistinctLabels labels;
  for (const Node object : objects_) {
    account_for(object);
    if (labels.rename_repeat(arm, object, *plan_of_[object], arm.model()[arm.origin(object)].id()))
      counter_.lose(object, plan_of_[object]->distinct[0]->name);
  }
  standing_for_ = share_equal_nodes(arm, [&](Node object) {
    return plan_of_[object] && plan_of_[object]->shared && !has_placeholder(arm, object);
  });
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
  if (const std::vector<Node> others = separate_object(arm_, object, *plan); !others.empty()) {
    add_object(object);
    for (const Node other : others) add_object(other);
    return;
  }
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

// Only a part of AP239 has routes. An approval of a part and a work order keeps the part, and an approval of
// a work order alone is lost with it.
void ObjectPlans::drop_those_that_need_unmapped_objects() {
  std::unordered_multimap<Node, Node> users;
  std::vector<Node> suspects;
  for (const Node object : objects_) {
    for (const NodeValue value : arm_.values(object))
      value.for_each_node([&](Node used) {
        users.emplace(used, object);
        if (!plan_of_[used]) suspects.push_back(object);
      });
  }
  const auto is_unmapped = [&](NodeValue value) {
    return value.is_node() && value.node() != Graph::missing && !plan_of_[value.node()];
  };
  std::set<std::pair<Node, const Slot*>> cut;
  while (!suspects.empty()) {
    const Node object = suspects.back();
    suspects.pop_back();
    if (!plan_of_[object]) continue;
    bool is_whole = true;
    for (const Slot& slot : arm_.shape(object).slots) {
      const NodeValue value = arm_.get(object, slot.attribute);
      std::vector<NodeValue> members(value.members().begin(), value.members().end());
      if (std::erase_if(members, is_unmapped) == 0 && !is_unmapped(value)) continue;
      const bool has_rest = value.is(Kind::list) && members.size() >= least_members(*slot.type);
      arm_.set(object, slot.attribute, has_rest ? arm_.pool().list(members) : NodeValue());
      cut.emplace(object, &slot);
      is_whole = is_whole && (has_rest || slot.optional);
    }
    if (is_whole) continue;
    plan_of_[object] = nullptr;
    for (auto [user, end] = users.equal_range(object); user != end; ++user) suspects.push_back(user->second);
  }
  for (const auto& [object, slot] : cut)
    if (plan_of_[object]) counter_.lose(object, slot->name);
  std::erase_if(objects_, [&](Node object) { return !plan_of_[object]; });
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
