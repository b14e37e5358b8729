#pragma once

#include "express/dictionary.hpp"

// The steps from parsed units to a finished dictionary, in their order. Each records its faults in the
// dictionary and leaves it fit for the next, so that one run finds them all.

namespace step::express {

// Gives each unit the names that it declares and imports. Needs `units` and their `sources`.
void resolve_imports(Dictionary& dictionary);
// Links the names of types, and what enumerations and selects are based on and list.
void resolve_types(Dictionary& dictionary);
// Links supertypes and redeclarations, and lays out each entity's attributes.
void resolve_entities(Dictionary& dictionary);
// Finds what the root has, explicitly or implicitly, and with that the subtypes of each entity.
void resolve_membership(Dictionary& dictionary);
// Merges extensions and flattens selects.
void resolve_choices(Dictionary& dictionary);

// The type that stands for an entity or a defined type; null for any other declaration.
const Type* type_named_by(const Declaration* declaration, Arena& arena);
// Null, with a fault recorded, unless `name` is an entity's.
const Entity* require_entity(Dictionary& dictionary, const SchemaUnit& unit, std::string_view name);

// Appends the slots of the attributes that `entity` is the first to declare.
void append_own_slots(const Entity& entity, std::vector<Slot>& stored, std::vector<Slot>& computed);
// Applies the redeclarations of `entity` to whichever of the slots they concern.
void apply_redeclarations(const Entity& entity, std::span<Slot> stored, std::span<Slot> computed);

}  // namespace step::express
