#include "cli/props/property_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/json_writer.hpp"
#include "base/text.hpp"

namespace step {
namespace {

using product::PropertyValue;

const std::vector<std::string>& property_columns() {
  static const std::vector<std::string> columns = {
      "owner",   "owner_name",   "property",    "item",    "value",     "unit",  "tolerance", "qualifiers",
      "feature", "feature_name", "description", "classes", "approvals", "dates", "id",        "file"};
  return columns;
}

std::string json_of(const Cell& cell) {
  if (!cell.json.empty()) return cell.json;
  if (cell.type == Cell::Type::text) return std::string(JsonWriter().value(cell.text).text());
  return cell.type == Cell::Type::empty ? "null" : cell.text;
}

Cell with_json(std::string text, std::string json) {
  Cell cell(std::move(text));
  cell.json = std::move(json);
  return cell;
}

// Unlike format_number, it writes 100000 in full.
Cell number_cell(double number) {
  Cell cell(number);
  cell.text = fmt::format("{}", number);
  return cell;
}

struct ValueCell {
  Cell operator()(std::monostate /*nothing*/) const { return {}; }
  Cell operator()(bool truth) const { return truth; }
  Cell operator()(double number) const { return number_cell(number); }
  Cell operator()(const std::string& text) const { return text; }
  Cell operator()(product::Pointer pointer) const {
    return with_json(fmt::format("#{}", pointer.id), fmt::format("{{\"ref\":{}}}", pointer.id));
  }
  Cell operator()(const product::Range& range) const {
    const Cell low = range.minimum ? number_cell(*range.minimum) : Cell();
    const Cell high = range.maximum ? number_cell(*range.maximum) : Cell();
    return with_json(fmt::format("[{}..{}]", low.text, high.text),
                     fmt::format(R"({{"minimum":{},"maximum":{}}})", json_of(low), json_of(high)));
  }
  Cell operator()(const std::vector<PropertyValue>& members) const {
    std::vector<std::string> texts;
    std::vector<std::string> jsons;
    for (const PropertyValue& member : members) {
      const Cell cell = std::visit(*this, member.content);
      texts.push_back(cell.text);
      jsons.push_back(json_of(cell));
    }
    return with_json("(" + join(texts, ", ") + ")", "[" + join(jsons, ",") + "]");
  }
};

Cell tolerance_cell(const product::StatedValue& reading) {
  if (!reading.tolerance) return {};
  const auto [lower, upper] = *reading.tolerance;
  return with_json(
      fmt::format("({:+}, {:+})", lower, upper),
      fmt::format(R"({{"lower":{},"upper":{}}})", json_of(number_cell(lower)), json_of(number_cell(upper))));
}

Cell texts_cell(const std::vector<std::string>& texts) {
  return with_json(join(texts, "; "), std::string(JsonWriter().array(texts).text()));
}

Cell optional_instance(std::optional<Id> id) { return id ? Cell::instance(*id) : Cell(); }

template <class T>
std::vector<T> columns_at(const std::vector<T>& row, const std::vector<std::size_t>& places) {
  std::vector<T> picked;
  picked.reserve(places.size());
  for (const std::size_t place : places) picked.push_back(row[place]);
  return picked;
}

}  // namespace

std::string datum_text(const product::PropertyValue& datum) {
  return std::visit(ValueCell(), datum.content).text;
}

PropertyTable::PropertyTable(Tool& tool) : tool_(tool) {
  if (tool.report_style() != ReportStyle::aligned) table_.emplace(tool.table(property_columns()));
}

void PropertyTable::add(const std::string& file, const product::PropertyRow& row) {
  const product::StatedValue& reading = row.reading;
  std::vector<Cell> cells = {optional_instance(row.owner),
                             row.owner_name,
                             row.property,
                             reading.item,
                             std::visit(ValueCell(), reading.value.content),
                             reading.unit.empty() ? Cell() : Cell(reading.unit),
                             tolerance_cell(reading),
                             texts_cell(reading.qualifiers),
                             optional_instance(row.feature),
                             row.feature_name,
                             row.description,
                             texts_cell(row.remarks.classes),
                             texts_cell(row.remarks.approvals),
                             texts_cell(row.remarks.dates),
                             Cell::instance(row.id),
                             file};
  if (table_)
    table_->add(cells);
  else
    held_rows_.push_back(std::move(cells));
}

void PropertyTable::finish() {
  if (!table_) {
    std::vector<std::size_t> shown;
    for (std::size_t i = 0; i < property_columns().size(); ++i) {
      const std::string& column = property_columns()[i];
      const bool is_blank = std::all_of(held_rows_.begin(), held_rows_.end(),
                                        [&](const auto& row) { return trim(row[i].text).empty(); });
      if (!is_blank && column != "id" && (column != "file" || tool_.files().size() > 1)) shown.push_back(i);
    }
    if (shown.empty()) return;
    table_.emplace(tool_.table(columns_at(property_columns(), shown)));
    for (const std::vector<Cell>& row : held_rows_) table_->add(columns_at(row, shown));
  }
  table_->finish();
}

}  // namespace step
