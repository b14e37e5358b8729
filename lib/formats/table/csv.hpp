#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.hpp"

namespace step {

struct TableRow {
  std::vector<std::string> cells;  // without quotes, and without the spaces around them
  std::uint64_t line = 1;
  std::uint64_t number = 1;  // as a spreadsheet counts, where a cell may have several lines
};

// Gives the next row of a table, or false at its end. A copy goes on from the same place.
using RowReader = std::function<bool(TableRow&)>;

// UTF-8 CSV with any kind of line end, once for each separator that it may have.
std::vector<RowReader> csv_readings(std::string_view text, const std::string& file);
std::string_view trim_cell(std::string_view text);

}  // namespace step
