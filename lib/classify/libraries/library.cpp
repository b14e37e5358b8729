#include "classify/libraries/library.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "base/input.hpp"
#include "base/text.hpp"
#include "classify/libraries/class_table.hpp"
#include "classify/libraries/ontology.hpp"
#include "formats/table/workbook.hpp"

namespace step::classify {
namespace {

bool is_turtle(std::string_view text, const std::string& file) {
  while (text.starts_with('#')) text = trim(text.substr(std::min(text.find('\n'), text.size())));
  const std::string start = to_lower(text.substr(0, 12));
  const std::string name = to_lower(file);
  return name.ends_with(".ttl") || name.ends_with(".nt") ||
         std::ranges::any_of(
             std::array{"@prefix", "@base", "prefix ", "base <", "<http:", "<https:", "<urn:"},
             [&](std::string_view word) { return start.starts_with(word); });
}

// A table gives a class with several superclasses a row for each.
void merge_repeats(std::vector<ClassDefinition>& classes, const std::string& file, Diagnostics& diagnostics) {
  std::unordered_map<std::string, std::size_t> places;
  std::vector<ClassDefinition> merged;
  for (ClassDefinition& definition : classes) {
    const auto [place, is_new] = places.try_emplace(definition.id, merged.size());
    if (is_new) {
      merged.push_back(std::move(definition));
      continue;
    }
    ClassDefinition& first = merged[place->second];
    const bool has_other_name = !definition.name.empty() && definition.name != first.name;
    diagnostics.warn({.file = file,
                      .position = definition.position,
                      .message = fmt::format(
                          "the class '{}' is already defined on line {}{}", first.id, first.position.line,
                          has_other_name ? fmt::format(", and keeps the name '{}'", first.label()) : ""),
                      .kind = "classes that repeat"});
    for (std::string& superclass : definition.superclasses)
      if (std::ranges::find(first.superclasses, superclass) == first.superclasses.end())
        first.superclasses.push_back(std::move(superclass));
  }
  classes = std::move(merged);
}

void add_foreign_superclasses(std::vector<ClassDefinition>& classes, const std::string& file,
                              Diagnostics& diagnostics) {
  std::unordered_set<std::string> ids;
  for (const ClassDefinition& definition : classes) ids.insert(definition.id);
  std::vector<ClassDefinition> foreign;
  for (const ClassDefinition& definition : classes) {
    for (const std::string& id : definition.superclasses)
      if (ids.insert(id).second)
        foreign.push_back({id, std::string(local_part(id)), "", {}, definition.position, id});
  }
  if (foreign.empty()) return;
  diagnostics.note({file, foreign[0].position,
                    fmt::format("{} from another library {} added by name alone, such as {}",
                                counted(foreign.size(), "superclass", "superclasses"),
                                foreign.size() == 1 ? "is" : "are", foreign[0].id)});
  classes.insert(classes.end(), foreign.begin(), foreign.end());
}

// A published table is not the user's to mend, and cannot mean a class of the STEP file.
void drop_unknown_superclasses(std::vector<ClassDefinition>& classes, const std::string& file,
                               Diagnostics& diagnostics) {
  std::unordered_set<std::string_view> ids;
  for (const ClassDefinition& definition : classes) ids.insert(definition.id);
  for (ClassDefinition& definition : classes) {
    std::erase_if(definition.superclasses, [&](const std::string& word) {
      if (ids.contains(word)) return false;
      diagnostics.warn(
          {.file = file,
           .position = definition.position,
           .message = fmt::format("the superclass '{}' is not in the table, and is left out", word),
           .kind = "unknown superclasses"});
      return true;
    });
  }
}

ClassLibrary from_tables(const std::vector<RowReader>& readings, const LibraryOptions& options,
                         Diagnostics& diagnostics) {
  ClassLibrary library{"", read_class_table(readings, options, diagnostics)};
  merge_repeats(library.classes, options.file, diagnostics);
  if (options.names_columns()) drop_unknown_superclasses(library.classes, options.file, diagnostics);
  return library;
}

}  // namespace

ClassLibrary parse_library(std::string_view text, const LibraryOptions& options, Diagnostics& diagnostics) {
  const std::string& file = options.file;
  const std::string_view start = trim(text);
  const bool is_ontology = is_turtle(start, file) || start.starts_with('<');
  if (!options.sheet.empty()) throw Error({file, {}, "a sheet is named, but this is no xlsx workbook"});
  if (!is_ontology && !start.starts_with('{'))
    return from_tables(csv_readings(text, file), options, diagnostics);
  if (options.has_hierarchy_in_codes || options.names_columns())
    throw Error({file, {}, "this library is no table, so the keys columns and hierarchy do not apply"});

  ClassLibrary library;
  if (is_ontology) {
    Ontology ontology;
    is_turtle(start, file) ? read_turtle(text, file, ontology) : read_rdf_xml(text, file, ontology);
    library = ontology.classes(options, diagnostics);
  } else {
    library = read_bsdd(text, file);
    merge_repeats(library.classes, file, diagnostics);
  }
  if (library.classes.empty())
    throw Error({file, {}, "the library holds no class", "stepkit-rules(5) says what is read"});
  add_foreign_superclasses(library.classes, file, diagnostics);
  return library;
}

ClassLibrary read_library(const LibraryOptions& options, Diagnostics& diagnostics) {
  if (!is_workbook(options.file))
    return parse_library(read_text_file(options.file, diagnostics, options.encoding), options, diagnostics);
  return from_tables({read_worksheet(options.file, options.sheet,
                                     "name one in the rules: classes: {file: FILE, sheet: NAME}")},
                     options, diagnostics);
}

}  // namespace step::classify
