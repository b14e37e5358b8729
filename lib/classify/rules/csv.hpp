#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.hpp"

namespace step::classify {

// Reads the rows of UTF-8 CSV, with any kind of line end.
class CsvReader {
 public:
  CsvReader(std::string_view text, char separator, std::string file)
      : text_(text), separator_(separator), file_(std::move(file)) {}

  // Cells come without their quotes and without the spaces around them. False at the end.
  bool read_row(std::vector<std::string>& cells);
  // Where the last row began.
  [[nodiscard]] Position position() const { return {row_line_, 1}; }

 private:
  std::string read_cell();
  void read_quoted(std::string& cell);
  bool take_line_end();

  std::string_view text_;
  char separator_;
  std::string file_;
  std::uint64_t line_ = 1;
  std::uint64_t row_line_ = 1;
};

}  // namespace step::classify
