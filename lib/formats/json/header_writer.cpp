#include "formats/json/header_writer.hpp"

#include "formats/json/json.hpp"

namespace step::json {
namespace {

void write_value(JsonWriter& json, Value value) {
  Bytes text;
  append_value(text, value);
  json.raw(text.view());
}

void write_header_entity(JsonWriter& json, Instance entity, bool positional) {
  json.begin_object().member("type", entity.type().name());
  const std::span fields = header_fields(entity.type().name());
  if (positional || fields.empty() || fields.size() != entity.arguments().size()) {
    write_value(json.key("args"), entity.arguments());
  } else {
    json.key("attrs").begin_object();
    for (std::size_t i = 0; i < fields.size(); ++i) write_value(json.key(fields[i].name), entity[i]);
    json.end_object();
  }
  json.end_object();
}

void write_anchor(JsonWriter& json, Instance anchor) {
  Value::Iterator next = anchor.arguments().begin();
  const auto write_named_item = [&] {
    write_value(json.begin_object().key("name"), *next++);
    write_value(json.key("item"), *next++);
  };
  write_named_item();
  if (next != anchor.arguments().end()) {
    json.key("tags").begin_array();
    for (; next != anchor.arguments().end(); json.end_object()) write_named_item();
    json.end_array();
  }
  json.end_object();
}

}  // namespace

void write_header(JsonWriter& json, const Header& header, bool positional) {
  json.key("header").begin_array();
  for (const Instance entity : header.entities) write_header_entity(json, entity, positional);
  json.end_array();
  if (!header.comments.empty()) json.key("comments").array(header.comments);
  if (!header.anchors.empty()) {
    json.key("anchors").begin_array();
    for (const Instance anchor : header.anchors) write_anchor(json, anchor);
    json.end_array();
  }
  if (!header.references.empty()) {
    json.key("external_references").begin_array();
    for (const ExternalReference& reference : header.references) {
      json.begin_object().member(reference.is_value ? "value_id" : "id", reference.id);
      json.member("uri", reference.uri).end_object();
    }
    json.end_array();
  }
}

}  // namespace step::json
