#include "map/lift/kept_objects.hpp"
#include "map/graph/defaults.hpp"

#include <utility>

namespace step::map {

void KeptObjects::for_each_object(Node anchor, const auto& visit) {
  for (const bool inner : {false, true})
    if (const FoundObject& object = finder_.found(object_key(anchor, inner)); object.plan) visit(object);
}

KeptObjects::KeptObjects(Graph& mim, const Mapping& mapping, ObjectFinder& finder)
    : mim_(mim), finder_(finder), counter_(mim) {
  find_satellites();
  choose();
  for (const Node anchor : finder_.anchors()) {
    if (!kept_[anchor]) continue;
    for_each_object(anchor, [&](const FoundObject& object) {
      counter_.carry(anchor);
      counter_.use_entities(anchor, *object.plan->mim);
      for (const Entity* wider : object.plan->widen) counter_.use_entities(anchor, mim_.shapes().of(*wider));
      for (const Touch& touch : finder_.trail(object)) counter_.apply(touch);
    });
  }
  for (const RequiredInstance& required : mapping.required()) absorb(required);
  // The instances inside a default are satellites too.
  bool changed = false;
  for (const Node node : counter_.absorb_defaults()) {
    satellite_[node] = true;
    changed = changed || kept_[node];
  }
  if (changed) choose();
}

void KeptObjects::absorb(const RequiredInstance& required) {
  PathReader reader(mim_);
  const auto mark = std::span(required.guards).first(required.guards.empty() ? 0 : 1);
  for (const Instance instance : mim_.model()) {
    if (&mim_.shapes().of(instance) != required.shape) continue;
    std::vector<Node> absorbed{mim_.node_of(instance)};
    bool is_blank = true;
    for (const Slot& slot : required.shape->slots)
      is_blank = is_default(mim_, mim_.get(absorbed[0], slot.attribute), *slot.type, absorbed) && is_blank;
    if (mark.empty() ? !is_blank : !reader.passes(mark, NodeValue::reference(absorbed[0]))) continue;
    for (const Node node : absorbed) counter_.use_all_but(node, {});
  }
}

bool KeptObjects::is_claimed(Node anchor, Node member) {
  return !claims_.empty() && !referred_to_[anchor] && claims_.contains(pair_key(anchor, member));
}

void KeptObjects::find_satellites() {
  std::unordered_map<Node, std::size_t> claimed_slots;
  for (const Node anchor : finder_.anchors()) {
    for_each_object(anchor, [&](const FoundObject& object) {
      for (const Touch& touch : finder_.trail(object)) {
        if (touch.node == anchor) continue;
        if (touch.what == Touch::What::satellite) satellite_[touch.node] = true;
        if (touch.what != Touch::What::claim) continue;
        claims_.insert(pair_key(touch.node, touch.member));
        claimed_slots[touch.node] = touch.position;
      }
    });
  }
  for (const auto& [node, position] : claimed_slots)
    if (!is_wholly_claimed(node, position)) satellite_[node] = false;
}

// Members that become nothing give a satellite no reason to be an object.
bool KeptObjects::is_wholly_claimed(Node node, std::size_t position) {
  bool all = true;
  mim_.values(node)[position].for_each_node([&](Node member) {
    all = all && (claims_.contains(pair_key(node, member)) || !finder_.found(object_key(member, false)).plan);
  });
  return all;
}

void KeptObjects::choose() {
  kept_ = referred_to_ = NodeMap<char>();
  std::vector<Node> fresh;
  for (const Node anchor : finder_.anchors()) {
    const Plan* plan = finder_.found(object_key(anchor, false)).plan;
    if (plan && !satellite_[anchor] && !plan->needs_a_user) keep(anchor, fresh);
  }
  while (!fresh.empty()) {
    const Node anchor = fresh.back();
    fresh.pop_back();
    const auto refer = [&](Node key) {
      if (key / 2 != anchor) referred_to_[key / 2] = true;
      keep(key / 2, fresh);
    };
    for_each_object(anchor, [&](const FoundObject& object) {
      for (const NodeValue value : object.reading.values) value.for_each_node(refer);
      for (const NodeValue value : object.reading.repeats) value.for_each_node(refer);
    });
  }
}

void KeptObjects::keep(Node anchor, std::vector<Node>& fresh) {
  if (finder_.found(object_key(anchor, false)).plan && !std::exchange(kept_[anchor], true))
    fresh.push_back(anchor);
}

}  // namespace step::map
