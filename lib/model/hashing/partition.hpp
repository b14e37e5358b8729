#pragma once

#include "base/radix_sort.hpp"
#include "model/hashing/links.hpp"
#include "model/hashing/mix.hpp"

namespace step {

// The nodes of a graph in a row of cells, split until the nodes of each cell have the same links to every
// other cell (colour refinement). Where a cell stands depends on colours and links alone, never on how the
// nodes are numbered. As in Hopcroft's algorithm the largest piece of a split is not looked at again, which
// bounds all the work by links times log nodes.
class Partition {
 public:
  Partition(const Links& graph, std::span<const Hash> colours);

  // Gives the node a cell of its own, and splits what follows from that.
  void single_out(Index node);

  [[nodiscard]] const std::vector<Index>& row() const { return row_; }
  // A cell is named by its first place in the row.
  [[nodiscard]] Index cell_of(Index node) const { return nodes_[node].cell; }
  [[nodiscard]] Index cell_size(Index cell) const { return cells_[cell].size; }
  [[nodiscard]] bool is_alone(Index node) const { return cell_size(cell_of(node)) == 1; }

 private:
  struct Node {
    Hash signal = 0;  // its links to the cell that is being looked at
    Index cell = 0;
    Index place = 0;
  };
  struct Cell {
    Index size = 0;
    Index touched = 0;  // so many at its end have a signal
    bool queued = false;
  };

  void refine();
  void prefetch_neighbours(std::span<const Index> members) const;
  void touch(Index node, Hash signal);
  void split_touched();
  void split(Index cell);

  const Links* graph_;
  std::vector<Index> row_;
  std::vector<Node> nodes_;
  std::vector<Cell> cells_;
  std::vector<Index> queue_;
  std::vector<Index> touched_cells_;
  std::vector<KeyedIndex> sorted_;  // nodes by signal
};

}  // namespace step
