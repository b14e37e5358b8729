#include "cli/reports/pmi.hpp"

#include <fmt/format.h>

#include "base/json_writer.hpp"
#include "base/number.hpp"
#include "base/vectors.hpp"
#include "product/pmi/notation.hpp"

namespace step {
namespace pmi_report {
namespace {

using product::DatumReference;
using product::PmiItem;

// JSON has the number as the file does. People are spared the noise in 0.0500000000002.
Cell number_cell(const product::OptionalPmiNumber& number) {
  if (!number) return {};
  Cell cell(parse_real(fmt::format("{:.10g}", number->value)).value_or(number->value));
  cell.json = format_number(number->value);
  return cell;
}

Cell instance_cell(std::optional<Id> id) { return id ? Cell::instance(*id) : Cell(); }

std::string ids_text(std::span<const Id> ids) {
  return join(transformed(ids, [](Id id) { return fmt::format("#{}", id); }), ",");
}

Cell ids_cell(const std::vector<Id>& ids) { return {ids_text(ids), JsonWriter().array(ids).text()}; }

Cell words_cell(const std::vector<std::string>& words, std::string_view separator) {
  return {join(words, separator), JsonWriter().array(words).text()};
}

Cell datum_modifiers_cell(const PmiItem& item) {
  JsonWriter json;
  std::vector<std::string> texts;
  json.begin_array();
  for (const DatumReference& datum : item.datums) {
    json.array(datum.modifiers);
    if (!datum.modifiers.empty()) texts.push_back(datum.label + ": " + join(datum.modifiers, ", "));
  }
  return {join(texts, "; "), json.end_array().text()};
}

Cell other_values_cell(const PmiItem& item) {
  JsonWriter json;
  std::vector<std::string> texts;
  json.begin_array();
  for (const PmiItem::NamedNumber& other : item.other_values) {
    json.begin_object().member("name", other.name).member("value", other.number.value).end_object();
    texts.push_back(other.name + ": " + number_cell(other.number).text);
  }
  return {join(texts, "; "), json.end_array().text()};
}

std::string brief_faces(const PmiItem& item) {
  constexpr std::size_t most_named = 3;
  if (item.faces.size() <= most_named) return ids_text(item.faces);
  return fmt::format("{} and {} more", ids_text(std::span(item.faces).first(2)), item.faces.size() - 2);
}

using NamedCells = std::vector<std::pair<const char*, Cell>>;

NamedCells brief_row(const PmiItem& item) {
  return {{"id", Cell::instance(item.id)},
          {"owner_name", item.owner_name},
          {"category", name_of(item.category)},
          {"name", item.name},
          {"kind", item.kind},
          {"text", item.text},
          {"unit", item.unit},
          {"faces", brief_faces(item)}};
}

NamedCells full_row(const PmiItem& item) {
  const auto labels = transformed(item.datums, [](const DatumReference& datum) { return datum.label; });

  return {{"id", Cell::instance(item.id)},
          {"owner_name", item.owner_name},
          {"category", name_of(item.category)},
          {"name", item.name},
          {"kind", item.kind},
          {"value", number_cell(item.value)},
          {"unit", text_or_null(item.unit)},
          {"lower", number_cell(item.lower)},
          {"upper", number_cell(item.upper)},
          {"datums", words_cell(labels, "|")},
          {"text", item.text},
          {"lower_limit", number_cell(item.lower_limit)},
          {"upper_limit", number_cell(item.upper_limit)},
          {"fit", text_or_null(item.fit)},
          {"count", item.count},
          {"modifiers", words_cell(item.modifiers, "; ")},
          {"datum_modifiers", datum_modifiers_cell(item)},
          {"zone", text_or_null(item.zone)},
          {"projected", number_cell(item.projected)},
          {"unequally_disposed", number_cell(item.unequally_disposed)},
          {"maximum", number_cell(item.maximum)},
          {"per_unit", item.per_unit ? Cell(product::pmi::per_unit_text(*item.per_unit)) : Cell()},
          {"extent", text_or_null(item.extent)},
          {"composite_below", instance_cell(item.composite_below)},
          {"dimension", instance_cell(item.dimension)},
          {"datum_feature", text_or_null(item.datum_feature)},
          {"other_values", other_values_cell(item)},
          {"faces", ids_cell(item.faces)},
          {"other_geometry", ids_cell(item.other_geometry)},
          {"owner", instance_cell(item.owner)}};
}

NamedCells row_of(const PmiItem& item, bool is_brief, const std::string* file) {
  NamedCells row = is_brief ? brief_row(item) : full_row(item);
  if (file) row.emplace_back("file", *file);
  return row;
}

std::vector<std::string> headings(bool is_brief, bool names_files) {
  const std::string any_file;
  return transformed(row_of({}, is_brief, names_files ? &any_file : nullptr),
                     [](const auto& column) { return std::string(column.first); });
}

}  // namespace
}  // namespace pmi_report

PmiTable::PmiTable(Tool& tool)
    : is_brief_(tool.report_style() == ReportStyle::aligned),
      names_files_(!is_brief_ || tool.files().size() > 1),
      table_(tool.table(pmi_report::headings(is_brief_, names_files_))) {}

void PmiTable::add(const std::string& file, const product::PmiItem& item) {
  std::vector<Cell> cells;
  for (auto& column : pmi_report::row_of(item, is_brief_, names_files_ ? &file : nullptr))
    cells.push_back(std::move(column.second));
  table_.add(cells);
  is_empty_ = false;
}

void PmiTable::finish() {
  if (!is_brief_ || !is_empty_) table_.finish();
}

}  // namespace step
