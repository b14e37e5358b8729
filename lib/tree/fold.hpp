#pragma once

#include "tree/bill.hpp"

// Some exporters write a new product for each copy of a part. Folding takes those of one name, identifier and
// version as one, and warns where their shapes plainly differ.

namespace step::tree {

std::vector<BillLine> folded(Population& data, const Forest& forest, const std::vector<BillLine>& lines);

// Redirects the edges of the structure, and gives the roots that are left. Assemblies stay apart unless they
// hold the same.
std::vector<NodeIndex> fold(Structure& structure, const ForestOptions& options);

}  // namespace step::tree
