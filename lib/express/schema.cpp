#include "express/schema.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "express/catalog.hpp"
#include "express/dictionary.hpp"
#include "express/resolve/resolve.hpp"

namespace step::express {
namespace {

// Present names win over first names. Among equals the last wins, which belongs to the lower entity.
const Slot* find_named_slot(std::span<const Slot> slots, std::string_view name) {
  const std::size_t dot = name.find('.');
  const std::string_view entity = dot == std::string_view::npos ? "" : name.substr(0, dot);
  name.remove_prefix(dot + 1);
  const auto in_entity = [&](const Slot& slot) {
    return entity.empty() || same_name(slot.attribute->owner->name, entity) ||
           same_name(slot.effective->owner->name, entity);
  };
  const Slot* found = nullptr;
  for (const Slot& slot : slots)
    if (same_name(slot.name, name) && in_entity(slot) &&
        (!found || slot.attribute->owner->is_a(*found->attribute->owner)))
      found = &slot;
  for (const Slot& slot : slots)
    if (!found && same_name(slot.attribute->name, name) && in_entity(slot)) found = &slot;
  return found;
}

std::string on_one_line(std::string_view text) {
  std::string line;
  for (const char c : text)
    if (!is_space(c) || !line.ends_with(' ')) line += is_space(c) ? ' ' : to_lower(c);
  return line;
}

Layout make_layout(std::span<const Entity* const> parts) {
  Layout layout;
  for (const Entity* part : parts)
    layout.entities.insert(layout.entities.end(), part->lineage.begin(), part->lineage.end());
  std::sort(layout.entities.begin(), layout.entities.end(), [](const Entity* a, const Entity* b) {
    return std::pair(a->upper_name, a->index) < std::pair(b->upper_name, b->index);
  });
  layout.entities.erase(std::unique(layout.entities.begin(), layout.entities.end()), layout.entities.end());
  for (const Entity* part : parts) append_own_slots(*part, layout.slots, layout.computed);
  for (const Entity* entity : layout.entities) {
    if (std::find(parts.begin(), parts.end(), entity) == parts.end())
      append_own_slots(*entity, layout.slots, layout.computed);
    if (std::none_of(parts.begin(), parts.end(),
                     [&](const Entity* part) { return part != entity && part->is_a(*entity); }))
      layout.leaves.push_back(entity);
  }
  std::vector<const Entity*> top_down = layout.entities;
  std::stable_sort(top_down.begin(), top_down.end(),
                   [](const Entity* a, const Entity* b) { return a->lineage.size() < b->lineage.size(); });
  for (const Entity* entity : top_down) apply_redeclarations(*entity, layout.slots, layout.computed);
  std::size_t first = 0;
  for (const Entity* part : parts) {
    layout.parts.push_back({part, std::span(layout.slots).subspan(first, part->own_slot_count)});
    first += part->own_slot_count;
  }
  return layout;
}

}  // namespace

const Type& Type::base() const {
  const Type* type = this;
  while (type->defined) type = type->defined->underlying;
  return *type;
}

bool Type::accepts(const Entity& candidate) const {
  const Type& type = base();
  if (type.entity) return candidate.is_a(*type.entity);
  if (type.kind != TypeKind::select) return type.kind >= TypeKind::generic;
  const auto members = type.choices->entities;
  return std::find_first_of(members.begin(), members.end(), candidate.lineage.begin(),
                            candidate.lineage.end()) != members.end();
}

bool Type::can_refer_to(const Entity& candidate) const {
  // A select may hold aggregates of itself.
  std::vector<const Type*> reached{this};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const Type& type = reached[i]->base();
    if (type.accepts(candidate)) return true;
    if (type.element) reached.push_back(type.element);
    if (!type.choices) continue;
    for (const DefinedType* member : type.choices->types)
      if (std::find(reached.begin(), reached.end(), member->underlying) == reached.end())
        reached.push_back(member->underlying);
  }
  return false;
}

std::string Type::to_string() const {
  static constexpr std::string_view keywords[] = {
      "INTEGER",     "REAL",   "NUMBER", "BOOLEAN", "LOGICAL", "STRING",
      "BINARY",      "ARRAY",  "LIST",   "SET",     "BAG",     "AGGREGATE",
      "ENUMERATION", "SELECT", "",       "",        "GENERIC", "GENERIC_ENTITY"};
  if (entity) return to_lower(entity->name);
  if (defined) return to_lower(defined->name);
  std::string result(keywords[static_cast<int>(kind)]);
  if (element) {
    if (!lower.text.empty())
      result += fmt::format(" [{}:{}]", on_one_line(lower.text), on_one_line(upper.text));
    return fmt::format("{} OF {}{}{}", result, optional_elements ? "OPTIONAL " : "", unique ? "UNIQUE " : "",
                       element->to_string());
  }
  if (choices) {
    std::vector<std::string> names;
    for (const std::string_view item : choices->items) names.push_back(to_lower(item));
    for (const Declaration* member : choices->members) names.push_back(to_lower(member->name));
    return fmt::format("{}{} ({})", result, kind == TypeKind::enumeration ? " OF" : "", join(names, ", "));
  }
  return upper.text.empty() ? result
                            : fmt::format("{}({}){}", result, on_one_line(upper.text), fixed ? " FIXED" : "");
}

