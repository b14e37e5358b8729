#pragma once

#include <deque>
#include <map>
#include <optional>

#include "base/diagnostic.hpp"
#include "map/routes/path.hpp"
#include "map/routes/tokens.hpp"

namespace step::map {

// A piece of a mapping file, as written.
struct Place {
  [[nodiscard]] Error error(std::string message, std::string hint = {}) const;

  std::string_view file;
  Position position;
  std::string text;
  std::vector<std::string> macros;  // the definitions of those that the text uses
  bool built_in = false;
};

template <class T>
struct Written {
  Place place;
  T value;
};

// What an entry says of one ARM attribute.
struct AttributeEntry {
  std::string name;
  Place place;
  std::optional<Route> route;  // absent for a lost attribute, whose reason is the place's text
};

// What an entry and each of its forms can both hold.
struct Routes {
  std::vector<AttributeEntry> attributes;  // later ones win
  std::vector<Written<Fill>> fills;
  std::vector<Written<Fill>> arm_fills;
};

struct Form : Routes {
  Written<Anchor> anchor;
  std::optional<Written<Condition>> when;
  std::optional<Place> split;
};

// All that the files say of one ARM entity.
struct Entry : Routes {
  // `forms`, then `plain`.
  [[nodiscard]] std::vector<const Form*> all_forms() const;

  Place name;
  std::string source;
  std::vector<Form> forms;
  std::optional<Form> plain;
  std::vector<Place> widen;
  std::vector<Place> distinct;
  std::optional<Place> separate;
  std::optional<std::string> unmapped;
  std::optional<bool> shared;
  std::optional<std::string> inferred;  // the attributes, or empty for all
  std::string note;
};

// Mapping files, parsed and merged, but not yet held against any schema.
class ParsedMappings {
 public:
  // Throws Error at the place of the first fault.
  void read(std::string file, std::string_view text, bool built_in);
  // The files of the module that `arm` belongs to and of all that it imports, the imported ones first.
  void read_built_in(const Schema& arm);
  // Does nothing if there is no such file.
  void read_built_in(std::string_view name);

  std::map<std::string, Entry> entries;  // by name in lower case
  std::vector<std::pair<Place, Place>> types;
  std::vector<Place> private_entities;
  std::vector<Form> required;

 private:
  friend class MappingFileReader;

  Macros macros_;
  ValuePool constants_;
  std::deque<std::string> files_;
};

// The keys `arm` and `mim` of a mapping file.
struct SchemaChoice {
  std::optional<std::string> arm;
  std::optional<std::string> mim;
};
SchemaChoice read_schema_choice(const std::string& file, std::string_view text);

// NAME for NAME_arm, NAME_mim and their long forms, in lower case; empty for any other schema name.
std::string module_name(std::string_view schema_name);

}  // namespace step::map
