#include "cli/reports/validate.hpp"

#include <fmt/format.h>

#include "base/json_writer.hpp"
#include "base/text.hpp"

namespace step {
namespace {

std::optional<std::uint64_t> line_of(Position position) {
  return position.line == 0 ? std::nullopt : std::optional(position.line);
}

class JsonValidationWriter : public ValidationWriter {
 public:
  explicit JsonValidationWriter(Output& output) : output_(output) {}

  void write(const validate::Report& report) override {
    JsonWriter json;
    json.begin_object()
        .member("file", report.file)
        .member("valid", report.is_valid())
        .member("schema", report.schema);
    json.member("instances", report.instances).key("problems").begin_array();
    for (const validate::Problem& problem : report.problems) {
      begin_entry(json, problem.id, problem.position, problem.rule);
      json.member("severity", step::name_of(problem.severity)).member("message", problem.message);
      json.member("customary", problem.is_customary);
      if (!problem.wants.empty()) json.member("wants", problem.wants);
      if (!problem.source.empty()) json.member("source", problem.source);
      output_.write(json.end_object().text());
      json.drain();
    }
    json.end_array().key("unchecked").begin_array();
    for (const validate::Unchecked& unchecked : report.unchecked) {
      begin_entry(json, unchecked.first_id, unchecked.position, unchecked.rule);
      json.member("instances", unchecked.instances).member("reason", unchecked.reason).end_object();
    }
    output_.write(json.end_array().end_object().text());
    output_.write("\n");
  }

 private:
  static void begin_entry(JsonWriter& json, std::optional<Id> id, Position position,
                          const validate::RuleName& rule) {
    json.begin_object();
    id ? json.member("id", *id) : json.member("id", nullptr);
    position.line != 0 ? json.member("line", position.line) : json.member("line", nullptr);
    json.member("rule", rule.label);
    rule.owner.empty() ? json.member("owner", nullptr) : json.member("owner", rule.owner);
  }

  Output& output_;
};

class CsvValidationWriter : public ValidationWriter {
 public:
  explicit CsvValidationWriter(Tool& tool)
      : table_(tool.table(
            {"file", "line", "id", "severity", "owner", "rule", "message", "customary", "wants"})) {}

  void write(const validate::Report& report) override {
    for (const validate::Problem& problem : report.problems)
      table_.add({report.file, line_of(problem.position), problem.id, step::name_of(problem.severity),
                  problem.rule.owner, problem.rule.label, problem.message, problem.is_customary,
                  problem.wants});
    for (const validate::Unchecked& unchecked : report.unchecked)
      table_.add({report.file, line_of(unchecked.position), unchecked.first_id, "unchecked",
                  unchecked.rule.owner, unchecked.rule.label, describe_unchecked(unchecked), false, ""});
  }
  void finish() override { table_.finish(); }

 private:
  Table table_;
};

}  // namespace

std::unique_ptr<ValidationWriter> make_validation_writer(Tool& tool, bool junit) {
  if (junit) return make_junit_validation_writer(tool.output());
  if (tool.report_style() == ReportStyle::json) return std::make_unique<JsonValidationWriter>(tool.output());
  if (tool.report_style() == ReportStyle::csv) return std::make_unique<CsvValidationWriter>(tool);
  return make_text_validation_writer(tool);
}

std::string describe_unchecked(const validate::Unchecked& unchecked) {
  if (!unchecked.first_id) return unchecked.reason;
  const std::string others =
      unchecked.instances > 1 ? " and " + counted(unchecked.instances - 1, "other") : "";
  return fmt::format("{} (#{}{})", unchecked.reason, *unchecked.first_id, others);
}

}  // namespace step
