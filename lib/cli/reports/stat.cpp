#include "cli/reports/stat.hpp"

#include "base/json_writer.hpp"
#include "base/text.hpp"

namespace step {
namespace {

// The fields of FILE_DESCRIPTION and FILE_NAME.
std::vector<HeaderField> descriptive_fields() {
  std::vector<HeaderField> fields;
  for (const std::string_view entity : {"FILE_DESCRIPTION", "FILE_NAME"}) {
    fields.insert(fields.end(), header_fields(entity).begin(), header_fields(entity).end());
  }
  return fields;
}

struct ContentField {
  std::string_view key;
  std::uint64_t FileContents::*count;
};

constexpr ContentField content_fields[] = {
    {"products", &FileContents::products},       {"components", &FileContents::components},
    {"solids", &FileContents::solids},           {"surface_models", &FileContents::surface_models},
    {"meshes", &FileContents::meshes},           {"dimensions", &FileContents::dimensions},
    {"tolerances", &FileContents::tolerances},   {"datums", &FileContents::datums},
    {"annotations", &FileContents::annotations}, {"external_files", &FileContents::external_files}};

std::string pmi_in_words(const FileContents& contents) {
  std::vector<std::string> parts;
  if (contents.dimensions > 0) parts.push_back(counted(contents.dimensions, "dimension"));
  if (contents.tolerances > 0) parts.push_back(counted(contents.tolerances, "tolerance"));
  if (contents.datums > 0) parts.push_back(counted(contents.datums, "datum"));
  if (contents.annotations > 0)
    parts.push_back((parts.empty() ? "only " : "") + counted(contents.annotations, "drawn annotation"));
  return parts.empty() ? "none" : join(parts, ", ");
}

// In a word, for a column.
std::string_view kind_of_pmi(const FileContents& contents) {
  if (contents.dimensions + contents.tolerances + contents.datums > 0) return "semantic";
  return contents.annotations > 0 ? "drawn" : "none";
}

std::string to_json_line(const Statistics& statistics) {
  JsonWriter json;
  json.begin_object().member("file", statistics.header.file).member("format", statistics.format);
  json.key("schemas").array(statistics.header.schemas()).key("header").begin_object();
  for (const HeaderField& field : descriptive_fields()) {
    const std::vector<std::string> values = statistics.header.field(field.name);
    field.is_list ? json.key(field.name).array(values) : json.member(field.name, join(values, ", "));
  }
  json.end_object().key("units").begin_array();
  for (const UnitLabel& unit : statistics.units) {
    json.begin_object().member("quantity", unit.quantity).member("name", unit.name).end_object();
  }
  json.end_array().member("instances", statistics.instances).member("complex", statistics.complex);
  json.member("references", statistics.references).member("dangling", statistics.dangling);
  json.key("types").begin_object();
  for (const auto& [type, count] : statistics.types) json.member(type, count);
  json.end_object().key("length_units").array(statistics.geometry_lengths);
  json.member("protocol", protocol_name(statistics.header))
      .member("exporter", exporter_name(statistics.header));
  if (const std::optional<FileContents>& contents = statistics.contents) {
    for (const ContentField& field : content_fields) json.member(field.key, *contents.*field.count);
    json.member("pmi", kind_of_pmi(*contents));
  }
  return std::string(json.end_object().text()) + '\n';
}

std::vector<Cell> summary_row(const Statistics& statistics) {
  std::vector<std::string> schemas = statistics.header.schemas();
  for (std::string& schema : schemas)
    schema = std::string(trim(std::string_view(schema).substr(0, schema.find('{'))));
  std::string exporter = join(statistics.header.field("originating_system"), ", ");
  if (trim(exporter).empty()) exporter = join(statistics.header.field("preprocessor_version"), ", ");
  const std::vector<std::string> lengths(statistics.geometry_lengths.begin(),
                                         statistics.geometry_lengths.end());
  std::vector<Cell> row{statistics.format,
                        join(schemas, ", "),
                        exporter,
                        join(lengths, ", "),
                        statistics.instances,
                        statistics.references,
                        statistics.dangling,
                        protocol_name(statistics.header)};
  if (const std::optional<FileContents>& contents = statistics.contents)
    row.insert(row.end(), {contents->products, contents->solids, contents->meshes, kind_of_pmi(*contents),
                           contents->external_files});
  else
    row.insert(row.end(), 5, "");
  return row;
}

}  // namespace

StatisticsReport::StatisticsReport(Tool& tool, View view)
    : output_(tool.output()), view_(view), names_files_(view == View::summary || tool.files().size() > 1) {
  if (tool.report_style() == ReportStyle::json) return;
  std::vector<std::string> columns{"section", "name", "value"};
  if (view == View::types) columns = {"type", "count"};
  if (view == View::summary)
    columns = {"format",   "schema",   "exporter", "length_unit", "instances", "references",    "dangling",
               "protocol", "products", "solids",   "meshes",      "pmi",       "external_files"};
  if (names_files_) columns.insert(columns.begin(), "file");
  table_.emplace(tool.table(std::move(columns)));
}

void StatisticsReport::add(const Statistics& statistics) {
  if (!table_) return output_.write(to_json_line(statistics));
  if (view_ == View::summary) return add_row(statistics, summary_row(statistics));
  if (view_ == View::everything) add_details(statistics);
  for (const auto& [type, count] : statistics.types) {
    add_row(statistics,
            view_ == View::types ? std::vector<Cell>{type, count} : std::vector<Cell>{"type", type, count});
  }
}

void StatisticsReport::add_overview(const Statistics& statistics) {
  if (const std::string protocol = protocol_name(statistics.header); !protocol.empty())
    add_row(statistics, {"about", "protocol", protocol});
  if (const std::string exporter = exporter_name(statistics.header); !exporter.empty())
    add_row(statistics, {"about", "exporter", exporter});
  if (!statistics.contents) return;
  const FileContents& contents = *statistics.contents;
  add_row(statistics, {"about", "products", contents.products});
  add_row(statistics, {"about", "components", contents.components});
  add_row(statistics, {"about", "solids", contents.solids});
  add_row(statistics, {"about", "surface models", contents.surface_models});
  add_row(statistics, {"about", "meshes", contents.meshes});
  add_row(statistics, {"about", "PMI", pmi_in_words(contents)});
  add_row(statistics, {"about", "external files", contents.external_files});
}

void StatisticsReport::add_details(const Statistics& statistics) {
  add_row(statistics, {"file", "format", statistics.format});
  add_overview(statistics);
  for (const std::string& schema : statistics.header.schemas())
    add_row(statistics, {"header", "schema", schema});
  for (const HeaderField& field : descriptive_fields()) {
    for (const std::string& value : statistics.header.field(field.name)) {
      if (!trim(value).empty()) add_row(statistics, {"header", field.name, value});
    }
  }
  for (const UnitLabel& unit : statistics.units) add_row(statistics, {"unit", unit.quantity, unit.name});
  add_row(statistics, {"count", "instances", statistics.instances});
  add_row(statistics, {"count", "complex", statistics.complex});
  add_row(statistics, {"count", "references", statistics.references});
  add_row(statistics, {"count", "dangling", statistics.dangling});
}

void StatisticsReport::add_row(const Statistics& statistics, std::vector<Cell> row) {
  if (names_files_) row.insert(row.begin(), statistics.header.file);
  table_->add(row);
}

void StatisticsReport::finish() {
  if (table_) table_->finish();
}

}  // namespace step
