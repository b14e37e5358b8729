#pragma once

#include <array>

#include "base/diagnostic.hpp"

// Class libraries as they are published; see stepkit-rules(5).
namespace step::classify {

struct ClassDefinition {
  std::string id;
  std::string name;  // may be empty
  std::string description;
  std::vector<std::string> superclasses;
  Position position;  // in the library's file
  std::string uri{};  // may be empty

  [[nodiscard]] const std::string& label() const { return name.empty() ? id : name; }
};

struct ClassLibrary {
  std::string uri;  // where the file names its own
  std::vector<ClassDefinition> classes;
};

constexpr std::array<std::string_view, 5> class_columns{"id", "name", "description", "subclass_of", "uri"};

struct LibraryOptions {
  [[nodiscard]] bool names_columns() const { return headings != decltype(headings)(); }

  std::string file;
  std::string encoding{};  // for text that is not UTF-8 or UTF-16
  std::string sheet{};
  std::array<std::string, class_columns.size()> headings{};  // empty for the column's own name
  bool has_hierarchy_in_codes = false;
  std::string language{};
};

// Tells the kind of file by its content. Throws an Error at the place of a fault.
ClassLibrary read_library(const LibraryOptions& options, Diagnostics& diagnostics);
// The same for a file that is text, in UTF-8.
ClassLibrary parse_library(std::string_view text, const LibraryOptions& options, Diagnostics& diagnostics);

// buildingSMART's JSON, as a dictionary is uploaded or as the service returns it.
ClassLibrary read_bsdd(std::string_view text, const std::string& file);

}  // namespace step::classify
