#include "map/lower/anchors.hpp"

namespace step::map {

Anchors::Anchors(Graph& arm, Graph& mim, ObjectPlans& plans) : arm_(arm), mim_(mim), plans_(plans) {
  NodeMap<char> has_owner;
  for (const Node object : plans.objects())
    if (const Node inner = inner_of(object); inner != no_node) has_owner[inner] = true;
  for (const Node object : plans.objects())
    if (!has_owner[object]) own_anchor_[object] = add(object);
}

Node Anchors::inner_of(Node object) {
  const Plan* plan = plans_.plan(object);
  const NodeValue value = plan && plan->self ? arm_.get(object, plan->self->slot->attribute) : NodeValue();
  if (!value.is_node()) return no_node;
  const Node inner = plans_.standing_for(value.node());
  const Plan* inner_plan = plans_.plan(inner);
  return inner_plan && !inner_plan->self && inner_plan->arm->fits(*plan->self->slot->type) ? inner : no_node;
}

Node Anchors::add(Node object) {
  const Plan* plan = plans_.plan(object);
  const Node anchor = mim_.add(*plan->mim, arm_.origin(object));
  first_job_[anchor] = jobs_.size();
  jobs_.push_back({object, anchor, plan, false});
  const Node inner = inner_of(object);
  if (inner == no_node) return anchor;
  for (const Entity* leaf : plans_.plan(inner)->mim->leaves) mim_.add_entity(anchor, *leaf);
  jobs_.push_back({inner, anchor, plans_.plan(inner), true});
  if (shared_anchor_[inner] == no_node) shared_anchor_[inner] = anchor;
  return anchor;
}

Node Anchors::of(Node object, const Type& type) {
  object = plans_.standing_for(object);
  if (!plans_.plan(object)) return no_node;
  // Where the attribute admits the owner too, a reference to their anchor would be read as one to the owner.
  const Node shared = shared_anchor_[object];
  if (shared != no_node && !job_at(shared)->plan->arm->fits(type)) return shared;
  if (own_anchor_[object] == no_node) own_anchor_[object] = add(object);
  return own_anchor_[object];
}

bool Anchors::is(Node anchor, const Entity& entity) {
  for (std::size_t i = first_job_[anchor]; i < jobs_.size() && jobs_[i].anchor == anchor; ++i)
    if (jobs_[i].plan->arm->is_a(entity)) return true;
  return false;
}

Node Anchors::copy(Node anchor) {
  const Node made = add(jobs_[first_job_[anchor]].object);
  for (const Entity* leaf : mim_.shape(anchor).leaves) mim_.add_entity(made, *leaf);
  return made;
}

}  // namespace step::map
