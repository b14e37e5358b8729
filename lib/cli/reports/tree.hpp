#pragma once

#include "cli/tool.hpp"
#include "tree/bill.hpp"
#include "tree/stream.hpp"

namespace step {

// An indented drawing, nested JSON, or CSV with a level column.
void print_tree(Tool& tool, product::Population& data, const tree::Forest& forest);
// A Graphviz digraph, with each node once.
void print_tree_as_dot(Tool& tool, product::Population& data, const tree::Forest& forest);
void print_stream(Tool& tool, const std::vector<tree::StreamLine>& lines);
void print_bill(Tool& tool, const std::vector<tree::BillLine>& lines);

}  // namespace step
