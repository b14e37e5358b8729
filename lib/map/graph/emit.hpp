#pragma once

#include "map/graph/graph.hpp"

namespace step::map {

struct Emitted {
  Model model;
  std::vector<Id> ids;  // by node; nodes that were merged have one number
};

// Makes a model of the nodes that stand for themselves, with the header of `input` under the graph's schema.
// The first node made for an input instance takes its number if it is among the first `anchors` nodes, and
// the rest are numbered after all of the input.
Emitted emit(Graph& graph, std::span<const Node> standing_for, Node anchors, const Model& input);

}  // namespace step::map
