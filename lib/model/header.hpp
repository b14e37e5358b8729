#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/batch.hpp"

namespace step {

// An entry of an edition 3 REFERENCE section: #50=<parts.stp#bolt>; or @51=<sizes.stp#width>;
struct ExternalReference {
  Id id = 0;
  bool is_value = false;
  std::string uri;

  bool operator==(const ExternalReference&) const = default;
};

// All that comes before the first DATA section.
struct Header {
  // The three mandatory entities, with empty fields.
  static Header for_schema(std::string_view schema);

  // The first entity of that name, or a false Instance.
  [[nodiscard]] Instance find(std::string_view type) const;
  // The strings of FILE_SCHEMA, object identifiers included.
  [[nodiscard]] std::vector<std::string> schemas() const;

  // Fields go by the standard's attribute names, but for the lists `description` and `schema_identifiers` of
  // FILE_DESCRIPTION and FILE_SCHEMA: implementation_level, name, time_stamp, author, and so on.
  // The strings of a field: one, or those of its list.
  [[nodiscard]] std::vector<std::string> field(std::string_view name) const;
  // Adds the entity if it is missing. Throws Error for an unknown field.
  void set_field(std::string_view name, const std::vector<std::string>& values);

  std::string file;                   // the input's name, for diagnostics
  std::vector<std::string> comments;  // the bytes between each /* and */
  Batch entities;                     // numbered 0
  // Each anchor is an instance numbered 0 whose arguments are its name, its item, and a name and an item for
  // each tag.
  Batch anchors;
  std::vector<ExternalReference> references;
};

// The start of a DATA section.
struct Section {
  std::optional<std::string> name;  // absent for a bare DATA;
  std::vector<std::string> schemas;

  bool operator==(const Section&) const = default;
};

// All that comes after the last DATA section.
struct Trailer {
  std::vector<std::string> signatures;  // Base64, with its line breaks
};

struct HeaderField {
  std::string_view entity;
  std::string_view name;
  bool is_list;
};

// The attributes of the standard's header entities, in order; the three mandatory entities come first.
std::span<const HeaderField> header_fields();
// Those of one entity; none for a user-defined one.
std::span<const HeaderField> header_fields(std::string_view entity);

}  // namespace step
