#pragma once

#include <array>

#include "base/prefetch.hpp"
#include "model/hashing/list_order.hpp"
#include "model/hashing/nodes.hpp"

namespace step::diff {

// One T for the old file and one for the new.
template <class T>
using Both = std::array<T, 2>;
constexpr std::size_t old_side = 0;
constexpr std::size_t new_side = 1;
constexpr Both<std::size_t> both_sides = {old_side, new_side};

constexpr Index nobody = Model::npos;

// The two files, and what counts as a difference between them.
struct Comparison {
  [[nodiscard]] bool is_ignored(std::size_t side, Index node) const {
    return node < ignored[side].size() && ignored[side][node];
  }

  Both<const Nodes*> nodes{};
  ListOrder order;
  double tolerance = 0;
  bool sections = false;
  Both<std::vector<bool>> ignored;  // by index; empty if nothing is
};

// Which node of the old file is which of the new, one to one.
class Pairing {
 public:
  explicit Pairing(const Comparison& comparison) {
    for (const std::size_t side : both_sides) partners_[side].assign(comparison.nodes[side]->size(), nobody);
  }

  void pair(Index old_node, Index new_node) {
    partners_[old_side][old_node] = new_node;
    partners_[new_side][new_node] = old_node;
  }
  [[nodiscard]] Index partner(std::size_t side, Index node) const { return partners_[side][node]; }
  [[nodiscard]] bool is_free(std::size_t side, Index node) const { return partner(side, node) == nobody; }
  // The old node of the pair that a node belongs to, or nobody.
  [[nodiscard]] Index pair_of(std::size_t side, Index node) const {
    return side == new_side || is_free(side, node) ? partner(side, node) : node;
  }
  void prefetch(std::size_t side, Index node) const { prefetch_memory(&partners_[side][node]); }

 private:
  Both<std::vector<Index>> partners_;
};

}  // namespace step::diff
