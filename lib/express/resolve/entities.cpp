#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "express/resolve/resolve.hpp"

namespace step::express {
namespace {

class EntityResolver {
 public:
  explicit EntityResolver(Dictionary& dictionary)
      : dictionary_(dictionary), open_(dictionary.all_entities.size()) {}

  void run() {
    for (EntityNode* entity : dictionary_.all_entities) resolve(*entity, 0);
    for (EntityNode* entity : dictionary_.all_entities)
      for (const AttributeLink& link : links_of(*entity))
        if (link.is_inverse_target) link_inverse(*entity, link);
    for (AlgorithmNode* rule : dictionary_.all_rules)
      rule->entities = require_entities(*rule->unit, rule->entity_names);
    for (ConstraintNode* constraint : dictionary_.all_constraints) {
      if (!constraint->entity_name.empty())
        constraint->entity = require_entity(dictionary_, *constraint->unit, constraint->entity_name);
      constraint->total_over = require_entities(*constraint->unit, constraint->total_over_names);
    }
  }

 private:
  std::span<const AttributeLink> links_of(const EntityNode& entity) {
    return std::span(dictionary_.attribute_links)
        .subspan(entity.first_link, entity.end_link - entity.first_link);
  }

  std::span<const Entity*> require_entities(const SchemaUnit& unit, std::span<const std::string_view> names) {
    const auto entities = dictionary_.arena.allocate<const Entity*>(names.size());
    std::size_t count = 0;
    for (const std::string_view name : names)
      if (const Entity* entity = require_entity(dictionary_, unit, name)) entities[count++] = entity;
    return entities.first(count);
  }

  void resolve(EntityNode& entity, std::size_t depth) {
    if (!entity.lineage.empty()) return;
    open_[entity.index] = true;
    const auto supertypes = require_entities(*entity.unit, entity.supertype_names);
    std::size_t count = 0;
    for (const Entity* supertype : supertypes) {
      if (open_[supertype->index]) {
        dictionary_.add_error(*entity.unit, entity.name,
                              fmt::format("entity '{}' is its own supertype", entity.name));
      } else if (depth == Dictionary::most_supertypes) {
        report_too_many_supertypes(entity);
      } else {
        resolve(node_of(*supertype), depth + 1);
        supertypes[count++] = supertype;
      }
    }
    open_[entity.index] = false;
    entity.supertypes = supertypes.first(count);
    trace_lineage(entity);
    for (const AttributeLink& link : links_of(entity))
      if (!link.is_inverse_target) link_redeclaration(entity, link);
    lay_out(entity);
  }

  void report_too_many_supertypes(const Entity& entity) {
    dictionary_.add_error(
        *entity.unit, entity.name,
        fmt::format("more than {} supertypes above or below '{}'", Dictionary::most_supertypes, entity.name));
  }

  void trace_lineage(EntityNode& entity) {
    lineage_.clear();
    for (const Entity* supertype : entity.supertypes) {
      const bool is_first = lineage_.empty();
      for (const Entity* ancestor : supertype->lineage)
        if (is_first || std::find(lineage_.begin(), lineage_.end(), ancestor) == lineage_.end())
          lineage_.push_back(ancestor);
      if (lineage_.size() <= Dictionary::most_supertypes) continue;
      report_too_many_supertypes(entity);
      lineage_.clear();
      entity.supertypes = {};
      break;
    }
    lineage_.push_back(&entity);
    entity.lineage = dictionary_.arena.copy(lineage_);
  }

  void lay_out(EntityNode& entity) {
    if (entity.attributes.empty() && entity.supertypes.size() == 1) {
      entity.slots = entity.supertypes.front()->slots;
      entity.computed = entity.supertypes.front()->computed;
      return;
    }
    stored_.clear();
    computed_.clear();
    for (const Entity* ancestor : entity.lineage) {
      const std::size_t inherited = stored_.size();
      append_own_slots(*ancestor, stored_, computed_);
      entity.own_slot_count = static_cast<std::uint32_t>(stored_.size() - inherited);
      apply_redeclarations(*ancestor, stored_, computed_);
    }
    entity.slots = dictionary_.arena.copy(stored_);
    entity.computed = dictionary_.arena.copy(computed_);
  }

