#pragma once

#include "cli/tool.hpp"
#include "tree/body_list.hpp"
#include "tree/stream.hpp"

namespace step {

// An indented drawing, nested JSON, or CSV with a level column.
void print_tree(Tool& tool, product::Population& data, const tree::Forest& forest);
// A Graphviz digraph, with each node once.
void print_tree_as_dot(Tool& tool, product::Population& data, const tree::Forest& forest);
void print_stream(Tool& tool, const std::vector<tree::StreamLine>& lines);
void print_bill(Tool& tool, product::Population& data, const tree::Forest& forest,
                const std::vector<tree::BillLine>& lines);
void print_bodies(Tool& tool, const std::vector<tree::BodyLine>& lines);
void print_instances(Tool& tool, const product::Structure& structure, const tree::Forest& forest,
                     std::size_t depth);

}  // namespace step
