#include "set/part_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/input.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "formats/table/workbook.hpp"
#include "product/properties/notation.hpp"

namespace step::set {
namespace {

std::string letters_and_digits(std::string_view heading) {
  std::string bare = to_lower(heading);
  std::erase_if(bare, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.'; });
  return bare;
}

// The first column with the first of these headings that any has. One spelled just so comes before the
// others.
std::size_t column_headed(const TableRow& row, const std::vector<std::string>& headings) {
  for (const std::string& heading : headings) {
    auto found = std::ranges::find(row.cells, heading);
    if (found == row.cells.end())
      found = std::ranges::find(row.cells, letters_and_digits(heading), letters_and_digits);
    if (found != row.cells.end()) return found - row.cells.begin();
  }
  return PartTable::absent;
}

std::size_t filled_cells(const TableRow& row) { return row.cells.size() - std::ranges::count(row.cells, ""); }

// "12,5" if `mark` is a comma; `after` is then 1.
bool has_mark(std::string_view cell, char mark, std::size_t& after) {
  const std::size_t at = cell.find_first_not_of("'+-0123456789");
  if (at == 0 || at == std::string_view::npos || cell[at] != mark || !is_digit(cell[at - 1])) return false;
  after = std::min(cell.find_first_not_of("0123456789", at + 1), cell.size()) - at - 1;
  return after > 0 && product::parse_amount(cell, mark);
}

// 1,234 could be either, so only the other cells, or the semicolons of a European spreadsheet, make a comma a
// mark.
char decimal_mark_of(const PartTable& table, std::size_t column, bool has_semicolons) {
  constexpr std::size_t group = 3;
  bool has_comma = false;
  const TableRow* grouped = nullptr;
  for (const TableRow& row : table.rows) {
    const std::string_view cell = PartTable::cell(row, column);
    std::size_t after = 0;
    has_comma = has_comma ||
                (has_mark(cell, ',', after) && (after != group || has_semicolons || cell.starts_with("0,")));
    if (has_mark(cell, '.', after) && after == group &&
        cell.find_first_not_of("0123456789.") == std::string_view::npos && !cell.starts_with("0."))
      grouped = &row;
  }
  if (has_comma && grouped && !table.is_fixed(column))
    throw Error(table.diagnose(
        *grouped, column,
        fmt::format("'{}' has a point, and other cells a decimal comma", PartTable::cell(*grouped, column)),
        "save the numbers without separators for thousands"));
  return has_comma ? ',' : '.';
}

void check_cells(const PartTable& table) {
  constexpr std::string_view failures[] = {"#N/A",   "#REF!", "#VALUE!", "#DIV/0!",
                                           "#NAME?", "#NUM!", "#NULL!"};
  for (std::size_t column = 0; column < table.headings.cells.size(); ++column) {
    const std::string& heading = table.headings.cells[column];
    if (!heading.empty() && std::find(table.headings.cells.begin(), table.headings.cells.end(), heading) !=
                                table.headings.cells.begin() + static_cast<std::ptrdiff_t>(column))
      throw Error(table.diagnose(table.headings, column, "an earlier column has this heading too"));
  }
  for (const TableRow& row : table.rows) {
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
      if (!row.cells[column].empty() && PartTable::cell(table.headings, column).empty())
        throw Error(table.diagnose(row, column,
                                   fmt::format("'{}' has no heading above it", printable(row.cells[column])),
                                   "a cell that holds the separator needs quotation marks"));
      if (std::ranges::count(failures, row.cells[column]) > 0)
        throw Error(
            table.diagnose(row, column, fmt::format("its formula failed with {}", row.cells[column])));
    }
  }
}

}  // namespace

Diagnostic PartTable::diagnose(const TableRow& row, std::size_t column, std::string_view message,
                               std::string hint) const {
  constexpr std::size_t letters = 26;
  std::string place;
  for (std::size_t rest = column + 1; rest > 0; rest = (rest - 1) / letters)
    place.insert(place.begin(), static_cast<char>('A' + (rest - 1) % letters));
  const std::string_view heading = cell(headings, column);
  return {file,
          {row.line, column + 1},
          fmt::format("cell {}{}{}: {}", place, row.number,
                      heading.empty() ? "" : fmt::format(" ({})", heading), message),
          std::move(hint)};
}

PartTable PartTable::read(const TableOptions& options, Diagnostics& diagnostics) {
  constexpr int most_title_rows = 50;
  const std::vector<std::string> keys =
      options.key.empty() ? std::vector<std::string>{"identifier", "part number", "part no", "id", "tag"}
                          : std::vector{options.key};
  const bool is_xlsx = is_workbook(options.file);
  if (!is_xlsx && !options.sheet.empty())
    throw Error({options.file, {}, "a sheet is named, but this is no xlsx workbook"});
  const std::string text = is_xlsx ? "" : read_text_file(options.file, diagnostics, options.encoding);
  PartTable table{options.file};
  TableRow widest;
  RowReader rest;
  for (const RowReader& reader :
       is_xlsx ? std::vector{read_worksheet(options.file, options.sheet, "name one with --sheet")}
               : csv_readings(text, options.file)) {
    try {
      TableRow row;
      for (int i = 0; i <= most_title_rows && reader(row); ++i) {
        if (filled_cells(row) > 2 * filled_cells(widest)) widest = row;
        if (column_headed(row, keys) == absent) continue;
        if (filled_cells(row) > filled_cells(table.headings)) {
          table.headings = row;
          rest = reader;
        }
        break;
      }
    } catch (const Error&) {
      // With the wrong separator a quotation mark may seem to be open.
    }
  }
  if (!rest)
    throw Error(
        {options.file,
         {},
         fmt::format("no column is headed '{}'{}", keys[0],
                     widest.cells.empty() ? "" : "; the headings are " + printable(join(widest.cells, ", "))),
         "--key names the column of the identifiers"});
  for (TableRow row; rest(row);)
    if (filled_cells(row) > 0) table.rows.push_back(std::move(row));
  for (std::string& heading : table.headings.cells) heading = std::string(product::unguarded(heading));
  table.identifier = column_headed(table.headings, keys);
  table.name = column_headed(table.headings, {"name"});
  table.description = column_headed(table.headings, {"description"});
  table.version = column_headed(table.headings, {"version"});
  table.instance = column_headed(table.headings, {"instance"});
  check_cells(table);
  const bool has_semicolons =
      table.headings.cells.size() > 1 && text.find(table.headings.cells[0] + ';') != std::string::npos;
  for (std::size_t column = 0; column < table.headings.cells.size(); ++column)
    table.decimal_marks.push_back(decimal_mark_of(table, column, has_semicolons));
  return table;
}

}  // namespace step::set
