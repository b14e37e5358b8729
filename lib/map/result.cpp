#include "map/result.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"

namespace step::map {
namespace {

// "7 instances with no ARM form: 5 LINE, 2 CIRCLE"
std::string loss_line(const Losses::Counts& counts, std::string_view noun, const std::string& fate) {
  std::vector<std::pair<std::string, std::size_t>> sorted(counts.begin(), counts.end());
  std::stable_sort(sorted.begin(), sorted.end(),
                   [](const auto& a, const auto& b) { return a.second > b.second; });
  std::size_t total = 0;
  std::vector<std::string> parts;
  for (const auto& [name, count] : sorted) {
    total += count;
    parts.push_back(fmt::format("{} {}", count, name));
  }
  return fmt::format("{} {}: {}", counted(total, noun), fate, join(parts, ", "));
}

}  // namespace

std::optional<Result> translate(const Model& input, const Request& request, Level target,
                                SchemaFinder& schemas, Diagnostics& diagnostics) {
  const std::shared_ptr<Mapping> mapping = mapping_for(request, schemas, input.header(), target);
  if (!mapping) return std::nullopt;
  Result result = (target == Level::arm ? lift : lower)(input, *mapping);
  report_losses(result, input.header(), target == Level::arm ? "ARM" : "MIM", diagnostics);
  return result;
}

void report_losses(const Result& result, const Header& input, std::string_view target,
                   Diagnostics& diagnostics) {
  std::vector<std::string> lines;
  const auto add = [&](const Losses::Counts& counts, std::string_view noun) {
    if (!counts.empty()) lines.push_back(loss_line(counts, noun, fmt::format("with no {} form", target)));
  };
  add(result.losses.instances, "instance");
  add(result.losses.values, "value");
  if (!result.losses.subtypes.empty())
    lines.push_back(
        loss_line(result.losses.subtypes, "subtype", fmt::format("kept as a more general {} type", target)));
  if (!result.losses.look_alikes.empty())
    lines.push_back(
        loss_line(result.losses.look_alikes, "object", "that step-map --arm will return as another entity"));
  Losses::Counts entries;
  if (!input.anchors.empty()) entries["ANCHOR"] = input.anchors.size();
  if (!input.references.empty()) entries["REFERENCE"] = input.references.size();
  for (const Instance entity : input.entities) {
    const std::string name = entity.type_name();
    if (name != "FILE_DESCRIPTION" && name != "FILE_NAME" && name != "FILE_SCHEMA") ++entries[name];
  }
  add(entries, "header item");
  if (result.losses.quantities > 0)
    lines.push_back(fmt::format("the quantity of {} is lost; take a bill of materials from the CAD file",
                                counted(result.losses.quantities, "assembly link")));
  for (const std::string& doubt : result.doubts)
    lines.push_back(fmt::format("the {} data is not valid: {}", target, doubt));
  // The first warning would end a strict run, so there all go into one.
  if (diagnostics.strict && lines.size() > 1) lines = {join(lines, "; ")};
  for (std::string& line : lines) diagnostics.warn({.file = input.file, .message = std::move(line)});
}

}  // namespace step::map
