#pragma once

#include "model/hashing/content_graph.hpp"

namespace step {

// The nodes in an order that does not depend on how the file numbers or arranges them: for two equal models,
// the nodes at the same place correspond.
//
// Deciding that for every graph is the isomorphism problem, so the search is bounded. Past the bound, nodes
// that refinement cannot tell apart are taken to be interchangeable, which holds for all but contrived
// graphs.
std::vector<Index> canonical_order(const ContentGraph& graph);

}  // namespace step
