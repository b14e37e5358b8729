#include <optional>

#include "base/json_writer.hpp"
#include "schema/describe.hpp"

namespace step::schema {

using namespace express;

namespace {

void write_slots(JsonWriter& json, std::string_view key, std::span<const Slot> slots,
                 std::optional<AttributeKind> only = {}) {
  json.key(key).begin_array();
  for (const Slot& slot : slots) {
    if (only && slot.attribute->kind != *only) continue;
    json.begin_object().member("name", to_lower(slot.name)).member("type", slot.type->to_string());
    if (!only) json.member("optional", slot.optional).member("derived", slot.derived);
    json.member("entity", to_lower(slot.attribute->owner->name)).end_object();
  }
  json.end_array();
}

void write_entity(JsonWriter& json, const Entity& entity) {
  json.member("abstract", entity.abstract);
  json.key("supertypes").array(names_of(entity.supertypes));
  json.key("ancestors").array(names_of(entity.lineage.first(entity.lineage.size() - 1)));
  json.key("subtypes").array(names_of(entity.subtypes));
  write_slots(json, "attributes", entity.slots);
  write_slots(json, "derived", entity.computed, AttributeKind::derived);
  write_slots(json, "inverse", entity.computed, AttributeKind::inverse);
}

void write_type(JsonWriter& json, const Schema& schema, const DefinedType& type) {
  const Choices* choices = type.base().choices;
  if (choices == nullptr) {
    json.member("type", type.underlying->to_string());
    return;
  }
  json.key("members").array(members(*choices)).member("extensible", choices->extensible).key("based_on");
  if (choices->based_on != nullptr)
    json.value(to_lower(choices->based_on->name));
  else
    json.value(nullptr);
  json.key("extensions").array(extensions(schema, type));
}

void write_rules(JsonWriter& json, const Located& found) {
  json.key("rules").begin_array();
  for (const RuleText& rule : rules_of(found.schema, found.declaration)) {
    json.begin_object().member("kind", rule.kind).member("owner", rule.owner);
    json.member("label", rule.label).member("text", rule.text).end_object();
  }
  json.end_array();
}

}  // namespace

std::string describe_as_json(const Located& found) {
  const Declaration& declaration = found.declaration;
  JsonWriter json;
  json.begin_object().member("kind", kind_name(declaration)).member("name", to_lower(declaration.name));
  json.member("schema", to_lower(found.schema.name()))
      .member("declared_in", to_lower(declaration.unit->name));
  const Entity* entity = as_entity(&declaration);
  const DefinedType* type = as_defined_type(&declaration);
  if (entity != nullptr) write_entity(json, *entity);
  if (type != nullptr) write_type(json, found.schema, *type);
  if (entity != nullptr || type != nullptr) {
    write_rules(json, found);
    json.key("referrers").array(referrers(found.schema, declaration));
  }
  json.member("text", declaration.text).end_object();
  return std::string(json.text()) + '\n';
}

}  // namespace step::schema
