#include "map/lift/classifier.hpp"

#include <algorithm>

namespace step::map {
namespace {

// A condition may ask what another instance becomes, and so on down a chain as long as the file.
constexpr int deepest_question = 64;

// Whether `variant` can be a further leaf of a complex ARM instance: it is of the same family as those
// chosen, and accounts for a MIM entity that they do not.
bool complements(const Variant& variant, const Plan& chosen, const Shape& arm) {
  const auto is_new = [&](const Entity* leaf) { return !chosen.mim->is_a(*leaf); };
  const auto is_related = [&](const Entity* leaf) {
    return leaf->is_a(*variant.entity) || variant.entity->is_a(*leaf);
  };
  return std::any_of(variant.mim->leaves.begin(), variant.mim->leaves.end(), is_new) &&
         arm.has_ancestor_of(*chosen.arm) &&
         std::none_of(chosen.arm->leaves.begin(), chosen.arm->leaves.end(), is_related);
}

}  // namespace

Classifier::Classifier(Graph& mim, Mapping& mapping)
    : mim_(mim),
      mapping_(mapping),
      reader_(mim, [this](Node node, const Entity& entity) { return is(node, entity); }) {}

Match Classifier::match(Node node) {
  if (states_[node] != State::unknown || depth_ == deepest_question) return matches_[node];
  states_[node] = State::deciding;
  ++depth_;
  Match found{choose(node), nullptr};
  if (found.plan && found.plan->self) found.inner = choose_inner(node, *found.plan);
  --depth_;
  states_[node] = State::decided;
  return matches_[node] = found;
}

bool Classifier::is(Node node, const Entity& entity) {
  const Match found = match(node);
  return (found.plan && found.plan->arm->is_a(entity)) || (found.inner && found.inner->arm->is_a(entity));
}

void Classifier::rule_out(Node node, const Entity& entity) {
  exclusions_.push_back({&entity, last_exclusion_[node]});
  last_exclusion_[node] = exclusions_.size() - 1;
  states_[node] = State::unknown;
  matches_[node] = {};
}

bool Classifier::matches(Node node, const Variant& variant) {
  for (std::uint32_t i = last_exclusion_[node]; i != 0; i = exclusions_[i].earlier)
    if (exclusions_[i].entity == variant.entity) return false;
  return reader_.passes(mapping_.plan(variant).guards, NodeValue::reference(node));
}

const Plan* Classifier::choose(Node node) {
  const Plan* chosen = nullptr;
  for (const Variant* variant : mapping_.candidates(mim_.shape(node))) {
    if (chosen && !complements(*variant, *chosen, mapping_.arm().of(*variant->entity))) continue;
    if (!matches(node, *variant)) continue;
    if (chosen) {
      std::vector<const Variant*> variants = chosen->variants;
      variants.push_back(variant);
      chosen = &mapping_.plan(variants);
    } else {
      chosen = &mapping_.plan(*variant);
    }
    if (chosen->mim == &mim_.shape(node)) break;
  }
  return chosen;
}

// What the anchor has beyond the attribute's own entity belongs to the outer object, so the least match wins.
const Plan* Classifier::choose_inner(Node node, const Plan& outer) {
  const std::vector<const Variant*>& candidates = mapping_.candidates(mim_.shape(node));
  const Variant* least = nullptr;
  for (const Variant* variant : candidates) {
    if (!outer.self->slot->type->accepts(*variant->entity) || mapping_.plan(*variant).self) continue;
    if (least && least->entity->lineage.size() <= variant->entity->lineage.size()) continue;
    if (matches(node, *variant)) least = variant;
  }
  return least ? &mapping_.plan(*least) : nullptr;
}

}  // namespace step::map