bool DefinedType::is_a(const DefinedType& other) const {
  for (const DefinedType* type = this; type; type = type->underlying->defined)
    if (type == &other) return true;
  return false;
}

bool Entity::is_a(std::string_view entity_name) const {
  return std::any_of(lineage.begin(), lineage.end(),
                     [&](const Entity* ancestor) { return same_name(ancestor->name, entity_name); });
}

std::optional<std::size_t> Entity::find_slot(std::string_view attribute_name) const {
  const Slot* slot = find_named_slot(slots, attribute_name);
  return slot ? std::optional<std::size_t>(slot - slots.data()) : std::nullopt;
}

const Slot* Entity::find_attribute(std::string_view attribute_name) const {
  const Slot* stored = find_named_slot(slots, attribute_name);
  const Slot* other = find_named_slot(computed, attribute_name);
  return !stored || (other && other->attribute->owner->is_a(*stored->attribute->owner)) ? other : stored;
}

bool Layout::is_a(const Entity& other) const {
  return std::find(entities.begin(), entities.end(), &other) != entities.end();
}

std::optional<Layout::Place> Layout::find_slot(std::string_view attribute_name) const {
  const Slot* slot = find_named_slot(slots, attribute_name);
  if (!slot) return std::nullopt;
  std::size_t position = slot - slots.data();
  for (std::size_t part = 0; part < parts.size(); position -= parts[part++].slots.size())
    if (position < parts[part].slots.size()) return Place{part, position};
  return std::nullopt;
}

Schema::Schema(std::unique_ptr<Dictionary> dictionary) : dictionary_(std::move(dictionary)) {}
Schema::~Schema() = default;

std::span<const SchemaUnit* const> Schema::units() const { return dictionary_->units; }
bool Schema::is_built_in() const { return node_of(root()).built_in; }
bool Schema::is_cad_core() const { return is_built_in() && same_name(name(), "cad_core"); }
bool Schema::is_stand_in() const { return is_cad_core() || (is_built_in() && is_ap239(name())); }

const Declaration* Schema::find(std::string_view name) const {
  const auto find_long_name = [&](std::string_view long_name) {
    const Declaration* implicit = nullptr;
    for (auto at = dictionary_->first_binding.get(long_name); at != 0; at = dictionary_->bindings[at].next) {
      const Declaration* declaration = dictionary_->bindings[at].declaration;
      if (!declaration || !declaration->in_schema) continue;
      if (node_of(root()).visible.contains(at)) return declaration;
      implicit = declaration;
    }
    return implicit;
  };
  if (const Declaration* declaration = find_long_name(name)) return declaration;
  const std::string_view long_name = expand_short_name(name);
  return long_name.empty() ? nullptr : find_long_name(long_name);
}

const Entity* Schema::find_entity(std::string_view name) const { return as_entity(find(name)); }
const DefinedType* Schema::find_type(std::string_view name) const { return as_defined_type(find(name)); }
const Declaration* Schema::find_in(const SchemaUnit& unit, std::string_view name) const {
  return dictionary_->find(unit, name);
}

std::span<const Entity* const> Schema::entities() const { return dictionary_->entities; }
std::span<const DefinedType* const> Schema::types() const { return dictionary_->types; }
std::span<const Algorithm* const> Schema::rules() const { return dictionary_->rules; }
std::span<const SubtypeConstraint* const> Schema::constraints() const { return dictionary_->constraints; }
std::size_t Schema::entity_count() const { return dictionary_->all_entities.size(); }

const Layout& Schema::layout(std::span<const Entity* const> parts) const {
  const std::lock_guard lock(dictionary_->layout_mutex);
  const auto [entry, is_new] = dictionary_->layouts.try_emplace(std::vector(parts.begin(), parts.end()));
  if (is_new) entry->second = make_layout(parts);
  return entry->second;
}

std::string Schema::suggest(std::string_view name) const {
  std::vector<std::string_view> names;
  for (const Entity* entity : entities()) names.push_back(entity->name);
  for (const DefinedType* type : types()) names.push_back(type->name);
  return did_you_mean(name, names);
}

}  // namespace step::express
