#include "product/population.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/catalog.hpp"

namespace step::product {
namespace {

bool holds_products(const Model& model) {
  const Keyword view("PRODUCT_DEFINITION");
  for (const Instance instance : model) {
    if (instance.arguments_of(view).size() > 0) return true;
  }
  return false;
}

const express::Schema& schema_for(const Model& model, SchemaFinder& schemas, Diagnostics& diagnostics) {
  if (const express::Schema* schema = schemas.find(model.header())) return *schema;
  if (!holds_products(model)) return schemas.require(model.header());
  Diagnostic missing = express::missing_schema(model.header().schemas()).diagnostic();
  missing.file = model.header().file;
  missing.message += "; reading only the entities of cad_core";
  diagnostics.warn(std::move(missing));
  return schemas.catalog().load("cad_core");
}

bool describes_products(const express::Schema& schema) {
  const Names roots = {"product",          "product_definition", "action",
                       "activity",         "schematic_element",  "property_definition",
                       "general_property", "assigned_property",  "independent_property",
                       "resource_property"};
  return std::any_of(roots.begin(), roots.end(),
                     [&](std::string_view name) { return schema.find_entity(name); });
}

bool names_ifc(const Header& header) {
  const auto names = header.schemas();
  return std::any_of(names.begin(), names.end(),
                     [](std::string_view name) { return to_lower(trim(name)).starts_with("ifc"); });
}

}  // namespace

void require_product_schema(const Model& model, SchemaFinder& schemas) {
  Diagnostic refusal;
  if (names_ifc(model.header()) && !holds_products(model)) {
    refusal.message = "this tool does not read IFC files";
  } else {
    const express::Schema* schema = schemas.find(model.header());
    if (!schema || describes_products(*schema)) return;
    refusal.message = fmt::format(
        "this tool does not read files of schema {}, which has no STEP products, activities or properties",
        printable(schema->name()));
  }
  refusal.file = model.header().file;
  refusal.hint = "step-stat, step-grep and step-to-json read files of any schema";
  throw Error(std::move(refusal));
}

Population::Population(const Model& model, SchemaFinder& schemas, Diagnostics& diagnostics)
    : model_(model), diagnostics_(diagnostics), binding_(&schema_for(model, schemas, diagnostics)) {
  sort_by_type();
}

void Population::sort_by_type() {
  constexpr std::size_t left_out = SIZE_MAX;
  KeywordMap<std::optional<std::size_t>> simple;
  std::map<std::vector<std::uint32_t>, std::optional<std::size_t>> complex;
  std::vector<std::uint32_t> parts;
  const auto group_of_complex = [&](Instance instance) -> std::optional<std::size_t>& {
    parts.clear();
    for (const Record record : instance.records()) parts.push_back(record.type.index());
    return complex[parts];
  };
  for (const Instance instance : model_) {
    std::optional<std::size_t>& group =
        instance.is_complex() ? group_of_complex(instance) : simple[instance.type()];
    if (!group) {
      const bool is_bulk =
          is_any(instance, {"GEOMETRIC_REPRESENTATION_ITEM", "TOPOLOGICAL_REPRESENTATION_ITEM"}) &&
          !is_any(instance, {"MAPPED_ITEM", "STYLED_ITEM", "DRAUGHTING_CALLOUT"});
      group = is_bulk ? left_out : groups_.size();
      if (!is_bulk) groups_.emplace_back();
    }
    if (*group != left_out) groups_[*group].push_back(instance.index());
  }
}

void Population::warn(Instance instance, std::string message, std::string kind) {
  Diagnostic diagnostic = model_.diagnose(instance, std::move(message));
  diagnostic.kind = std::move(kind);
  diagnostics_.warn(std::move(diagnostic));
}

void Population::note(std::string message) {
  Diagnostic diagnostic;
  diagnostic.file = model_.header().file;
  diagnostic.message = std::move(message);
  diagnostics_.note(std::move(diagnostic));
}

Keyword Population::keyword(std::string_view name) {
  const auto found = keywords_.find(name);
  return found != keywords_.end() ? found->second : keywords_.emplace(name, Keyword(name)).first->second;
}

bool Population::is_any(Instance instance, Names entities) {
  return std::any_of(entities.begin(), entities.end(),
                     [&](std::string_view name) { return is(instance, name); });
}

bool Population::has(Instance instance, std::string_view attribute) {
  if (instance.is_complex()) return binding_.layout(instance).find_slot(attribute).has_value();
  const express::Entity* entity = binding_.entity(instance.type());
  return entity && entity->find_slot(attribute);
}

std::string Population::text(Instance instance, std::string_view attribute) {
  return get(instance, attribute).untyped().string();
}

Instance Population::follow(Instance instance, std::string_view attribute) {
  return model_.follow(get(instance, attribute));
}

Instance Population::follow_any(Instance instance, Names attributes) {
  for (const std::string_view attribute : attributes) {
    if (const Instance found = follow(instance, attribute)) return found;
  }
  return {};
}

std::vector<Instance> Population::members(Instance instance, std::string_view attribute) {
  std::vector<Instance> found;
  get(instance, attribute).for_each_reference([&](Id id) {
    if (const Instance member = model_.find(id)) found.push_back(member);
  });
  return found;
}

std::vector<Instance> Population::all(Names entities) {
  std::vector<Index> indices;
  for (const std::vector<Index>& group : groups_) {
    if (is_any(model_[group.front()], entities)) indices.insert(indices.end(), group.begin(), group.end());
  }
  std::sort(indices.begin(), indices.end());

  std::vector<Instance> found;
  found.reserve(indices.size());
  for (const Index index : indices) found.push_back(model_[index]);
  return found;
}

std::span<const Population::Use> Population::uses_of(Instance used, std::string_view entity,
                                                     std::string_view attribute) {
  if (!used) return {};
  const auto [entry, is_new] = uses_.try_emplace({keyword(entity).index(), keyword(attribute).index()});
  std::vector<Use>& uses = entry->second;
  if (is_new) {
    for (const Instance user : all({entity})) {
      for (const Instance member : members(user, attribute)) uses.emplace_back(member.index(), user.index());
    }
    std::sort(uses.begin(), uses.end());
    uses.erase(std::unique(uses.begin(), uses.end()), uses.end());
  }
  return {std::lower_bound(uses.begin(), uses.end(), Use(used.index(), 0)),
          std::upper_bound(uses.begin(), uses.end(), Use(used.index(), Model::npos))};
}

std::vector<Instance> Population::users(Instance used, std::string_view entity, std::string_view attribute) {
  std::vector<Instance> found;
  for (const Use& use : uses_of(used, entity, attribute)) found.push_back(model_[use.second]);
  return found;
}

Instance Population::first_user(Instance used, std::string_view entity, std::string_view attribute) {
  const std::span<const Use> uses = uses_of(used, entity, attribute);
  return uses.empty() ? Instance() : model_[uses.front().second];
}

}  // namespace step::product
