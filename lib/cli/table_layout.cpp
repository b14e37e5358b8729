// The aligned style of a Table, which fits the terminal.

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <numeric>

#include "cli/table.hpp"
#include "cli/wrapping.hpp"

namespace step {
namespace {

using TableRows = std::vector<std::vector<Cell>>;

constexpr std::size_t column_gap = 2;

struct AlignedColumn {
  std::size_t position = 0;
  std::size_t width = 0;
  std::size_t narrowest = 0;
  bool is_numeric = true;
  bool is_blank = true;
};

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 200;
}

// The first row has the headings.
std::vector<AlignedColumn> natural_columns(const TableRows& rows) {
  // One long text must not push the other columns far apart, and a narrow column of text is hard to read.
  constexpr std::size_t widest_text = 60;
  constexpr std::size_t narrowest_text = 16;
  std::vector<AlignedColumn> columns(rows.front().size());
  for (std::size_t i = 0; i < columns.size(); ++i) {
    AlignedColumn& column = columns[i];
    column.position = i;
    for (const std::vector<Cell>& row : rows) {
      if (i >= row.size()) continue;
      column.width = std::max(column.width, columns_of(row[i].text));
      if (&row == rows.data()) continue;
      column.is_numeric &= row[i].type != Cell::Type::text;
      column.is_blank &= row[i].text.empty();
    }
    const bool is_last = i + 1 == columns.size();
    if (!column.is_numeric && !is_last) column.width = std::min(column.width, widest_text);
    column.narrowest = column.is_numeric ? column.width : std::min(column.width, narrowest_text);
  }
  return columns;
}

std::size_t total_width(const std::vector<AlignedColumn>& columns) {
  return std::accumulate(columns.begin(), columns.end(), column_gap * (columns.size() - 1),
                         [](std::size_t sum, const AlignedColumn& column) { return sum + column.width; });
}

// Leaves out blank columns, and then narrows the widest texts. False if that is not enough.
bool fit_columns(std::vector<AlignedColumn>& columns, std::size_t room) {
  if (total_width(columns) > room && !std::ranges::all_of(columns, &AlignedColumn::is_blank))
    std::erase_if(columns, [](const AlignedColumn& column) { return column.is_blank; });
  for (AlignedColumn& column : columns)
    column.width = std::min(column.width, std::max(room, column.narrowest));
  const auto slack = [](const AlignedColumn& column) { return column.width - column.narrowest; };
  while (total_width(columns) > room) {
    AlignedColumn& widest = *std::ranges::max_element(columns, {}, slack);
    if (slack(widest) == 0) return false;
    --widest.width;
  }
  return true;
}

// A text that is wider than its column goes on below.
std::string aligned_row(const std::vector<Cell>& row, const std::vector<AlignedColumn>& columns,
                        std::string_view style) {
  std::vector<std::vector<std::string_view>> cells;
  std::size_t height = 0;
  for (const AlignedColumn& column : columns) {
    const std::string_view text =
        column.position < row.size() ? row[column.position].text : std::string_view();
    height = std::max(height, cells.emplace_back(wrapped(text, column.width)).size());
  }
  std::string lines;
  for (std::size_t level = 0; level < height; ++level) {
    std::string line;
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const std::string text(level < cells[i].size() ? cells[i][level] : "");
      const std::string padding(columns[i].width - std::min(columns[i].width, columns_of(text)), ' ');
      (line += columns[i].is_numeric ? padding + text : text + padding).append(column_gap, ' ');
    }
    line.resize(line.find_last_not_of(' ') + 1);
    lines += styled(true, style, line) + '\n';
  }
  return lines;
}

// For more columns than the terminal holds: a line for each cell, after its heading.
void write_records(Output& output, const TableRows& rows, std::size_t room) {
  std::size_t widest = 0;
  for (const Cell& heading : rows.front()) widest = std::max(widest, columns_of(heading.text));
  widest = std::min(widest, room / 2);
  const std::vector<AlignedColumn> columns{
      {.position = 0, .width = widest, .is_numeric = false},
      {.position = 1, .width = room - std::min(room, widest + column_gap), .is_numeric = false}};
  for (std::size_t row = 1; row < rows.size(); ++row) {
    if (row > 1) output.write("\n");
    for (std::size_t i = 0; i < rows[row].size(); ++i)
      if (!rows[row][i].text.empty())
        output.write(aligned_row({rows.front().at(i), rows[row][i]}, columns, ""));
  }
}

}  // namespace

void Table::write_aligned() {
  const std::size_t room = terminal_width();
  std::vector<AlignedColumn> columns = natural_columns(held_rows_);
  if (!fit_columns(columns, room)) {
    if (held_rows_.size() > 1) return write_records(output_, held_rows_, room);
    // Headings alone: as many as fit.
    while (!columns.empty() && total_width(columns) > room) columns.pop_back();
  }
  for (const std::vector<Cell>& row : held_rows_)
    output_.write(aligned_row(row, columns, colour_ && &row == held_rows_.data() ? "1" : ""));
}

}  // namespace step
