#pragma once

#include "formats/table/csv.hpp"

namespace step::set {

struct TableOptions {
  std::string file;
  std::string sheet;
  std::string key;  // the heading of the identifiers, if it is none of the usual ones
  std::string encoding;
  bool removes_empty = false;
};

// A spreadsheet with a row for each product.
struct PartTable {
  static constexpr std::size_t absent = SIZE_MAX;

  // Finds the separator and the row of headings. Throws an Error if there is none, or a cell has no heading.
  static PartTable read(const TableOptions& options, Diagnostics& diagnostics);

  // Empty where the row is shorter, or the column is absent.
  static std::string_view cell(const TableRow& row, std::size_t column) {
    return column < row.cells.size() ? std::string_view(row.cells[column]) : "";
  }
  // "sheet.csv:7:3: cell C7 (mass [g]): " and the message.
  [[nodiscard]] Diagnostic diagnose(const TableRow& row, std::size_t column, std::string_view message,
                                    std::string hint = {}) const;
  [[nodiscard]] bool is_fixed(std::size_t column) const {
    return column == identifier || column == name || column == description || column == version ||
           column == instance;
  }

  std::string file;
  TableRow headings;
  std::vector<TableRow> rows;       // without the blank ones
  std::vector<char> decimal_marks;  // by column
  std::size_t identifier = absent;
  std::size_t name = absent;
  std::size_t description = absent;
  std::size_t version = absent;
  std::size_t instance = absent;
};

}  // namespace step::set
