#include "cli/reports/map.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "map/coverage.hpp"
#include "map/explain.hpp"

namespace step::map {
namespace {

std::vector<Request> requests_to_describe(Tool& tool, const Request& request) {
  if (names_schemas(request) || (tool.files().front() == "-" && !tool.schemas().chosen()))
    return requests_to_describe(request, nullptr, tool.schemas());
  const Model model = tool.files().front() == "-" ? Model() : tool.open().load();
  return requests_to_describe(request, &model.header(), tool.schemas());
}

std::string_view status_name(Gap::Status status) {
  constexpr std::string_view names[] = {"missing", "unmapped", "lost", "refused"};
  return names[static_cast<std::size_t>(status)];
}

}  // namespace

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

}  // namespace step::map
