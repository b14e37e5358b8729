#include "formats/json/record_reader.hpp"

#include <fmt/format.h>

#include "base/quick_hash.hpp"
#include "base/text.hpp"
#include "formats/former_layouts.hpp"
#include "model/header.hpp"

namespace step::json {
namespace {

using JsonType = Tree::Type;

// The slot that a key names. A bare name that two attributes share names neither.
std::optional<std::size_t> slot_named(std::span<const express::Slot> slots, std::string_view key) {
  const std::size_t dot = key.find('.');
  const std::string_view name = key.substr(dot + 1);
  for (const bool by_first_name : {false, true}) {
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < slots.size(); ++i) {
      if (!equal_ignoring_case(by_first_name ? slots[i].attribute->name : slots[i].name, name)) continue;
      if (dot != std::string_view::npos &&
          !equal_ignoring_case(slots[i].attribute->owner->name, key.substr(0, dot)))
        continue;
      if (found) return std::nullopt;
      found = i;
    }
    if (found) return found;
  }
  return std::nullopt;
}

std::size_t required_slot(JsonNode member, Keyword type, std::span<const express::Slot> slots) {
  if (const std::optional<std::size_t> slot = slot_named(slots, member.key())) return *slot;
  std::vector<std::string> names;
  for (std::size_t i = 0; i < slots.size(); ++i) names.push_back(express::attribute_label(slots, i));
  member.fail(fmt::format("{} has no attribute \"{:.80}\"", type.name(), member.key()),
              names.empty() ? "it has none" : "it has " + join(names, ", "));
}

// Builder's errors have no place of their own.
void at_node(JsonNode node, const auto& build) {
  try {
    build();
  } catch (const Error& error) {
    if (!error.diagnostic().file.empty()) throw;
    node.fail(error.what());
  }
}

}  // namespace

Section section_of(JsonNode instance) {
  const std::optional<JsonNode> node = instance.as(JsonType::object, "an instance").find("section");
  if (!node) return {};
  Section section;
  section.name = node->require("name", "\"section\"").string("a section's name");
  section.schemas = node->require("schemas", "\"section\"").strings("\"schemas\"");
  return section;
}

void RecordReader::warn_of_key(JsonNode member) const {
  warn_(member, fmt::format("the key \"{:.80}\" means nothing here, and is dropped", member.key()),
        "unknown keys");
}

Keyword RecordReader::type_named(JsonNode type) {
  const std::string_view name = type.string("\"type\"");
  Keyword& recent = recent_types_[quick_hash(name) % recent_types_.size()];
  if (recent && is_same_name(recent.name(), name)) return recent;
  if (!is_keyword(to_upper(name))) type.fail(fmt::format("\"{:.80}\" is not a type name", name));
  return recent = Keyword(name);
}

bool RecordReader::usual_instance(JsonNode node) {
  JsonNode id = node;
  JsonNode name = node;
  JsonNode attrs = node;
  for (const JsonNode member : node) {
    JsonNode* const role = member.has_key("id")      ? &id
                           : member.has_key("type")  ? &name
                           : member.has_key("attrs") ? &attrs
                                                     : nullptr;
    if (!role || *role != node) return false;
    *role = member;
  }
  if (id == node || name == node || attrs == node) return false;
  const Keyword type = type_named(name);
  const express::Entity* entity = binding_.entity(type);
  if (!entity || former_layout_of(*entity, *binding_.schema())) return false;
  builder_.begin_instance(id.number("\"id\""), node.position()).begin_record(type);
  named_values(attrs.as(JsonType::object, "\"attrs\""), type, entity->slots);
  builder_.end_record().end_instance();
  return true;
}

