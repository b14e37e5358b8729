#pragma once

#include "model/hashing/content_graph.hpp"

namespace step {

// Gives every node a number of nine digits that most edits elsewhere in the file leave as it is. Counting
// from 1 would shift every number after an insertion, and a hash of all that a node refers to would change in
// every user of an edited value, up to the product.
// The canonical order settles what nothing else does.
std::vector<Id> stable_numbers(const ContentGraph& graph);

}  // namespace step
