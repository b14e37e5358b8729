#pragma once

#include "diff/families.hpp"

namespace step::diff {

// Pairs the nodes of two files by content and by place in the graph, so that few pairs differ. The best
// pairing is as hard to find as a largest common subgraph; this one is greedy, and takes near linear time.
Pairing match_graphs(const Comparison& comparison, const Graphs& graphs, const Families& families);

// Pairs instances of the same number and type.
Pairing match_numbers(const Comparison& comparison);

// Pairs nodes by canonical order, which succeeds for equal files however symmetric, and for no others.
Pairing match_canonically(const Comparison& comparison, const Graphs& graphs);

}  // namespace step::diff
