#include <fmt/format.h>

#include "express/resolve/resolve.hpp"
#include "express/syntax/types.hpp"

namespace step::express {
namespace {

const Declaration* require_type(Dictionary& dictionary, const SchemaUnit& unit, std::string_view name) {
  const Declaration* declaration = dictionary.find(unit, name);
  if (declaration && declaration->kind <= DeclarationKind::type) return declaration;
  if (declaration) {
    dictionary.add_error(unit, name, fmt::format("'{}' is neither an entity nor a type", name));
  } else {
    dictionary.add_error(unit, name, fmt::format("unknown type '{}'", name), dictionary.suggest(unit, name));
  }
  return nullptr;
}

void link_choices(Dictionary& dictionary, TypeNode& type) {
  Choices& choices = *type.choices;
  if (type.underlying->kind == TypeKind::select) {
    const auto members = dictionary.arena.allocate<const Declaration*>(choices.own.size());
    std::size_t count = 0;
    for (const std::string_view name : choices.own)
      if (const Declaration* member = require_type(dictionary, *type.unit, name)) members[count++] = member;
    choices.members = members.first(count);
  } else {
    choices.items = choices.own;
  }
  if (type.based_on_name.empty()) return;
  const Declaration* named = require_type(dictionary, *type.unit, type.based_on_name);
  const DefinedType* base = as_defined_type(named);
  if (base && base->underlying->kind == type.underlying->kind && base->underlying->choices->extensible) {
    choices.based_on = base;
  } else if (named) {
    dictionary.add_error(*type.unit, type.based_on_name,
                         fmt::format("'{}' is not an extensible {}", type.based_on_name,
                                     type.underlying->kind == TypeKind::select ? "select" : "enumeration"));
  }
}

const DefinedType* defined_by(const DefinedType& type) {
  const Type* underlying = type.underlying;
  while (underlying->element) underlying = underlying->element;
  return underlying->choices ? underlying->choices->based_on : underlying->defined;
}

// Everyone who follows a definition to its end relies on this.
void break_cycle(Dictionary& dictionary, TypeNode& type) {
  const DefinedType* step = defined_by(type);
  std::size_t depth = 0;
  for (; step && step != &type && depth < Dictionary::deepest_type; ++depth) step = defined_by(*step);
  if (!step) return;
  dictionary.add_error(
      *type.unit, type.name,
      step == &type ? fmt::format("type '{}' is defined in terms of itself", type.name)
                    : fmt::format("type '{}' is defined through more than {} other types", type.name, depth));
  if (type.choices) {
    type.choices->based_on = nullptr;
  } else {
    type.underlying = &generic_type();
  }
}

}  // namespace

const Type* type_named_by(const Declaration* declaration, Arena& arena) {
  if (const Entity* entity = as_entity(declaration)) {
    if (node_of(*entity).as_type) return node_of(*entity).as_type;
    return &arena.make(Type{.kind = TypeKind::entity, .entity = entity, .text = entity->name});
  }
  const DefinedType* type = as_defined_type(declaration);
  if (!type) return nullptr;
  if (node_of(*type).as_type) return node_of(*type).as_type;
  return &arena.make(Type{.kind = TypeKind::defined, .defined = type, .text = type->name});
}

const Entity* require_entity(Dictionary& dictionary, const SchemaUnit& unit, std::string_view name) {
  const Declaration* declaration = dictionary.find(unit, name);
  if (!declaration) {
    dictionary.add_error(unit, name, fmt::format("unknown entity '{}'", name),
                         dictionary.suggest(unit, name));
  } else if (!as_entity(declaration)) {
    dictionary.add_error(unit, name, fmt::format("'{}' is not an entity", name));
  }
  return as_entity(declaration);
}

void resolve_types(Dictionary& dictionary) {
  for (const TypeLink& link : dictionary.type_links) {
    const Type* type = type_named_by(require_type(dictionary, *link.unit, link.name), dictionary.arena);
    if (!type) continue;
    *link.place = type;
    (type->entity ? node_of(*type->entity).as_type : node_of(*type->defined).as_type) = type;
  }
  for (TypeNode* type : dictionary.all_types)
    if (type->choices) link_choices(dictionary, *type);
  for (TypeNode* type : dictionary.all_types) break_cycle(dictionary, *type);
}

}  // namespace step::express