void RecordReader::instance(JsonNode node) {
  builder_.begin_instance(0, node.position());
  builder_.batch().entries[builder_.batch().size() - 1].id =
      node.require("id", "an instance").number("\"id\"");
  const std::optional<JsonNode> parts = node.find("parts");
  if (!parts) {
    check_keys(node, "id", "type", "attrs", "args", "section");
    const Keyword type = type_of(node);
    const express::Entity* entity = binding_.entity(type);
    record(node, type, entity ? entity->slots : std::span<const express::Slot>());
    builder_.end_instance();
    return;
  }
  check_keys(node, "id", "parts", "section");
  std::vector<Keyword> types;
  std::vector<const express::Entity*> entities;
  for (const JsonNode part : parts->as(JsonType::array, "\"parts\"")) {
    if (const express::Entity* entity = binding_.entity(types.emplace_back(type_of(part))))
      entities.push_back(entity);
  }
  if (types.empty()) parts->fail("\"parts\" is empty");
  const express::Layout::Part* known =
      entities.empty() ? nullptr : binding_.schema()->layout(entities).parts.data();
  auto type = types.begin();
  for (const JsonNode part : *parts) {
    check_keys(part, "type", "attrs", "args");
    record(part, *type, binding_.entity(*type) ? (known++)->slots : std::span<const express::Slot>());
    ++type;
  }
  builder_.end_instance(true);
}

void RecordReader::record(JsonNode node, Keyword type, std::span<const express::Slot> slots) {
  const std::optional<JsonNode> attrs = node.find("attrs");
  const std::optional<JsonNode> args = node.find("args");
  if (attrs.has_value() == args.has_value()) node.fail(R"(a record needs either "attrs" or "args")");
  builder_.begin_record(type);
  const express::Entity* entity = binding_.entity(type);
  if (const express::Entity* former = entity ? former_layout_of(*entity, *binding_.schema()) : nullptr;
      former && attrs) {
    const bool is_part = slots.size() == entity->own_slot_count;
    if (is_part ? attrs->begin() == attrs->end() : attrs->find("qualifiers").has_value())
      slots = is_part ? former->own_slots() : former->slots;
  }
  if (attrs) {
    named_values(attrs->as(JsonType::object, "\"attrs\""), type, slots);
  } else {
    std::size_t count = 0;
    for ([[maybe_unused]] const JsonNode member : args->as(JsonType::array, "\"args\"")) ++count;
    const express::Slot* slot = count == slots.size() ? slots.data() : nullptr;
    for (const JsonNode member : *args) value(member, slot ? (slot++)->type : nullptr);
  }
  builder_.end_record();
}

void RecordReader::named_values(JsonNode attrs, Keyword type, std::span<const express::Slot> slots) {
  if (!binding_.schema())
    attrs.fail(missing_schema.message + "; \"attrs\" cannot be put in order without it", missing_schema.hint);
  if (!binding_.entity(type)) {
    attrs.fail(fmt::format(R"(schema {} has no entity {}, so its values must be given as "args")",
                           to_lower(binding_.schema()->name()), type.name()),
               binding_.schema()->suggest(type.name()));
  }
  if (values_.size() < slots.size()) values_.resize(slots.size());
  for (std::size_t i = 0; i < slots.size(); ++i) values_[i].reset();
  std::vector<KnownKey>& known_keys = known_keys_[type];
  std::size_t count = 0;
  for (const JsonNode member : attrs) {
    if (count == known_keys.size()) known_keys.emplace_back();
    KnownKey& known = known_keys[count++];
    if (slots.empty() || known.slots.data() != slots.data() || known.slots.size() != slots.size() ||
        !is_same_name(member.key(), known.key))
      known = {std::string(member.key()), slots, required_slot(member, type, slots)};
    if (values_[known.slot]) member.fail(fmt::format("the attribute \"{}\" is given twice", member.key()));
    values_[known.slot] = member;
  }
  for (std::size_t i = 0; i < slots.size(); ++i) {
    if (values_[i]) {
      value(*values_[i], slots[i].type);
      continue;
    }
    slots[i].derived ? builder_.derived() : builder_.unset();
    if (slots[i].derived || slots[i].optional) continue;
    warn_(attrs,
          fmt::format("{} lacks \"{}\"; it is left unset", type.name(), express::attribute_label(slots, i)),
          "missing attributes");
  }
}

