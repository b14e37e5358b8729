#include <algorithm>

#include "express/resolve/resolve.hpp"

namespace step::express {
namespace {

// Marks declarations as in the schema, with all that they need. The standard leaves out the members of a
// select that nothing else interfaces; keeping them only lets more files be read.
class Interfacer {
 public:
  void add(const Declaration* declaration) {
    if (!declaration || declaration->in_schema) return;
    const_cast<Declaration*>(declaration)->in_schema = true;
    pending_.push_back(declaration);
  }

  void close() {
    while (!pending_.empty()) {
      const Declaration* declaration = pending_.back();
      pending_.pop_back();
      if (const Entity* entity = as_entity(declaration)) {
        for (const Entity* supertype : entity->supertypes) add(supertype);
        for (const Attribute& attribute : entity->attributes) add_type(attribute.type);
      } else if (const DefinedType* type = as_defined_type(declaration)) {
        add_type(type->underlying);
      }
    }
  }

 private:
  void add_type(const Type* type) {
    while (type->element) type = type->element;
    add(type->entity);
    add(type->defined);
    if (!type->choices) return;
    add(type->choices->based_on);
    for (const Declaration* member : type->choices->members) add(member);
  }

  std::vector<const Declaration*> pending_;
};

void collect_subtypes(Dictionary& dictionary) {
  std::vector<std::uint32_t> counts(dictionary.all_entities.size());
  for (const Entity* entity : dictionary.entities)
    for (const Entity* supertype : entity->supertypes) ++counts[supertype->index];
  std::vector<std::span<const Entity*>> lists(counts.size());
  for (std::size_t i = 0; i < counts.size(); ++i)
    lists[i] = dictionary.arena.allocate<const Entity*>(counts[i]);
  for (const Entity* entity : dictionary.entities)
    for (const Entity* supertype : entity->supertypes)
      lists[supertype->index][--counts[supertype->index]] = entity;
  for (std::size_t i = 0; i < lists.size(); ++i) {
    std::sort(lists[i].begin(), lists[i].end(),
              [](const Entity* a, const Entity* b) { return a->upper_name < b->upper_name; });
    dictionary.all_entities[i]->subtypes = lists[i];
  }
}

}  // namespace

void resolve_membership(Dictionary& dictionary) {
  const UnitNode& root = node_of(*dictionary.units.front());
  Interfacer interfacer;
  for (std::size_t at = 1; at < dictionary.bindings.size(); ++at)
    if (root.visible.contains(at)) interfacer.add(dictionary.bindings[at].declaration);
  interfacer.close();

  for (const Entity* entity : dictionary.all_entities)
    if (entity->in_schema) dictionary.entities.push_back(entity);
  for (const DefinedType* type : dictionary.all_types)
    if (type->in_schema) dictionary.types.push_back(type);
  for (Algorithm* rule : dictionary.all_rules) {
    rule->in_schema = std::all_of(rule->entities.begin(), rule->entities.end(),
                                  [](const Entity* entity) { return entity->in_schema; });
    if (rule->in_schema) dictionary.rules.push_back(rule);
  }
  for (SubtypeConstraint* constraint : dictionary.all_constraints) {
    constraint->in_schema = constraint->entity && constraint->entity->in_schema;
    if (!constraint->in_schema) continue;
    dictionary.constraints.push_back(constraint);
    node_of(*constraint->entity).abstract |= constraint->abstract;
  }
  collect_subtypes(dictionary);
}

}  // namespace step::express
