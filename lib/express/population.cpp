#include "express/population.hpp"

#include <algorithm>
#include <cmath>

#include "base/plcs_text.hpp"
#include "base/vectors.hpp"
#include "express/catalog.hpp"

namespace step::express {

Population::Population(const Model& model, const Schema* schema, SchemaFinder& schemas,
                       Diagnostics& diagnostics)
    : model_(model), schemas_(schemas), diagnostics_(diagnostics), types_(schema) {}

void Population::warn(Instance instance, std::string message, std::string kind, std::string hint) {
  diagnostics_.warn(
      {model_.header().file, position_of_(instance), std::move(message), std::move(hint), std::move(kind)});
}

void Population::note(std::string message) {
  diagnostics_.note({.file = model_.header().file, .message = std::move(message)});
}

const Schema* Population::schema_for(Instance instance) {
  if (schema() ? is_arm(schema()->name()) : std::ranges::any_of(model_.header().schemas(), is_arm))
    return schema();
  for (const Record record : instance.records()) {
    if (schema() && schema()->find_entity(record.type.name())) continue;
    const Schema& core = schemas_.catalog().load("cad_core");
    if (core.find_entity(record.type.name())) return &core;
  }
  return schema();
}

Population::KnownType& Population::type_of(Instance instance) {
  const std::size_t number = instance ? types_.number_of(instance) + 1 : 0;
  if (number >= known_.size()) known_.resize(number + 1);
  KnownType& type = known_[number];
  if (!type.entities.empty() || !instance) return type;
  type.schema = schema_for(instance);
  for (const Record record : instance.records()) {
    type.entities.push_back(EntityName::computed(record.type.name()).hash);
    const Entity* entity = type.schema ? type.schema->find_entity(record.type.name()) : nullptr;
    if (!entity) continue;
    type.parts.push_back(entity);
    type.records.push_back(record.type);
    for (const Entity* above : entity->lineage)
      type.entities.push_back(EntityName::computed(above->name).hash);
  }
  return type;
}

bool Population::is(Instance instance, EntityName entity) { return is(instance, EntityNames{entity}); }

bool Population::is(Instance instance, EntityNames entities) {
  for (const std::uint64_t own : type_of(instance).entities) {
    for (const EntityName& entity : entities)
      if (entity.hash == own) return true;
  }
  return false;
}

Population::Place Population::place_of(Instance instance, AttributeName attribute) {
  KnownType& type = type_of(instance);
  if (type.parts.empty()) return {};
  for (const Place& place : type.places)
    if (place.attribute == attribute.hash) return place;
  if (!instance.is_complex()) {
    const std::optional<std::size_t> position = type.parts[0]->find_slot(attribute.text);
    return type.places.emplace_back(Place{attribute.hash, position.has_value(), {}, position.value_or(0)});
  }
  const std::optional<Layout::Place> found = type.schema->layout(type.parts).find_slot(attribute.text);
  return type.places.emplace_back(found ? Place{attribute.hash, true, type.records[found->part], found->slot}
                                        : Place{attribute.hash});
}

Value Population::get(Instance instance, AttributeName attribute) {
  const Place place = place_of(instance, attribute);
  if (!place.exists) return {};
  return (place.record ? instance.arguments_of(place.record) : instance.arguments())[place.position];
}

Value Population::get(Instance instance, AttributeNames attributes) {
  for (const AttributeName attribute : attributes)
    if (const Value value = get(instance, attribute); !value.is(Kind::unset) && !value.is(Kind::derived))
      return value;
  return {};
}

std::string Population::text(Instance instance, AttributeName attribute) {
  std::string found = get(instance, attribute).untyped().string();
  return is_placeholder(found) ? std::string() : found;
}

std::string Population::text(Instance instance, AttributeNames attributes) {
  for (const AttributeName attribute : attributes)
    if (std::string found = text(instance, attribute); !trim(found).empty()) return found;
  return {};
}

Instance Population::follow(Instance instance, AttributeNames attributes) {
  for (const AttributeName attribute : attributes)
    if (const Instance found = follow(instance, attribute)) return found;
  return {};
}

std::optional<double> Population::number(Instance instance, AttributeName attribute) {
  const std::optional<double> value = get(instance, attribute).untyped().number();
  return value && std::isfinite(*value) ? value : std::nullopt;
}

std::vector<Instance> Population::members(Instance instance, AttributeName attribute) {
  std::vector<Instance> found;
  get(instance, attribute).for_each_reference([&](Id id) {
    if (const Instance member = model_.find(id)) found.push_back(member);
  });
  return found;
}

const std::vector<std::vector<Index>>& Population::groups() {
  if (groups_.empty()) groups_ = types_.group(model_);
  return groups_;
}

std::vector<Instance> Population::all(EntityNames entities) {
  std::vector<Index> indices;
  for (const std::vector<Index>& group : groups())
    if (is(model_[group.front()], entities)) indices.insert(indices.end(), group.begin(), group.end());
  if (!std::is_sorted(indices.begin(), indices.end())) std::sort(indices.begin(), indices.end());
  return model_.at(indices);
}

std::span<const Population::Use> Population::uses_of(Instance used, EntityName entity,
                                                     AttributeName attribute) {
  if (!used) return {};
  const auto [entry, is_new] = uses_.try_emplace({entity.hash, attribute.hash});
  std::vector<Use>& uses = entry->second;
  if (is_new) {
    for (const Instance user : all({entity}))
      for (const Instance member : members(user, attribute)) uses.emplace_back(member.index(), user.index());
    sort_distinct(uses);
  }
  const auto first = std::lower_bound(uses.begin(), uses.end(), Use(used.index(), 0));
  return {first, std::upper_bound(first, uses.end(), Use(used.index(), Model::npos))};
}

std::vector<Instance> Population::users(Instance used, EntityName entity, AttributeName attribute) {
  std::vector<Instance> found;
  for (const Use& use : uses_of(used, entity, attribute)) found.push_back(model_[use.second]);
  return found;
}

Instance Population::first_user(Instance used, EntityName entity, AttributeName attribute) {
  const std::span<const Use> uses = uses_of(used, entity, attribute);
  return uses.empty() ? Instance() : model_[uses.front().second];
}

}  // namespace step::express
