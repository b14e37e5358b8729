#include "cli/reports/props.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/json_writer.hpp"
#include "base/text.hpp"
#include "product/properties/notation.hpp"
#include "product/properties/sheet.hpp"

namespace step {
namespace {

using product::PropertyValue;

const std::vector<std::string>& property_columns() {
  static const std::vector<std::string> columns = {
      "owner",     "owner_name", "property", "item",         "value",       "unit",
      "tolerance", "qualifiers", "feature",  "feature_name", "description", "classes",
      "approvals", "dates",      "id",       "file",         "designator"};
  return columns;
}

struct ValueJson {
  std::string operator()(std::monostate /*nothing*/) const { return "null"; }
  std::string operator()(bool truth) const { return truth ? "true" : "false"; }
  std::string operator()(std::optional<double> number) const { return number ? (*this)(*number) : "null"; }
  std::string operator()(double number) const {
    return std::isfinite(number) ? fmt::format("{}", number) : "null";
  }
  std::string operator()(const std::string& text) const {
    return std::string(JsonWriter().value(text).text());
  }
  std::string operator()(product::Pointer pointer) const { return fmt::format("{{\"ref\":{}}}", pointer.id); }
  std::string operator()(const product::Range& range) const {
    return fmt::format(R"({{"minimum":{},"maximum":{}}})", (*this)(range.minimum), (*this)(range.maximum));
  }
  std::string operator()(const std::vector<PropertyValue>& members) const {
    const auto json_of = [&](const PropertyValue& member) { return std::visit(*this, member.content); };
    return "[" + join(transformed(members, json_of), ",") + "]";
  }
};

Cell value_cell(const PropertyValue& value) {
  Cell cell(to_string(value), std::visit(ValueJson(), value.content));
  if (std::holds_alternative<double>(value.content)) cell.type = Cell::Type::number;
  if (std::holds_alternative<bool>(value.content)) cell.type = Cell::Type::truth;
  if (std::holds_alternative<std::monostate>(value.content)) cell.type = Cell::Type::empty;
  return cell;
}

Cell tolerance_cell(const product::StatedValue& reading) {
  if (!reading.tolerance) return {};
  return {reading.tolerance_text(),
          fmt::format(R"({{"lower":{},"upper":{}}})", ValueJson()(reading.tolerance->first),
                      ValueJson()(reading.tolerance->second))};
}

Cell texts_cell(const std::vector<std::string>& texts) {
  return {join(texts, "; "), JsonWriter().array(texts).text()};
}

Cell optional_instance(std::optional<Id> id) { return id ? Cell::instance(*id) : Cell(); }

template <class T>
std::vector<T> columns_at(const std::vector<T>& row, const std::vector<std::size_t>& places) {
  return transformed(places, [&](std::size_t place) { return row[place]; });
}

}  // namespace

PropertyTable::PropertyTable(Tool& tool) : tool_(tool) {
  if (tool.report_style() != ReportStyle::aligned) table_.emplace(tool.table(property_columns()));
}

void PropertyTable::add(const std::string& file, const product::PropertyRow& row) {
  const product::StatedValue& reading = row.reading;
  std::vector<Cell> cells = {optional_instance(row.owner),
                             row.owner_name,
                             row.property,
                             reading.item,
                             value_cell(reading.value),
                             text_or_null(reading.unit),
                             tolerance_cell(reading),
                             texts_cell(reading.qualifiers),
                             optional_instance(row.feature),
                             row.feature_name,
                             row.description,
                             texts_cell(row.remarks.classes),
                             texts_cell(row.remarks.approvals),
                             texts_cell(row.remarks.dates),
                             Cell::instance(row.id),
                             file,
                             text_or_null(row.designator)};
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
    // Scripts count columns from the left, but people look for the designator beside the owner.
    if (property_columns()[shown.back()] == "designator" && shown.size() > 2)
      std::rotate(shown.begin() + 2, shown.end() - 1, shown.end());
    table_.emplace(tool_.table(columns_at(property_columns(), shown)));
    for (const std::vector<Cell>& row : held_rows_) table_->add(columns_at(row, shown));
  }
  table_->finish();
}

void print_sheet(Tool& tool, product::Population& data, const product::PropertyOptions& options) {
  using product::ProductSheet;
  const ProductSheet sheet(data, options);
  const std::vector<ProductSheet::Column> columns = sheet.columns();
  const bool needs_instances = sheet.needs_instances();
  std::vector<std::string> headings(std::begin(ProductSheet::fixed_headings),
                                    std::end(ProductSheet::fixed_headings));
  const std::size_t first = headings.size();
  std::map<std::pair<std::string, std::size_t>, std::size_t> places;
  for (const ProductSheet::Column& column : columns) {
    places[{column.label, column.occurrence}] = headings.size() - first;
    headings.push_back(column.heading());
  }
  if (needs_instances) headings.emplace_back("instance");
  Table table = tool.table(headings);
  for (const ProductSheet::Row& row : sheet.rows()) {
    std::vector<Cell> cells = {
        product::identifier_of(data, row.product), product::stated_name_of(data, row.product),
        data.text(row.product, "description"), product::version_id_of(data, row.version)};
    cells.resize(headings.size());
    std::map<std::string, std::size_t> seen;
    for (const product::PropertyRow* value : sheet.values_of(row)) {
      const std::string label = sheet.label_of(*value);
      const std::size_t place = places.at({label, seen[label]++});
      product::StatedValue shown = value->reading;
      if (!columns[place].unit.empty()) shown.unit.clear();
      const bool is_plain = shown.unit.empty() && !shown.tolerance &&
                            !std::holds_alternative<product::Range>(shown.value.content);
      cells[first + place] = is_plain ? value_cell(shown.value) : Cell(notation_of(shown));
    }
    if (needs_instances) cells.back() = Cell::instance((row.version ? row.version : row.product).id());
    table.add(cells);
  }
  table.finish();
}

}  // namespace step
