#include "classify/libraries/class_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "base/text.hpp"
#include "classify/libraries/superclasses.hpp"

namespace step::classify {
namespace {

enum ClassColumn : std::size_t { id_column, name_column, description_column, superclass_column, uri_column };

// "Subclass of", "subclass-of" and "SubclassOf" are all subclass_of.
std::string bare_heading(std::string_view heading) {
  std::string bare = to_lower(heading);
  std::erase_if(bare, [](char c) { return c == '_' || c == '-' || is_space(c); });
  return bare;
}

class ClassTable {
 public:
  ClassTable(const std::vector<RowReader>& readings, const LibraryOptions& options, Diagnostics& diagnostics)
      : options_(options), diagnostics_(diagnostics) {
    for (const RowReader& reading : readings) look_for_headings(reading);
    if (!reader_) refuse_headings(id_column, widest_);
    row_ = headings_;
    places_.fill(SIZE_MAX);
    for (std::size_t i = 0; i < headings_.cells.size(); ++i) place_column(i);
    for (std::size_t column = 0; column < places_.size(); ++column)
      if (places_[column] == SIZE_MAX && !options.headings[column].empty())
        refuse_headings(column, headings_);
  }

  std::vector<ClassDefinition> read() {
    std::vector<ClassDefinition> classes;
    for (std::vector<std::string>& cells = row_.cells; reader_(row_);) {
      if (cells.size() == 1 && known_ > 1 && !cells[0].empty() && places_[id_column] == 0)
        diagnostics_.warn(
            here(fmt::format("'{}' is alone in its row, and is read as the id of a class", cells[0])));
      while (!cells.empty() && cells.back().empty()) cells.pop_back();
      // Tables that were joined repeat their headings.
      if (cells.empty() || repeats_headings()) continue;
      if (cells.size() > headings_.cells.size())
        throw Error(here("the row has more cells than there are headings",
                         "put quotes around a cell that holds the separator"));
      if (cell(id_column).empty()) throw Error(here("the row has no id"));
      classes.push_back({cell(id_column),
                         cell(name_column),
                         cell(description_column),
                         {},
                         {row_.line, 1},
                         cell(uri_column)});
      if (!cell(superclass_column).empty()) classes.back().superclasses.push_back(cell(superclass_column));
    }
    return classes;
  }

 private:
  [[nodiscard]] std::string_view heading_of(std::size_t column) const {
    return options_.headings[column].empty() ? class_columns[column] : options_.headings[column];
  }

  [[nodiscard]] bool heads(std::string_view heading, std::size_t column) const {
    return bare_heading(heading) == bare_heading(heading_of(column));
  }

  // The row, among the first few, with the heading of the ids and the most other known ones.
  void look_for_headings(const RowReader& start) {
    RowReader reader = start;
    constexpr int most_title_rows = 50;
    const auto filled = [](const TableRow& row) {
      return std::ssize(row.cells) - std::ranges::count(row.cells, "");
    };
    try {
      for (int i = 0; i <= most_title_rows && reader(row_); ++i) {
        // Headings are words, and the first row that is about as wide as any.
        if (filled(row_) > 2 * filled(widest_)) widest_ = row_;
        std::size_t known = 0;
        for (std::size_t column = 0; column < class_columns.size() && (column == id_column || known > 0);
             ++column)
          known +=
              std::ranges::any_of(row_.cells, [&](const std::string& cell) { return heads(cell, column); })
                  ? 1
                  : 0;
        if (known <= known_) continue;
        known_ = known;
        headings_ = row_;
        reader_ = reader;
      }
    } catch (const Error&) {
      // With the wrong separator, quotes need not pair up. With the right one, reading the rows reports it.
    }
  }

  [[noreturn]] void refuse_headings(std::size_t column, const TableRow& row) const {
    constexpr std::size_t most_shown = 40;
    std::vector<std::string> quoted;
    for (const std::string& heading : row.cells)
      if (!heading.empty() && quoted.size() < most_shown) quoted.push_back(fmt::format("'{:.80}'", heading));
    throw Error({options_.file,
                 {row.line, 1},
                 fmt::format("found no column '{}'{}{}", heading_of(column),
                             quoted.empty() ? "" : "; the headings are ", join(quoted, ", ")),
                 "name them in the rules: classes: {file: FILE, columns: {id: HEADING, name: HEADING, "
                 "subclass_of: HEADING}}"});
  }

  void place_column(std::size_t place) {
    const std::string& heading = headings_.cells[place];
    bool is_used = false;
    for (std::size_t column = 0; column < class_columns.size(); ++column) {
      if (!heads(heading, column)) continue;
      if (places_[column] != SIZE_MAX)
        throw Error(here(fmt::format("the column '{}' is given twice", heading)));
      places_[column] = place;
      is_used = true;
    }
    // Whoever names the columns has chosen among them.
    if (is_used || heading.empty() || options_.names_columns()) return;
    const std::string hint = did_you_mean(heading, class_columns);
    diagnostics_.warn(
        here(fmt::format("the column '{}' is ignored", heading),
             hint.empty() ? "the columns are id, name, description, subclass_of and uri" : hint));
  }

  [[nodiscard]] Diagnostic here(std::string message, std::string hint = {}) const {
    return {options_.file, {row_.line, 1}, std::move(message), std::move(hint)};
  }
  [[nodiscard]] std::string cell(ClassColumn column) const {
    return places_[column] < row_.cells.size() ? row_.cells[places_[column]] : std::string();
  }
  [[nodiscard]] bool repeats_headings() const {
    return row_.cells.size() > 1 && row_.cells.size() <= headings_.cells.size() &&
           std::equal(row_.cells.begin(), row_.cells.end(), headings_.cells.begin());
  }

  const LibraryOptions& options_;
  Diagnostics& diagnostics_;
  RowReader reader_;  // past the headings
  TableRow headings_;
  TableRow widest_;
  std::size_t known_ = 0;  // among the headings
  std::array<std::size_t, class_columns.size()> places_{};
  TableRow row_;
};

}  // namespace

std::vector<ClassDefinition> read_class_table(const std::vector<RowReader>& readings,
                                              const LibraryOptions& options, Diagnostics& diagnostics) {
  std::vector<ClassDefinition> classes = ClassTable(readings, options, diagnostics).read();
  resolve_superclass_cells(classes, options.file);
  if (options.has_hierarchy_in_codes) derive_superclasses_from_codes(classes);
  return classes;
}

}  // namespace step::classify
