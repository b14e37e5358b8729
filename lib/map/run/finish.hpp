#pragma once

#include "map/graph/emit.hpp"
#include "map/result.hpp"
#include "map/run/path_writer.hpp"

// The last steps of mapping, which are the same in both directions.

namespace step::map {

struct FillJob {
  Node anchor;
  const std::vector<BoundFill>* fills;
};

void apply_fills(PathWriter& writer, std::span<const FillJob> jobs);

// Gives every node its defaults, merges the equal ones among the satellites and the `shared` anchors, and
// makes the model. The first `anchors` nodes are anchors.
Emitted finish(Graph& graph, PathWriter& writer, std::span<const Entity* const> unshared, Node anchors,
               const std::function<bool(Node)>& shared, const Model& input);

// Which input instance each node was made for.
std::vector<Origin> origins_of(const Graph& graph, const Emitted& emitted, const Model& input);

}  // namespace step::map
