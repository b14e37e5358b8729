#include "model/header.hpp"

#include <fmt/format.h>

#include <array>

#include "base/text.hpp"
#include "model/builder.hpp"

namespace step {
namespace {

constexpr std::array<HeaderField, 18> standard_fields{{
    {"FILE_DESCRIPTION", "description", true},
    {"FILE_DESCRIPTION", "implementation_level", false},
    {"FILE_NAME", "name", false},
    {"FILE_NAME", "time_stamp", false},
    {"FILE_NAME", "author", true},
    {"FILE_NAME", "organization", true},
    {"FILE_NAME", "preprocessor_version", false},
    {"FILE_NAME", "originating_system", false},
    {"FILE_NAME", "authorization", false},
    {"FILE_SCHEMA", "schema_identifiers", true},
    {"FILE_POPULATION", "governing_schema", false},
    {"FILE_POPULATION", "determination_method", false},
    {"FILE_POPULATION", "governed_sections", true},
    {"SECTION_LANGUAGE", "section", false},
    {"SECTION_LANGUAGE", "default_language", false},
    {"SECTION_CONTEXT", "section", false},
    {"SECTION_CONTEXT", "context_identifiers", true},
    {"SCHEMA_POPULATION", "external_file_identifications", true},
}};
constexpr std::size_t mandatory_field_count = 10;

const HeaderField& mandatory_field(std::string_view name) {
  std::vector<std::string> names;
  for (const HeaderField& field : header_fields().first(mandatory_field_count)) {
    if (equal_ignoring_case(field.name, name)) return field;
    names.emplace_back(field.name);
  }
  throw Error(fmt::format("the header has no field '{}'", name), "the fields are " + join(names, ", "));
}

void build_field(Builder& builder, const HeaderField& field, const std::vector<std::string>& values) {
  if (!field.is_list) {
    builder.string(join(values, ", "));
    return;
  }
  builder.begin_list();
  for (const std::string& value : values) builder.string(value);
  if (values.empty()) builder.string("");
  builder.end_list();
}

// Builds the entity of `changed` from `old`, which may be missing or short of fields.
void build_entity(Builder& builder, Instance old, const HeaderField& changed,
                  const std::vector<std::string>& values) {
  const std::span fields = header_fields(changed.entity);
  builder.begin_instance(0, old.position()).begin_record(Keyword(changed.entity));
  for (std::size_t i = 0; i < std::max(fields.size(), old.arguments().size()); ++i) {
    if (i < fields.size() && &fields[i] == &changed) {
      build_field(builder, changed, values);
    } else if (i < old.arguments().size()) {
      builder.copy(old[i]);
    } else {
      build_field(builder, fields[i], {});
    }
  }
  builder.end_record().end_instance();
}

}  // namespace

std::span<const HeaderField> header_fields() { return standard_fields; }

std::span<const HeaderField> header_fields(std::string_view entity) {
  const auto belongs = [&](const HeaderField& field) { return field.entity == entity; };
  const auto* first = std::find_if(standard_fields.begin(), standard_fields.end(), belongs);
  return {first, std::find_if_not(first, standard_fields.end(), belongs)};
}

Header Header::for_schema(std::string_view schema) {
  Header header;
  header.set_field("implementation_level", {"2;1"});
  header.set_field("name", {});
  header.set_field("schema_identifiers", {std::string(schema)});
  return header;
}

Instance Header::find(std::string_view type) const {
  for (const Instance entity : entities) {
    if (entity.type().name() == type) return entity;
  }
  return {};
}

std::vector<std::string> Header::schemas() const { return field("schema_identifiers"); }

std::vector<std::string> Header::field(std::string_view name) const {
  const HeaderField& field = mandatory_field(name);
  const Value value = find(field.entity)[&field - header_fields(field.entity).data()];
  if (value.is(Kind::string)) return {value.string()};
  std::vector<std::string> values;
  for (const Value member : value) {
    if (member.is(Kind::string)) values.push_back(member.string());
  }
  return values;
}

void Header::set_field(std::string_view name, const std::vector<std::string>& values) {
  const HeaderField& field = mandatory_field(name);
  const Instance old = find(field.entity);
  Builder builder;
  for (const Instance entity : entities) {
    if (entity == old) {
      build_entity(builder, old, field, values);
    } else {
      builder.copy(entity, {}, entity.position());
    }
  }
  if (!old) build_entity(builder, old, field, values);
  entities = std::move(builder.batch());
}

}  // namespace step