  const Slot* require_attribute(const SchemaUnit& unit, const Entity& entity, std::string_view name) {
    if (const Slot* slot = entity.find_attribute(name)) return slot;
    std::vector<std::string_view> names;
    for (const auto slots : {entity.slots, entity.computed})
      for (const Slot& slot : slots) names.push_back(slot.name);
    dictionary_.add_error(unit, name, fmt::format("entity '{}' has no attribute '{}'", entity.name, name),
                          did_you_mean(name, names));
    return nullptr;
  }

  void link_redeclaration(const EntityNode& entity, const AttributeLink& link) {
    const Entity* supertype = as_entity(dictionary_.find(*entity.unit, link.entity));
    // A supertype that is interfaced only implicitly has no visible name.
    for (const Entity* ancestor : entity.lineage)
      if (!supertype && same_name(ancestor->name, link.entity)) supertype = ancestor;
    if (!supertype || supertype == &entity || !entity.is_a(*supertype))
      return dictionary_.add_error(*entity.unit, link.entity,
                                   fmt::format("'{}' is not a supertype of '{}'", link.entity, entity.name));
    if (const Slot* slot = require_attribute(*entity.unit, *supertype, link.attribute))
      const_cast<Attribute&>(entity.attributes[link.position]).original = slot->attribute;
  }

  void link_inverse(const EntityNode& entity, const AttributeLink& link) {
    auto& attribute = const_cast<Attribute&>(entity.attributes[link.position]);
    const Type& target = attribute.type->element ? *attribute.type->element : *attribute.type;
    if (target.kind == TypeKind::generic) return;  // an unknown name, which has been reported
    const Entity* user =
        link.entity.empty() ? target.entity : require_entity(dictionary_, *entity.unit, link.entity);
    if (!target.entity) {
      dictionary_.add_error(*entity.unit, attribute.text,
                            "an inverse attribute is an entity, or a SET or BAG of one");
    } else if (const Slot* slot = user ? require_attribute(*entity.unit, *user, link.attribute) : nullptr) {
      attribute.inverse_of = slot->attribute;
    }
  }

  Dictionary& dictionary_;
  std::vector<bool> open_;  // entities whose supertypes are being resolved
  std::vector<const Entity*> lineage_;
  std::vector<Slot> stored_;
  std::vector<Slot> computed_;
};

void redeclare(Slot& slot, const Attribute& attribute) {
  // Of two branches that both redeclare an attribute, the one that derives it or narrows it further wins.
  const Entity* before = slot.type->base().entity;
  const Entity* after = attribute.type->base().entity;
  const bool widens = before && after && before != after && before->is_a(*after);
  const bool derives = attribute.kind == AttributeKind::derived;
  if (!same_name(attribute.name, attribute.original->name)) slot.name = attribute.name;
  slot.optional = slot.optional && attribute.optional;
  if (!derives && (slot.derived || widens)) return;
  slot.effective = &attribute;
  slot.type = attribute.type;
  slot.derived = derives;
}

}  // namespace

void append_own_slots(const Entity& entity, std::vector<Slot>& stored, std::vector<Slot>& computed) {
  for (const Attribute& attribute : entity.attributes) {
    if (attribute.is_redeclaration()) continue;
    (attribute.kind == AttributeKind::stored ? stored : computed)
        .push_back({&attribute, &attribute, attribute.name, attribute.type, attribute.optional,
                    attribute.kind == AttributeKind::derived});
  }
}

void apply_redeclarations(const Entity& entity, std::span<Slot> stored, std::span<Slot> computed) {
  for (const Attribute& attribute : entity.attributes) {
    if (!attribute.is_redeclaration()) continue;
    for (Slot& slot : attribute.original->kind == AttributeKind::stored ? stored : computed)
      if (slot.attribute == attribute.original) redeclare(slot, attribute);
  }
}

void resolve_entities(Dictionary& dictionary) { EntityResolver(dictionary).run(); }

}  // namespace step::express
