#include "map/result.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/listing.hpp"
#include "base/text.hpp"
#include "base/vectors.hpp"

namespace step::map {
namespace {

std::size_t total_of(const Losses::Counts& counts) {
  std::size_t total = 0;
  for (const auto& [name, count] : counts) total += count;
  return total;
}

// "5 LINE", "2 CIRCLE"
std::vector<std::string> commonest_first(const Losses::Counts& counts) {
  std::vector<std::pair<std::string, std::size_t>> sorted(counts.begin(), counts.end());
  std::stable_sort(sorted.begin(), sorted.end(),
                   [](const auto& a, const auto& b) { return a.second > b.second; });
  return transformed(sorted, [](const auto& type) { return fmt::format("{} {}", type.second, type.first); });
}

// "7 instances with no ARM form: 5 DATUM, 2 SHAPE_ASPECT"
Diagnostic loss_line(const Losses::Counts& counts, std::string_view noun, const std::string& fate) {
  const Listing types(commonest_first(counts), 80);
  return {.message = fmt::format("{} {}: {}", counted(total_of(counts), noun), fate, types.brief),
          .details = types.details};
}

// What every CAD file loses goes into one line, so that the other lines are worth reading.
Diagnostic take_expected_losses(Losses& losses, std::string_view target) {
  const auto take = [](Losses::Counts& counts, std::initializer_list<std::string_view> entities) {
    Losses::Counts taken;
    std::erase_if(counts, [&](const auto& count) {
      return std::ranges::count(entities, split(count.first, '.').front()) > 0 && taken.insert(count).second;
    });
    return taken;
  };
  const Losses::Counts protocol = take(
      losses.instances,
      {"APPLICATION_CONTEXT", "APPLICATION_PROTOCOL_DEFINITION", "MECHANICAL_CONTEXT", "PRODUCT_CONTEXT"});
  std::vector<std::string> details = commonest_first(losses.shapes);
  for (const Losses::Counts& counts : {protocol, take(losses.values, {"GEOMETRIC_REPRESENTATION_CONTEXT"})})
    for (std::string& line : commonest_first(counts)) details.push_back(std::move(line));
  for (const std::string& line : commonest_first(take(losses.subtypes, {"GEOMETRIC_REPRESENTATION_CONTEXT"})))
    details.push_back(line + ", kept as a more general type");
  return {.message = fmt::format(
              "geometry has no {} form: {} left out{}", target, counted(total_of(losses.shapes), "instance"),
              protocol.empty() ? "" : fmt::format(", and {} about the protocol", total_of(protocol))),
          .details = join(details, "\n")};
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
  std::vector<Diagnostic> lines;
  Losses losses = result.losses;
  if (!losses.shapes.empty()) lines.push_back(take_expected_losses(losses, target));
  const auto add = [&](const Losses::Counts& counts, std::string_view noun) {
    if (!counts.empty()) lines.push_back(loss_line(counts, noun, fmt::format("with no {} form", target)));
  };
  add(losses.instances, "instance");
  add(losses.values, "value");
  if (!losses.subtypes.empty())
    lines.push_back(
        loss_line(losses.subtypes, "subtype", fmt::format("kept as a more general {} type", target)));
  if (!losses.look_alikes.empty())
    lines.push_back(
        loss_line(losses.look_alikes, "object", "that step-map --arm will return as another entity"));
  Losses::Counts entries;
  if (!input.anchors.empty()) entries["ANCHOR"] = input.anchors.size();
  if (!input.references.empty()) entries["REFERENCE"] = input.references.size();
  for (const Instance entity : input.entities) {
    const std::string name = entity.type_name();
    if (name != "FILE_DESCRIPTION" && name != "FILE_NAME" && name != "FILE_SCHEMA") ++entries[name];
  }
  add(entries, "header item");
  if (losses.quantities > 0)
    lines.push_back({.message = fmt::format("the quantity of {} is lost; --module ap239 keeps it",
                                            counted(losses.quantities, "assembly link"))});
  for (const std::string& doubt : result.doubts)
    lines.push_back({.message = fmt::format("the {} data is not valid: {}", target, doubt)});
  // The first warning would end a strict run, so there all go into one.
  if (diagnostics.strict && lines.size() > 1) {
    Diagnostic all = lines.front();
    for (const Diagnostic& line : std::span(lines).subspan(1)) {
      all.message += '\n' + line.message;
      all.details += (all.details.empty() || line.details.empty() ? "" : "\n") + line.details;
    }
    lines = {all};
  }
  for (Diagnostic& line : lines) {
    line.file = input.file;
    diagnostics.warn(std::move(line));
  }
}

}  // namespace step::map
