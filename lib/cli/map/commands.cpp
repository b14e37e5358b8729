#include "cli/map/commands.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "map/coverage.hpp"
#include "map/explain.hpp"
#include "validate/validate.hpp"

namespace step::map {
namespace {

void write_trace(const Result& result, const Model& input, const std::string& path, Output& file) {
  const std::string name = to_lower(path);
  const ReportStyle style = name.ends_with(".json")  ? ReportStyle::json
                            : name.ends_with(".csv") ? ReportStyle::csv
                                                     : ReportStyle::tabs;
  Table table(file, style, {"output", "output_type", "input", "input_type"});
  for (const Origin& origin : result.origins)
    table.add({Cell::instance(origin.output), result.model.find(origin.output).type_name(),
               Cell::instance(origin.input), input.find(origin.input).type_name()});
  table.finish();
}

// The request as it stands if it names a module; else that of the FILE; else one for each built-in module.
std::vector<Request> requests_to_describe(Tool& tool, Request request) {
  if (!names_schemas(request) && (tool.files().front() != "-" || tool.schemas().chosen())) {
    const Model model = tool.files().front() == "-" ? Model() : tool.open().load();
    request.module = module_of(model.header(), tool.schemas());
    if (request.module.empty()) throw Error("no module goes with that schema", "name one with --module");
  }
  if (names_schemas(request)) return {request};
  if (!request.files.empty())
    throw Error("the mapping file does not name both schemas", "name a module with --module");
  std::vector<Request> all;
  for (const Module& module : built_in_modules()) all.push_back({std::string(module.name), {}});
  return all;
}

std::string_view status_name(Gap::Status status) {
  constexpr std::string_view names[] = {"missing", "unmapped", "lost", "refused"};
  return names[static_cast<std::size_t>(status)];
}

}  // namespace

Request make_request(Tool& tool, std::string module, const std::vector<std::string>& mapping_files) {
  Request request{std::move(module), {}};
  for (const std::string& path : mapping_files)
    request.files.push_back({path, read_text_file(path, tool.diagnostics())});
  return request;
}

Exit map_file(Tool& tool, const Request& request, Level target, const std::string& trace) {
  std::optional<FileOutput> trace_file;
  if (!trace.empty()) trace_file.emplace(trace);
  Source source = tool.open();
  const Model input = source.load();
  const std::shared_ptr<Mapping> mapping = mapping_for(request, tool.schemas(), input.header(), target);
  Result result;
  if (mapping) {
    result = target == Level::arm ? lift(input, *mapping, find_faults) : lower(input, *mapping, find_faults);
    report_losses(result, input.header(), target == Level::arm ? "ARM" : "MIM", tool.diagnostics());
  }
  if (trace_file) write_trace(result, input, trace, *trace_file);
  (mapping ? result.model : input).send_to(tool.writer(source.format(), result.schema));
  if (trace_file) trace_file->commit();
  return Exit::success;
}

Exit print_coverage(Tool& tool, const Request& request) {
  std::vector<std::pair<std::string, Gap>> gaps;
  for (const Request& own : requests_to_describe(tool, request)) {
    const std::shared_ptr<Mapping> mapping = mapping_for(own, tool.schemas());
    for (Gap& gap : find_gaps(*mapping)) gaps.emplace_back(module_of(*mapping), std::move(gap));
  }
  Exit status = Exit::success;
  Table table = tool.table({"module", "entity", "attribute", "status", "reason"});
  for (const auto& [module, gap] : gaps) {
    table.add({module, gap.entity, gap.attribute.empty() ? Cell() : Cell(gap.attribute),
               status_name(gap.status), gap.reason});
    if (gap.status == Gap::Status::missing) status = Exit::negative;
  }
  table.finish();
  return status;
}

Exit print_explanation(Tool& tool, const Request& request, const std::string& entity) {
  std::string hint;
  for (const Request& own : requests_to_describe(tool, request)) {
    const std::shared_ptr<Mapping> mapping = mapping_for(own, tool.schemas());
    const std::string text = explain(*mapping, entity);
    if (hint.empty()) hint = suggest_entity(*mapping, entity);
    if (text.empty()) continue;
    for (const std::string_view line : split(trim(text), '\n')) tool.output().write(printable(line) + "\n");
    return Exit::success;
  }
  throw Error(fmt::format("{} is neither an ARM entity nor the anchor of one", entity), hint);
}

std::vector<Fault> find_faults(const Model& model, const express::Schema& schema) {
  std::vector<Fault> faults;
  for (validate::Problem& problem : validate::check(model, schema).problems)
    if (problem.severity == Severity::error) faults.push_back({problem.id, std::move(problem.message)});
  return faults;
}

}  // namespace step::map
