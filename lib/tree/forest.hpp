#pragma once

#include <functional>
#include <set>

#include "model/graph.hpp"
#include "product/structure.hpp"

namespace step::tree {

using namespace product;

struct ForestOptions {
  std::optional<Breakdown> breakdown;
  std::optional<std::vector<NodeIndex>> roots;  // by default, all that is part of nothing else
  std::size_t depth = any_depth;
  bool expand = false;    // walk a shared sub-assembly at every place, not only at the first
  bool one_view = false;  // for a bill: no root is another view of a product that is there already
};

// A structure seen from its roots, with every cycle cut.
class Forest {
 public:
  // One line of an indented listing.
  struct Visit {
    NodeIndex node = 0;
    const Edge* edge = nullptr;  // null for a root
    std::size_t depth = 0;
    bool is_last = true;  // among its siblings
    bool closes_cycle = false;
    bool is_repeated = false;  // what lies below it came earlier
  };
  struct Total {
    NodeIndex node = 0;
    Quantity quantity = 0;
    std::string unit;
  };
  struct Cut {
    NodeIndex from = 0;
    const Edge* edge = nullptr;
  };

  Forest(const Structure& structure, ForestOptions options);

  [[nodiscard]] const std::vector<TreeNode>& nodes() const { return nodes_; }
  [[nodiscard]] bool empty() const { return roots_.empty(); }
  // The edges that lead back to something above them.
  [[nodiscard]] const std::vector<Cut>& cuts() const { return cuts_; }

  // The views that `one_view` left out.
  [[nodiscard]] const std::vector<NodeIndex>& other_views() const { return other_views_; }
  // Each node that the roots lead to.
  [[nodiscard]] const std::vector<NodeIndex>& reached() const { return entered_; }
  // The same, with children before their parents.
  [[nodiscard]] const std::vector<NodeIndex>& bottom_up() const { return finished_; }
  [[nodiscard]] const std::vector<NodeIndex>& roots() const { return roots_; }

  // How many levels lie below the roots.
  [[nodiscard]] std::size_t height() const;
  // Depth first. A node's neighbours come before its children, as leaves.
  void walk(const std::function<void(const Visit&)>& visit) const;
  // How much of each node the roots hold, in order of first appearance. Sums flow down each edge once, so
  // the time does not depend on the totals.
  [[nodiscard]] std::vector<Total> totals() const;

 private:
  void choose_roots();
  void leave_out_other_views(Population& data);
  void search(NodeIndex root, std::vector<std::uint8_t>& states);
  [[nodiscard]] bool is_cut(const Edge& edge) const { return cut_edges_.contains(&edge); }

  const std::vector<TreeNode>& nodes_;
  ForestOptions options_;
  std::vector<NodeIndex> roots_;
  std::vector<NodeIndex> other_views_;
  std::vector<NodeIndex> entered_;
  std::vector<NodeIndex> finished_;  // children before their parents
  std::vector<Cut> cuts_;
  std::set<const Edge*> cut_edges_;
};

}  // namespace step::tree