void RecordReader::header_entity(JsonNode node) {
  const Keyword type = type_of(node);
  check_keys(node, "type", "attrs", "args");
  builder_.begin_instance(0, node.position());
  const std::optional<JsonNode> attrs = node.find("attrs");
  if (!attrs || node.find("args")) {
    record(node, type, {});
    builder_.end_instance();
    return;
  }
  const std::span fields = header_fields(type.name());
  for (const JsonNode member : attrs->as(JsonType::object, "\"attrs\"")) {
    const auto is_named = [&](const HeaderField& field) { return field.name == member.key(); };
    if (std::none_of(fields.begin(), fields.end(), is_named)) {
      member.fail(fmt::format("{} has no attribute \"{:.80}\"", type.name(), member.key()));
    }
  }
  builder_.begin_record(type);
  for (const HeaderField& field : fields) {
    if (const std::optional<JsonNode> given = attrs->find(field.name)) {
      value(*given);
    } else {
      field.is_list ? builder_.begin_list().string("").end_list() : builder_.string("");
    }
  }
  builder_.end_record().end_instance();
}

void RecordReader::value(JsonNode node, const express::Type* type) {
  // Most values are references.
  if (const JsonNode only = node.begin(); node.type() == JsonType::object && only != node.end() &&
                                          only.has_key("ref") && only.end() == node.end()) {
    at_node(node, [&] { builder_.reference(only.number("\"ref\"")); });
    return;
  }
  const express::Type* base = type && type->defined ? &type->base() : type;
  at_node(node, [&] {
    switch (node.type()) {
      case JsonType::null: builder_.unset(); break;
      case JsonType::truth: builder_.boolean(node.text() == "true"); break;
      case JsonType::integer:
        if (!base && !whole_numbers.first_untyped) whole_numbers.first_untyped = node.position();
        base && base->kind == express::TypeKind::real
            ? builder_.real_text(node.text())
            : builder_.integer_text(node.text() == "-0" ? "0" : node.text());
        break;
      case JsonType::real:
        if (!base && node.key().empty() && node.text().ends_with(".0")) whole_numbers.has_whole_real = true;
        node.is_plain_decimal() ? builder_.spelled_real(node.text()) : builder_.real_text(node.text());
        break;
      case JsonType::string: builder_.string(node.text()); break;
      case JsonType::array:
        builder_.begin_list();
        for (const JsonNode member : node) value(member, base ? base->element : nullptr);
        builder_.end_list();
        break;
      case JsonType::object: object_value(node); break;
    }
  });
}

void RecordReader::object_value(JsonNode node) {
  if (node.find("type")) {
    check_keys(node, "type", "value");
    const Keyword type = type_of(node);
    const express::DefinedType* defined = binding_.type(type);
    builder_.begin_typed(type);
    value(node.require("value", "a typed value"), defined ? defined->underlying : nullptr);
    builder_.end_typed();
    return;
  }
  const JsonNode only = node.begin();
  const std::string_view key = only != node.end() && only.end() == node.end() ? only.key() : "";
  if (key == "enum") {
    builder_.enumeration(only.string("\"enum\""));
  } else if (key == "binary") {
    builder_.binary(only.string("\"binary\""));
  } else if (key == "external") {
    builder_.external(only.string("\"external\""));
  } else if (key == "derived" && only.type() == JsonType::truth && only.text() == "true") {
    builder_.derived();
  } else {
    node.fail(
        "this object is no value",
        R"(a value is {"ref":N}, {"enum":S}, {"type":S,"value":V}, {"binary":S}, {"external":S} or {"derived":true})");
  }
}

}  // namespace step::json
