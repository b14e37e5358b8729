#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <vector>

#include "base/output.hpp"

namespace step {

enum class ReportStyle { aligned, tabs, csv, json };

struct Cell {
  enum class Type { empty, text, number, truth };

  Cell() = default;  // null in JSON
  Cell(std::string_view value) : type(Type::text), text(value) {}
  Cell(std::string value) : type(Type::text), text(std::move(value)) {}
  Cell(const char* value) : type(Type::text), text(value) {}
  Cell(bool value) : type(Type::truth), text(value ? "true" : "false") {}
  Cell(std::integral auto value) : type(Type::number), text(std::to_string(value)) {}
  Cell(double value);
  template <class T>
  Cell(const std::optional<T>& value) : Cell(value ? Cell(*value) : Cell()) {}
  // A text that is more than a string in JSON.
  Cell(std::string value, std::string_view as_json)
      : type(Type::text), text(std::move(value)), json(as_json) {}
  // An instance number: #12 for people, 12 in JSON.
  static Cell instance(std::uint64_t id);

  Type type = Type::empty;
  std::string text;
  std::string json;  // what JSON gets instead of `text`, if anything
};

inline Cell text_or_null(std::string text) { return text.empty() ? Cell() : Cell(std::move(text)); }

// `style` is the parameters of an ANSI escape sequence, such as "1;31".
inline std::string styled(bool colour, std::string_view style, std::string text) {
  return colour && !style.empty() ? "\x1B[" + std::string(style) + 'm' + text + "\x1B[0m" : text;
}

// A report: aligned for a terminal, tab-separated, CSV that is safe in a spreadsheet, or a JSON array of
// objects. All but the aligned style write each row as it comes.
class Table {
 public:
  // `columns` are the headings and the JSON keys.
  Table(Output& output, ReportStyle style, std::vector<std::string> columns, bool colour = false);

  void add(const std::vector<Cell>& row);
  void finish();

 private:
  void start();
  void write_row(const std::vector<Cell>& row);
  void write_aligned();

  Output& output_;
  ReportStyle style_;
  std::vector<std::string> columns_;
  bool colour_;
  bool started_ = false;
  std::vector<std::vector<Cell>> held_rows_;
};

}  // namespace step
