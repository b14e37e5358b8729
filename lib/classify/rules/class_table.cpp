#include "classify/rules/class_table.hpp"

#include <fmt/format.h>

#include <array>
#include <optional>
#include <unordered_set>

#include "base/text.hpp"
#include "classify/rules/csv.hpp"

namespace step::classify {
namespace {

constexpr std::array<std::string_view, 4> class_columns{"id", "name", "description", "subclass_of"};
enum ClassColumn : std::size_t { id_column, name_column, description_column, superclass_column };

// "Subclass of", "subclass-of" and "SubclassOf" are all subclass_of.
std::string bare_heading(std::string_view heading) {
  std::string bare = to_lower(heading);
  std::erase_if(bare, [](char c) { return c == '_' || c == '-' || is_space(c); });
  return bare;
}

std::optional<std::size_t> column_headed(std::string_view heading) {
  for (std::size_t i = 0; i < class_columns.size(); ++i) {
    if (bare_heading(heading) == bare_heading(class_columns[i])) return i;
  }
  return std::nullopt;
}

struct Headings {
  CsvReader reader;  // just past them
  std::vector<std::string> cells;
  std::size_t known = 0;
};

// The row, among the first few, with `id` and the most other known headings.
std::optional<Headings> find_headings(std::string_view text, char separator, const std::string& file) {
  constexpr int most_title_rows = 50;
  std::optional<Headings> best;
  Headings row{{text, separator, file}};
  try {
    for (int i = 0; i <= most_title_rows && row.reader.read_row(row.cells); ++i) {
      const auto is_id = [](const std::string& cell) { return column_headed(cell) == id_column; };
      if (std::none_of(row.cells.begin(), row.cells.end(), is_id)) continue;
      row.known = std::count_if(row.cells.begin(), row.cells.end(), column_headed);
      if (!best || row.known > best->known) best = row;
    }
  } catch (const Error&) {
    // With the wrong separator, quotes need not pair up. With the right one, reading the rows reports it.
  }
  return best;
}

Headings require_headings(std::string_view text, const std::string& file) {
  std::string separators = ",;\t|";
  const std::string_view first = text.substr(text.starts_with('"') ? 1 : 0);
  if (first.size() > 4 && equal_ignoring_case(first.substr(0, 4), "sep=")) separators = first[4];
  std::optional<Headings> best;
  for (const char separator : separators) {
    std::optional<Headings> found = find_headings(text, separator, file);
    if (found && (!best || found->known > best->known)) best = std::move(found);
  }
  if (best) return std::move(*best);
  throw Error({.file = file,
               .position = {1, 1},
               .message = "found no row of headings with a column 'id'",
               .hint = "a class library is CSV with the columns id, name, description and subclass_of"});
}

class ClassTable {
 public:
  ClassTable(std::string_view text, std::string file, Diagnostics& diagnostics)
      : file_(std::move(file)), headings_(require_headings(text, file_)) {
    places_.fill(SIZE_MAX);
    for (std::size_t i = 0; i < headings_.cells.size(); ++i) {
      const std::string& heading = headings_.cells[i];
      const std::optional<std::size_t> column = column_headed(heading);
      if (column && places_[*column] != SIZE_MAX)
        throw Error(here(fmt::format("the column '{}' is given twice", heading)));
      if (column) places_[*column] = i;
      if (column || heading.empty()) continue;
      const std::string hint = did_you_mean(heading, class_columns);
      diagnostics.warn(here(fmt::format("the column '{}' is ignored", heading),
                            hint.empty() ? "the columns are id, name, description and subclass_of" : hint));
    }
  }

  std::vector<ClassDefinition> read(Diagnostics& diagnostics) {
    std::vector<ClassDefinition> classes;
    while (headings_.reader.read_row(cells_)) {
      if (cells_.size() == 1 && headings_.known > 1 && !cells_[0].empty())
        diagnostics.warn(
            here(fmt::format("'{}' is alone in its row, and is read as the id of a class", cells_[0])));
      while (!cells_.empty() && cells_.back().empty()) cells_.pop_back();
      // Tables that were joined repeat their headings.
      if (cells_.empty() || repeats_headings()) continue;
      if (cells_.size() > headings_.cells.size())
        throw Error(here("the row has more cells than there are headings",
                         "put quotes around a cell that holds the separator"));
      if (cell(id_column).empty()) throw Error(here("the row has no id"));
      classes.push_back(
          {cell(id_column), cell(name_column), cell(description_column), {}, headings_.reader.position()});
      if (!cell(superclass_column).empty()) classes.back().superclasses.push_back(cell(superclass_column));
    }
    return classes;
  }

 private:
  [[nodiscard]] Diagnostic here(std::string message, std::string hint = {}) const {
    return {file_, headings_.reader.position(), std::move(message), std::move(hint)};
  }
  [[nodiscard]] std::string cell(ClassColumn column) const {
    return places_[column] < cells_.size() ? cells_[places_[column]] : std::string();
  }
  [[nodiscard]] bool repeats_headings() const {
    return cells_.size() > 1 && cells_.size() <= headings_.cells.size() &&
           std::equal(cells_.begin(), cells_.end(), headings_.cells.begin());
  }

  std::string file_;
  Headings headings_;
  std::array<std::size_t, class_columns.size()> places_{};
  std::vector<std::string> cells_;
};

// A cell that is not itself an id may list several.
void split_superclasses(std::vector<ClassDefinition>& classes) {
  std::unordered_set<std::string_view> ids;
  for (const ClassDefinition& definition : classes) ids.insert(definition.id);
  for (ClassDefinition& definition : classes) {
    if (definition.superclasses.empty() || ids.contains(definition.superclasses[0])) continue;
    std::string cell = std::exchange(definition.superclasses, {})[0];
    std::replace_if(
        cell.begin(), cell.end(), [](char c) { return c == ',' || c == ';' || c == '|'; }, '\n');
    for (const std::string_view id : split(cell, '\n')) {
      if (!trim(id).empty()) definition.superclasses.emplace_back(trim(id));
    }
  }
}

}  // namespace

std::vector<ClassDefinition> read_class_table(std::string_view text, const std::string& file,
                                              Diagnostics& diagnostics) {
  std::vector<ClassDefinition> classes = ClassTable(text, file, diagnostics).read(diagnostics);
  split_superclasses(classes);
  return classes;
}

}  // namespace step::classify
