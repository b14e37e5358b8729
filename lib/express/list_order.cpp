#include "express/list_order.hpp"

#include "express/schema.hpp"

namespace step::express {
namespace {

UnorderedLevels unordered_levels(const Type& type) {
  UnorderedLevels levels = 0;
  const Type* inner = &type.base();
  for (unsigned level = 0; level < 8 && inner->is_aggregate(); ++level, inner = &inner->element->base()) {
    if (inner->kind == TypeKind::set || inner->kind == TypeKind::bag) levels |= 1U << level;
  }
  return levels;
}

std::vector<UnorderedLevels> unordered_levels(std::span<const Slot> slots) {
  std::vector<UnorderedLevels> levels;
  for (std::size_t i = 0; i < slots.size(); ++i) {
    const UnorderedLevels own = unordered_levels(*slots[i].type);
    if (own == 0) continue;
    levels.resize(slots.size());
    levels[i] = own;
  }
  return levels;
}

}  // namespace

ListOrder list_order(const Schema* schema) {
  ListOrder order;
  if (!schema) return order;
  for (const Entity* entity : schema->entities()) {
    std::vector<UnorderedLevels> levels = unordered_levels(entity->slots);
    if (levels.empty()) continue;
    order[Keyword(entity->upper_name)] = {std::move(levels), unordered_levels(entity->own_slots())};
  }
  for (const DefinedType* type : schema->types()) {
    const UnorderedLevels levels = unordered_levels(*type->underlying);
    if (levels != 0) order[Keyword(type->upper_name)].typed = levels;
  }
  return order;
}

}  // namespace step::express
