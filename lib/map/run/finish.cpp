#include "map/run/finish.hpp"

#include <algorithm>

#include "map/graph/defaults.hpp"
#include "map/graph/share.hpp"

namespace step::map {

void apply_fills(PathWriter& writer, std::span<const FillJob> jobs) {
  using Waiting = std::pair<Node, const BoundFill*>;
  const auto apply = [&](const Waiting& item) {
    const BoundFill& fill = *item.second;
    const bool due =
        fill.only_if.empty() || writer.reader().holds(fill.only_if, NodeValue::reference(item.first));
    if (due) writer.fill(fill.condition, item.first);
    return due;
  };
  std::vector<Waiting> waiting;
  for (const bool late : {false, true})
    for (const FillJob& job : jobs)
      for (const BoundFill& fill : *job.fills)
        if (fill.late == late && !apply({job.anchor, &fill})) waiting.emplace_back(job.anchor, &fill);
  // One fill can make another due. Turning round each time settles a chain in either order at once.
  constexpr int most_passes = 64;
  for (int pass = 0; pass < most_passes; ++pass) {
    std::reverse(waiting.begin(), waiting.end());
    if (std::erase_if(waiting, apply) == 0) break;
  }
}

Emitted finish(Graph& graph, PathWriter& writer, std::span<const Entity* const> unshared, Node anchors,
               const std::function<bool(Node)>& shared, const Model& input) {
  Defaults defaults(graph, unshared);
  for (Node node = 1, end = graph.size(); node < end; ++node) defaults.complete(node);
  const std::vector<Node> standing_for = share_equal_nodes(graph, [&](Node node) {
    if (node < anchors) return shared(node);
    const auto is_unshared = [&](const Entity* entity) { return graph.shape(node).is_a(*entity); };
    return writer.is_free_satellite(node) && std::none_of(unshared.begin(), unshared.end(), is_unshared);
  });
  return emit(graph, standing_for, anchors, input);
}

std::vector<Origin> origins_of(const Graph& graph, const Emitted& emitted, const Model& input) {
  std::vector<Origin> origins;
  origins.reserve(graph.size());
  for (Node node = 1; node < graph.size(); ++node)
    origins.push_back({emitted.ids[node], input[graph.origin(node)].id()});
  // Long runs are in order already, which std::sort takes badly.
  std::stable_sort(origins.begin(), origins.end());
  origins.erase(std::unique(origins.begin(), origins.end()), origins.end());
  return origins;
}

}  // namespace step::map
