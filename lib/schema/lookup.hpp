#pragma once

#include <string>
#include <vector>

#include "base/text.hpp"
#include "base/vectors.hpp"
#include "express/catalog.hpp"

// What step-schema tells about a declaration, beyond what the declaration says itself. Names are in lower
// case.

namespace step::schema {

using NameList = std::vector<std::string>;

struct Located {
  const express::Schema& schema;
  const express::Declaration& declaration;
};

// Looks in `schema`, or when that is null in cad_core and the five modules. Throws, with near names, if
// there is no such declaration.
Located look_up(express::Catalog& catalog, const express::Schema* schema, std::string_view name);
// The same for one schema. An instance's short name is accepted too.
const express::Declaration& look_up(const express::Schema& schema, std::string_view name);

// "entity", "select", "enumeration", "type", "constant", "function", "procedure", "rule" or "constraint".
std::string_view kind_name(const express::Declaration& declaration);

// What aggregates hold at their innermost level; any other type itself.
const express::Type& innermost(const express::Type& type);
// The entity or defined type that `type` names, or null.
const express::Declaration* named_by(const express::Type& type);

NameList names_of(const auto& declarations) {
  return transformed(declarations, [](const auto* declaration) { return to_lower(declaration->name); });
}

// All that a select admits, with extensions merged and nested selects opened; or an enumeration's items.
NameList members(const express::Choices& choices);
// The types that are BASED_ON this one.
NameList extensions(const express::Schema& schema, const express::DefinedType& type);
// The attributes, as "entity.attribute", that can hold an instance of this entity or a value of this type.
NameList referrers(const express::Schema& schema, const express::Declaration& declaration);

struct RuleText {
  std::string_view kind;  // "where", "unique", "global" or "subtypes"
  std::string owner;      // the declaration that has it
  std::string label;
  std::string text;
};

// Every rule that binds an entity or a type, inherited ones included.
std::vector<RuleText> rules_of(const express::Schema& schema, const express::Declaration& declaration);

}  // namespace step::schema
