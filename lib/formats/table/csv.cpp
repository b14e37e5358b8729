#include "formats/table/csv.hpp"

#include "base/text.hpp"

namespace step {
namespace {

class CsvReader {
 public:
  CsvReader(std::string_view text, char separator, std::string file)
      : text_(text), separator_(separator), file_(std::move(file)) {}

  bool operator()(TableRow& row);

 private:
  std::string read_cell();
  void read_quoted(std::string& cell);
  bool take_line_end();

  std::string_view text_;
  char separator_;
  std::string file_;
  std::uint64_t line_ = 1;
  std::uint64_t rows_ = 0;
};

bool CsvReader::operator()(TableRow& row) {
  row.cells.clear();
  if (text_.empty()) return false;
  row.line = line_;
  row.number = ++rows_;
  while (true) {
    row.cells.push_back(read_cell());
    if (text_.empty() || take_line_end()) return true;
    text_.remove_prefix(1);
  }
}

bool CsvReader::take_line_end() {
  if (!text_.starts_with('\n') && !text_.starts_with('\r')) return false;
  text_.remove_prefix(text_.starts_with("\r\n") ? 2 : 1);
  ++line_;
  return true;
}

std::string CsvReader::read_cell() {
  std::string cell;
  while (text_.starts_with(' ')) text_.remove_prefix(1);
  // ="007" is how a spreadsheet is kept from dropping the zeros.
  if (text_.starts_with("=\"")) text_.remove_prefix(1);
  if (text_.starts_with('"')) read_quoted(cell);
  const std::string_view rest = text_.substr(0, text_.find_first_of(std::string{separator_, '\r', '\n'}));
  text_.remove_prefix(rest.size());
  return std::string(trim_cell(cell += rest));
}

void CsvReader::read_quoted(std::string& cell) {
  const std::uint64_t first_line = line_;
  text_.remove_prefix(1);
  while (!text_.empty()) {
    if (take_line_end()) {
      cell += '\n';
      continue;
    }
    const char c = text_.front();
    text_.remove_prefix(1);
    if (c == '"' && !text_.starts_with('"')) return;
    if (c == '"') text_.remove_prefix(1);
    cell += c;
  }
  throw Error({.file = file_,
               .position = {first_line, 1},
               .message = "a quote is not closed",
               .hint = "a quotation mark inside a quoted cell is written twice"});
}

}  // namespace

// Cells that were pasted from the web often end in a no-break space.
std::string_view trim_cell(std::string_view text) {
  constexpr std::string_view no_break_space = "\xC2\xA0";
  for (text = trim(text); text.starts_with(no_break_space);) text = trim(text.substr(no_break_space.size()));
  while (text.ends_with(no_break_space)) text = trim(text.substr(0, text.size() - no_break_space.size()));
  return text;
}

std::vector<RowReader> csv_readings(std::string_view text, const std::string& file) {
  std::string separators = ",;\t|";
  const std::string_view first = text.substr(text.starts_with('"') ? 1 : 0);
  if (first.size() > 4 && equal_ignoring_case(first.substr(0, 4), "sep=")) separators = first[4];
  std::vector<RowReader> readings;
  for (const char separator : separators) readings.emplace_back(CsvReader(text, separator, file));
  return readings;
}

}  // namespace step
