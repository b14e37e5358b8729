#include "classify/rules/csv.hpp"

#include "base/text.hpp"

namespace step::classify {
namespace {

// Cells that were pasted from the web often end in a no-break space.
std::string_view trim_cell(std::string_view text) {
  constexpr std::string_view no_break_space = "\xC2\xA0";
  for (text = trim(text); text.starts_with(no_break_space);) text = trim(text.substr(no_break_space.size()));
  while (text.ends_with(no_break_space)) text = trim(text.substr(0, text.size() - no_break_space.size()));
  return text;
}

}  // namespace

bool CsvReader::read_row(std::vector<std::string>& cells) {
  cells.clear();
  if (text_.empty()) return false;
  row_line_ = line_;
  while (true) {
    cells.push_back(read_cell());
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

}  // namespace step::classify
