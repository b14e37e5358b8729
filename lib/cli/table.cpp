#include "cli/table.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/json_writer.hpp"
#include "base/number.hpp"
#include "base/utf8.hpp"

namespace step {
namespace {

// Doubling the backslash keeps a real tab apart from the two characters \t.
void append_tab_separated(std::string& line, std::string_view text) {
  if (std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~' && c != '\\'; })) {
    line += text;
    return;
  }
  std::string doubled;
  for (const char c : text) doubled.append(c == '\\' ? 2 : 1, c);
  line += printable(doubled);
}

std::string csv_field(const Cell& cell) {
  std::string field;
  // A spreadsheet would run text that starts like a formula.
  const std::size_t first = cell.text.find_first_not_of(" \n");
  if (cell.type == Cell::Type::text && first != std::string::npos &&
      cell.text.find_first_of("=+-@\t\r") == first)
    field = "'";
  for (const char& c : cell.text) field.append(c == '"' ? 2 : 1, c);
  // Quoting semicolons and tabs too keeps a cell whole where a spreadsheet splits on those.
  const bool needs_quotes = field.find_first_of("\",;\t\r\n") != std::string::npos;
  return needs_quotes ? '"' + field + '"' : field;
}

}  // namespace

Cell::Cell(double value)
    : type(Type::number), text(format_number(value)), json(std::isfinite(value) ? "" : "null") {}

Cell Cell::instance(std::uint64_t id) {
  Cell cell('#' + std::to_string(id));
  cell.json = std::to_string(id);
  return cell;
}

Table::Table(Output& output, ReportStyle style, std::vector<std::string> columns, bool colour)
    : output_(output), style_(style), columns_(std::move(columns)), colour_(colour) {}

void Table::start() {
  started_ = true;
  if (style_ == ReportStyle::json) return output_.write("[\n");
  write_row(std::vector<Cell>(columns_.begin(), columns_.end()));
}

void Table::add(const std::vector<Cell>& row) {
  if (!started_) {
    start();
  } else if (style_ == ReportStyle::json) {
    output_.write(",\n");
  }
  write_row(row);
}

void Table::write_row(const std::vector<Cell>& row) {
  if (style_ == ReportStyle::aligned) {
    for (Cell& cell : held_rows_.emplace_back(row)) cell.text = safe_on_terminal(cell.text);
    return;
  }
  if (style_ == ReportStyle::json) {
    JsonWriter json;
    json.begin_object();
    for (std::size_t i = 0; i < row.size(); ++i) {
      json.key(columns_.at(i));
      if (!row[i].json.empty()) {
        json.raw(row[i].json);
      } else if (row[i].type == Cell::Type::text) {
        json.value(row[i].text);
      } else {
        json.raw(row[i].type == Cell::Type::empty ? std::string_view("null") : row[i].text);
      }
    }
    return output_.write(json.end_object().text());
  }
  std::string line;
  line.reserve(256);
  for (const Cell& cell : row) {
    if (&cell != row.data()) line += style_ == ReportStyle::csv ? ',' : '\t';
    if (style_ == ReportStyle::csv) {
      line += csv_field(cell);
    } else {
      append_tab_separated(line, cell.text);
    }
  }
  output_.write(line += '\n');
}

void Table::finish() {
  if (style_ == ReportStyle::json) return output_.write(started_ ? "\n]\n" : "[]\n");
  if (!started_) start();
  if (style_ == ReportStyle::aligned) write_aligned();
}

}  // namespace step
