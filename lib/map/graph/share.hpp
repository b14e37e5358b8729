#pragma once

#include <functional>

#include "map/graph/graph.hpp"

namespace step::map {

// For each node, the one that stands for it: itself, or an equal one if both are `shareable`. Two members of
// one aggregate never become the same node, since that would change what the aggregate says.
std::vector<Node> share_equal_nodes(Graph& graph, const std::function<bool(Node)>& shareable);

// Whether a text of the node is a placeholder of PLCS. Two such nodes differ in what is assigned to them.
bool has_placeholder(Graph& graph, Node node);

}  // namespace step::map
