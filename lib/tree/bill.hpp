#pragma once

#include "tree/forest.hpp"

namespace step::tree {

// A node as reports show it.
struct ItemLabel {
  Id id = 0;  // of the principal instance
  std::string name;
  std::string identifier;
  std::string version;
};

ItemLabel label_of(Population& data, const TreeNode& node);

struct BillLine {
  ItemLabel label;
  Breakdown breakdown = Breakdown::assembly;
  Quantity quantity = 0;
  std::string unit;
  std::vector<NodeIndex> nodes{};  // that it counts
};

// A line for each version of a product and each unit, whichever of its views the assemblies use. It tells of
// what is not counted.
std::vector<BillLine> bill_of_materials(Population& data, const Forest& forest);

// "assembly" if it has components and else "part"; empty for what is no product.
std::string_view part_or_assembly(const TreeNode& node);

// What a buyer wants to know of a line. Several materials or colours have semicolons between them.
struct BillDetails {
  std::string_view type;
  std::string description;
  std::string material;
  std::string colour;
};
std::vector<BillDetails> details_of(Population& data, const Forest& forest,
                                    const std::vector<BillLine>& lines);

// Warns of each cycle at the link that closes it, and of the parts that are in other files.
void report_gaps(Population& data, const Forest& forest);

}  // namespace step::tree
