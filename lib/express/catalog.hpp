#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.hpp"
#include "express/schema.hpp"

namespace step::express {

// Finds schemas and loads each once. They live as long as the catalog. Threads may share it.
//
// A name is looked up in the user's folders and then among the built-in schemas, with or without the suffix
// _lf. What a short form imports is looked for in its own file, beside it (also in a tree of
// modules/NAME/arm.exp and resources/), in the user's folders and among the built-in schemas. Built-in
// schemas import only each other.
class Catalog {
 public:
  struct Entry {
    std::string name;  // in lower case
    std::string file;  // for a built-in schema, its path below lib/
    bool built_in = false;
  };

  // Searches the folders of $STEP_SCHEMA_PATH, then user_schema_folder().
  Catalog();
  explicit Catalog(std::vector<std::string> folders);
  ~Catalog();

  // For --schema NAME|FILE; NAME may be spelled as in FILE_SCHEMA. Throws if it is missing or faulty.
  const Schema& load(std::string_view name_or_file);
  // For the strings of FILE_SCHEMA, which never name a file: the first that is known, or null. cad_core
  // stands in for AP203, AP214, AP242 and the PDM schema, unless the user has the schema itself.
  const Schema* find(std::span<const std::string> file_schemas);
  // The same, but throws missing_schema() in place of returning null.
  const Schema& require(std::span<const std::string> file_schemas);
  // Loads EXPRESS source that is held in memory; `file` names it in diagnostics.
  const Schema& load_text(std::string text, std::string file = "<text>");

  // Every fault of a schema and of what it imports, those inside rules and functions included, in order of
  // file and line. Some are only warnings: they do not keep the schema from loading.
  std::vector<Diagnostic> check(std::string_view name_or_file);
  std::vector<Diagnostic> check_text(std::string text, std::string file = "<text>");

  // The user's schemas in order of precedence, then the built-in ones, imported modules and resources too.
  std::vector<Entry> list();

 private:
  class State;
  std::unique_ptr<State> state_;
};

// $XDG_DATA_HOME/stepkit/schemas, or the same below ~/.local/share; empty if neither variable is set.
std::string user_schema_folder();

// The name in a FILE_SCHEMA string, in lower case and without the object identifier.
std::string schema_name(std::string_view file_schema);

// For any spelling of AP203, AP214, AP242 or the PDM schema, the name under which that schema is published,
// in lower case. Empty for all others, so it also tells whether a file is a CAD file.
std::string_view cad_protocol(std::string_view file_schema);

// Whether it names another STEP application protocol, such as AP209, which shares cad_core's entities.
bool is_other_protocol(std::string_view file_schema);
bool is_arm(std::string_view file_schema);
// Whether it names the ARM or the MIM of AP239 as a whole, ISO/TS 10303-439.
bool is_ap239(std::string_view file_schema);
// Says which schema a file needs, and how to add it.
Error missing_schema(std::span<const std::string> file_schemas);

}  // namespace step::express
