#include "schema/lookup.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace step::schema {

using namespace express;

namespace {

// What files hold comes first, as that is what most questions are about.
constexpr std::array default_schemas = {
    "cad_core",
    "ap239_part_definition_information_mim",
    "functional_data_and_schematic_representation_mim",
    "ap239_part_definition_information_arm",
    "functional_data_and_schematic_representation_arm",
    "ap239_product_life_cycle_support_arm",
    "ap239_product_life_cycle_support_mim",
};

NameList sorted(NameList names) {
  sort_distinct(names);
  return names;
}

void add_names(const Schema& schema, std::vector<std::string_view>& names) {
  for (const SchemaUnit* unit : schema.units())
    for (const Declaration* declaration : unit->declarations)
      if (declaration->in_schema) names.push_back(declaration->name);
}

std::string suggestion(std::string_view name, std::vector<std::string_view> candidates) {
  NameList lower;
  for (const std::string_view candidate : candidates) lower.push_back(to_lower(candidate));
  lower = sorted(std::move(lower));
  candidates.assign(lower.begin(), lower.end());
  return did_you_mean(name, candidates);
}

bool can_hold(const Type& holder, const DefinedType& type) {
  const Type* level = &innermost(holder);
  for (; level->kind == TypeKind::defined; level = &innermost(*level->defined->underlying))
    if (level->defined == &type) return true;
  if (level->kind != TypeKind::select) return false;
  const auto has_type = [&](const auto& types) {
    return std::find(types.begin(), types.end(), &type) != types.end();
  };
  return has_type(level->choices->types) || has_type(level->choices->selects);
}

void add_rules(std::vector<RuleText>& rules, std::string_view kind, const Declaration& owner,
               std::span<const Rule> own) {
  for (const Rule& rule : own)
    rules.push_back({kind, to_lower(owner.name), to_lower(rule.label), std::string(rule.text)});
}

void add_entity_rules(std::vector<RuleText>& rules, const Schema& schema, const Entity& entity) {
  for (const Entity* ancestor : entity.lineage) {
    add_rules(rules, "unique", *ancestor, ancestor->unique);
    add_rules(rules, "where", *ancestor, ancestor->where);
  }
  if (!entity.supertype_expression.empty())
    rules.push_back({"subtypes", to_lower(entity.name), "", std::string(entity.supertype_expression)});
  for (const SubtypeConstraint* constraint : schema.constraints())
    if (entity.is_a(*constraint->entity))
      rules.push_back({"subtypes", to_lower(constraint->name), "", std::string(constraint->text)});
  for (const Algorithm* rule : schema.rules())
    if (std::any_of(rule->entities.begin(), rule->entities.end(),
                    [&](const Entity* population) { return entity.is_a(*population); }))
      rules.push_back({"global", to_lower(rule->name), "", std::string(rule->text)});
}

}  // namespace

const Declaration& look_up(const Schema& schema, std::string_view name) {
  if (const Declaration* declaration = schema.find(name)) return *declaration;
  std::vector<std::string_view> names;
  add_names(schema, names);
  throw Error(fmt::format("schema {} has nothing called {}", to_lower(schema.name()), name),
              suggestion(name, std::move(names)));
}

Located look_up(Catalog& catalog, const Schema* schema, std::string_view name) {
  if (schema != nullptr) return {*schema, look_up(*schema, name)};
  std::vector<std::string_view> names;
  for (const char* schema_name : default_schemas) {
    const Schema& candidate = catalog.load(schema_name);
    if (const Declaration* declaration = candidate.find(name)) return {candidate, *declaration};
    add_names(candidate, names);
  }
  const std::string near = suggestion(name, std::move(names));
  throw Error(fmt::format("no built-in schema has anything called {}", name),
              near.empty() ? "--schema names another schema to look in" : near);
}

const Type& innermost(const Type& type) {
  const Type* level = &type;
  while (level->is_aggregate()) level = level->element;
  return *level;
}

const Declaration* named_by(const Type& type) {
  if (type.kind == TypeKind::entity) return type.entity;
  return type.kind == TypeKind::defined ? type.defined : nullptr;
}

std::string_view kind_name(const Declaration& declaration) {
  switch (declaration.kind) {
    case DeclarationKind::entity: return "entity";
    case DeclarationKind::constant: return "constant";
    case DeclarationKind::function: return "function";
    case DeclarationKind::procedure: return "procedure";
    case DeclarationKind::rule: return "rule";
    case DeclarationKind::constraint: return "constraint";
    case DeclarationKind::type: break;
  }
  const TypeKind kind = as_defined_type(&declaration)->base().kind;
  if (kind == TypeKind::select) return "select";
  return kind == TypeKind::enumeration ? "enumeration" : "type";
}

NameList members(const Choices& choices) {
  NameList names = names_of(choices.entities);
  for (const DefinedType* type : choices.types) names.push_back(to_lower(type->name));
  names = sorted(std::move(names));
  // The order of an enumeration means something, so it is kept.
  for (const std::string_view item : choices.items) names.push_back(to_lower(item));
  return names;
}

NameList extensions(const Schema& schema, const DefinedType& type) {
  NameList names;
  for (const DefinedType* other : schema.types()) {
    const Choices* choices = other->underlying->choices;
    if (choices != nullptr && choices->based_on == &type) names.push_back(to_lower(other->name));
  }
  return sorted(std::move(names));
}

NameList referrers(const Schema& schema, const Declaration& declaration) {
  const Entity* entity = as_entity(&declaration);
  const DefinedType* type = as_defined_type(&declaration);
  const auto holds = [&](const Attribute& attribute) {
    if (entity != nullptr) return attribute.type->can_refer_to(*entity);
    return type != nullptr && can_hold(*attribute.type, *type);
  };
  NameList names;
  for (const Entity* owner : schema.entities())
    for (const Attribute& attribute : owner->attributes)
      if (attribute.kind == AttributeKind::stored && holds(attribute))
        names.push_back(to_lower(fmt::format("{}.{}", owner->name, attribute.name)));
  return sorted(std::move(names));
}

std::vector<RuleText> rules_of(const Schema& schema, const Declaration& declaration) {
  std::vector<RuleText> rules;
  if (const Entity* entity = as_entity(&declaration)) add_entity_rules(rules, schema, *entity);
  for (const DefinedType* type = as_defined_type(&declaration); type != nullptr;
       type = type->underlying->defined)
    add_rules(rules, "where", *type, type->where);
  return rules;
}

}  // namespace step::schema
