#include "tree/stream.hpp"

#include <fmt/format.h>

namespace step::tree {

std::vector<StreamLine> follow_stream(Population& data, const std::vector<Instance>& starts,
                                      Flow::Direction direction, std::size_t depth) {
  Flow flow(data);
  std::vector<std::size_t> vertices;
  for (const Instance start : starts) append(vertices, flow.vertices_for(start));
  std::set<Id> listed;
  for (const std::size_t vertex : vertices) listed.insert(flow.vertices()[vertex].thing.id());

  std::vector<StreamLine> lines;
  for (const Flow::Step& step : flow.follow(vertices, direction)) {
    const auto& [thing, chamber, edges] = flow.vertices()[step.vertex];
    if (step.distance > depth || !listed.insert(thing.id()).second) continue;
    const std::string name = name_of(data, thing);
    std::string part_of = full_name_of(data, thing);
    part_of.resize(part_of.size() - std::min(part_of.size(), name.size() + 1));
    lines.push_back({thing.id(), name, step.distance, identifier_of(data, thing), class_names_of(data, thing),
                     std::move(part_of), chamber ? name_of(data, chamber) : "",
                     flow.vertices()[step.from].thing.id()});
  }
  if (lines.empty())
    data.note(starts.empty()     ? "the selector matches nothing"
              : vertices.empty() ? "what the selector matches has no connections"
                                 : fmt::format("nothing lies {}",
                                               direction == Flow::downstream ? "downstream" : "upstream"));
  return lines;
}

}  // namespace step::tree
