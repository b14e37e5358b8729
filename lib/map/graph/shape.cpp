#include "map/graph/shape.hpp"

#include <algorithm>

namespace step::map {

bool Shape::fits(const Type& type) const {
  return std::any_of(leaves.begin(), leaves.end(), [&](const Entity* leaf) { return type.accepts(*leaf); });
}

bool Shape::has_ancestor_of(const Shape& other) const {
  return std::any_of(entities.begin(), entities.end(), [&](const Entity* own) { return other.is_a(*own); });
}

std::string Shape::name() const {
  std::string text;
  for (const Entity* leaf : leaves) text.append(text.empty() ? "" : " + ").append(leaf->name);
  return text;
}

const Shape& ShapeTable::of(const std::vector<const Entity*>& entities) {
  if (const auto known = by_request_.find(entities); known != by_request_.end()) return *known->second;
  Shape made;
  if (!entities.empty()) {
    std::vector<const Entity*> distinct;
    for (const Entity* entity : entities)
      if (std::find(distinct.begin(), distinct.end(), entity) == distinct.end()) distinct.push_back(entity);
    const express::Layout& layout = schema_.layout(schema_.layout(distinct).entities);
    made = {layout.entities, layout.leaves, layout.slots};
    if (made.leaves.size() == 1)
      made.slots.assign(made.leaves[0]->slots.begin(), made.leaves[0]->slots.end());
  }
  made.index = by_leaves_.size();
  const Shape& shape = by_leaves_.try_emplace(made.leaves, made).first->second;
  by_request_.emplace(entities, &shape);
  return shape;
}

const Shape& ShapeTable::of(const Entity& entity) {
  const Shape*& shape = simple_[entity.index];
  if (!shape) shape = &of(std::vector{&entity});
  return *shape;
}

const Shape& ShapeTable::of(Instance instance) {
  request_.clear();
  for (const Record record : instance.records())
    if (const Entity* known = entity(record.type)) request_.push_back(known);
  return request_.size() == 1 ? of(*request_[0]) : of(request_);
}

const Shape& ShapeTable::with(const Shape& shape, const Entity& entity) {
  if (shape.is_a(entity)) return shape;
  request_ = shape.leaves;
  request_.push_back(&entity);
  return of(request_);
}

const Type& member_type(const Type& type) { return type.base().is_aggregate() ? *type.base().element : type; }

std::size_t least_members(const Type& type) {
  const Type& base = type.base();
  const std::int64_t lower = base.lower.value.value_or(0);
  if (base.kind != TypeKind::array) return std::max<std::int64_t>(lower, 0);
  return base.upper.value ? std::max<std::int64_t>(*base.upper.value - lower + 1, 0) : 0;
}

}  // namespace step::map
