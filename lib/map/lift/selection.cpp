#include "map/lift/selection.hpp"

#include <algorithm>
#include <utility>

namespace step::map {

void Selection::for_each_object(Node anchor, const auto& visit) {
  for (const bool inner : {false, true})
    if (const Found& object = survey_.found(object_key(anchor, inner)); object.plan) visit(object);
}

Selection::Selection(Graph& mim, Survey& survey) : mim_(mim), survey_(survey), ledger_(mim) {
  find_satellites();
  choose();
  for (const Node anchor : survey_.anchors()) {
    if (!kept_[anchor]) continue;
    for_each_object(anchor, [&](const Found& object) {
      ledger_.carry(anchor);
      ledger_.use_entities(anchor, *object.plan->mim);
      for (const Entity* wider : object.plan->widen) ledger_.use_entities(anchor, mim_.shapes().of(*wider));
      for (const Touch& touch : survey_.trail(object)) ledger_.apply(touch);
    });
  }
  // The instances inside a default are satellites too.
  bool changed = false;
  for (const Node node : ledger_.absorb_defaults()) {
    satellite_[node] = true;
    changed = changed || kept_[node];
  }
  if (changed) choose();
}

bool Selection::is_claimed(Node anchor, Node member) {
  return !claims_.empty() && !referred_to_[anchor] && claims_.contains(pair_key(anchor, member));
}

void Selection::find_satellites() {
  std::unordered_map<Node, std::size_t> claimed_slots;
  for (const Node anchor : survey_.anchors()) {
    for_each_object(anchor, [&](const Found& object) {
      for (const Touch& touch : survey_.trail(object)) {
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
bool Selection::is_wholly_claimed(Node node, std::size_t position) {
  bool all = true;
  mim_.values(node)[position].for_each_node([&](Node member) {
    all = all && (claims_.contains(pair_key(node, member)) || !survey_.found(object_key(member, false)).plan);
  });
  return all;
}

void Selection::choose() {
  kept_ = referred_to_ = NodeMap<char>();
  std::vector<Node> fresh;
  for (const Node anchor : survey_.anchors()) {
    const Plan* plan = survey_.found(object_key(anchor, false)).plan;
    if (plan && !satellite_[anchor] && !plan->needs_a_user) keep(anchor, fresh);
  }
  while (!fresh.empty()) {
    const Node anchor = fresh.back();
    fresh.pop_back();
    const auto refer = [&](Node key) {
      if (key / 2 != anchor) referred_to_[key / 2] = true;
      keep(key / 2, fresh);
    };
    for_each_object(anchor, [&](const Found& object) {
      for (const Datum value : object.reading.values) value.for_each_node(refer);
      for (const Datum value : object.reading.repeats) value.for_each_node(refer);
    });
  }
}

void Selection::keep(Node anchor, std::vector<Node>& fresh) {
  if (survey_.found(object_key(anchor, false)).plan && !std::exchange(kept_[anchor], true))
    fresh.push_back(anchor);
}

}  // namespace step::map
