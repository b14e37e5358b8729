#pragma once

#include <map>
#include <string>
#include <vector>

#include "base/embedded.hpp"

// Where the text of a schema is, given its name in lower case.

namespace step::express {

// Null if there is no built-in schema of exactly that name.
const EmbeddedFile* find_built_in_schema(std::string_view name);
// Empty if the file is not a schema.
std::string built_in_schema_name(const EmbeddedFile& file);

// The text of an EXPRESS file, as UTF-8.
std::string read_schema_file(const std::string& path);

// Finds schemas in folders. A file may have any name that ends in .exp, so each folder is read once.
class SchemaFolders {
 public:
  // From schema name to file, for the files in `folder` and in a module tree at `folder`.
  const std::map<std::string, std::string>& contents(const std::string& folder);
  // Empty if the schema is not there.
  std::string find(const std::string& folder, const std::string& name);
  // In the folder of `file`, or in the module tree that `file` is part of.
  std::string find_beside(const std::string& file, const std::string& name);

 private:
  std::map<std::string, std::map<std::string, std::string>> contents_;
};

}  // namespace step::express
