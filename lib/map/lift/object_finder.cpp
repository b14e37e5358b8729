#include "map/lift/object_finder.hpp"
#include "base/vectors.hpp"
#include "map/run/separate.hpp"

#include <utility>

namespace step::map {

ObjectFinder::ObjectFinder(Graph& mim, Mapping& mapping)
    : classifier_(mim, mapping), reader_(mim, mapping, classifier_, anchors_) {
  PathReader reader(mim, [this](Node node, const Entity& entity) { return classifier_.is(node, entity); });
  for (const Instance instance : mim.model()) {
    const std::vector<const Variant*>& candidates = mapping.candidates(mim.shapes().of(instance));
    if (candidates.empty()) continue;
    const Node anchor = anchors_.emplace_back(mim.node_of(instance));
    append(anchors_, separate_anchor(mim, reader, anchor, mapping.plan(*candidates.back())));
  }
  for (const Node anchor : anchors_) enqueue(anchor);
}

std::span<const Touch> ObjectFinder::trail(const FoundObject& object) const {
  return std::span(reader_.trail).subspan(object.trail_begin, object.trail_end - object.trail_begin);
}

void ObjectFinder::settle() {
  while (!queue_.empty()) {
    const Node anchor = queue_.front();
    queue_.pop_front();
    read(anchor);
    queued_[anchor] = false;
  }
}

void ObjectFinder::rule_out(Node anchor, const Entity& entity) {
  classifier_.rule_out(anchor, entity);
  enqueue(anchor);
  for (std::uint32_t i = std::exchange(first_dependent_[anchor], 0); i != 0; i = dependents_[i].next)
    enqueue(dependents_[i].anchor);
}

void ObjectFinder::read(Node anchor) {
  Match match;
  do {
    reader_.consulted.clear();
    match = classifier_.match(anchor);
  } while (!read(anchor, match.inner, true) || !read(anchor, match.plan, false));
  for (const Node other : reader_.consulted) {
    dependents_.push_back({anchor, first_dependent_[other]});
    first_dependent_[other] = dependents_.size() - 1;
  }
}

bool ObjectFinder::read(Node anchor, const Plan* plan, bool inner) {
  FoundObject object{plan, {}, reader_.trail.size(), 0};
  if (plan) object.reading = reader_.read(anchor, *plan);
  if (object.reading.misfit) {
    reader_.trail.resize(object.trail_begin);
    rule_out(anchor, *object.reading.misfit);
    return false;
  }
  object.trail_end = reader_.trail.size();
  std::uint32_t& place = found_at_[object_key(anchor, inner)];
  if (place != 0) {
    found_[place] = object;
  } else if (plan) {
    place = found_.size();
    found_.push_back(object);
  }
  return true;
}

void ObjectFinder::enqueue(Node anchor) {
  if (!std::exchange(queued_[anchor], true)) queue_.push_back(anchor);
}

}  // namespace step::map
