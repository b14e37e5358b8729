#include "model/hashing/partition.hpp"

#include <numeric>

namespace step {

Partition::Partition(const Links& graph, std::span<const Hash> colours)
    : graph_(&graph), row_(graph.size()), nodes_(graph.size()), cells_(graph.size()) {
  if (row_.empty()) return;
  std::iota(row_.begin(), row_.end(), 0);
  for (Index node = 0; node < graph.size(); ++node) nodes_[node].signal = colours[node];
  cells_[0] = {.size = graph.size(), .touched = graph.size(), .queued = true};
  queue_.push_back(0);
  split(0);
  sorted_ = {};
  refine();
}

void Partition::single_out(Index node) {
  touch(node, 1);
  split_touched();
  refine();
}

void Partition::refine() {
  constexpr std::size_t fetched_together = 32;
  std::vector<Index> members;
  while (!queue_.empty()) {
    const Index cell = queue_.back();
    queue_.pop_back();
    cells_[cell].queued = false;
    // A copy, since touching moves nodes within their cells.
    members.assign(row_.begin() + cell, row_.begin() + cell + cells_[cell].size);
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (i % fetched_together == 0)
        prefetch_neighbours(std::span(members).subspan(i, std::min(fetched_together, members.size() - i)));
      const Index member = members[i];
      for (const Link link : graph_->uses(member)) touch(link.node, mix(1, link.port.bits()));
      for (const Link link : graph_->users(member)) touch(link.node, mix(2, link.port.bits()));
    }
    split_touched();
  }
}

// Step by step for all members, so that their waits for memory overlap.
void Partition::prefetch_neighbours(std::span<const Index> members) const {
  constexpr std::size_t most_links = 8;
  for (const Index member : members) graph_->prefetch(member);
  for (const Index member : members) {
    prefetch_memory(graph_->uses(member).data());
    prefetch_memory(graph_->users(member).data());
  }
  for (const Index member : members) {
    for (const std::span<const Link> links : {graph_->uses(member), graph_->users(member)})
      for (const Link link : links.first(std::min(links.size(), most_links)))
        prefetch_memory(&nodes_[link.node]);
  }
}

void Partition::touch(Index node, Hash signal) {
  Node& state = nodes_[node];
  Cell& cell = cells_[state.cell];
  if (cell.size == 1) return;
  const Index untouched_end = state.cell + cell.size - cell.touched;
  if (state.place < untouched_end) {
    if (cell.touched++ == 0) touched_cells_.push_back(state.cell);
    const Index other = row_[untouched_end - 1];
    std::swap(row_[state.place], row_[untouched_end - 1]);
    std::swap(state.place, nodes_[other].place);
    state.signal = 0;
  }
  state.signal += signal;
}

void Partition::split_touched() {
  std::sort(touched_cells_.begin(), touched_cells_.end());
  for (const Index cell : touched_cells_) split(cell);
  touched_cells_.clear();
}

void Partition::split(Index cell) {
  const Index end = cell + cells_[cell].size;
  const Index first_touched = end - std::exchange(cells_[cell].touched, 0);
  sorted_.clear();
  for (Index place = first_touched; place < end; ++place) {
    sorted_.push_back({nodes_[row_[place]].signal, row_[place]});
  }
  sort_by_key(sorted_);

  cells_[cell].size = first_touched - cell;
  Index piece = cell;
  for (Index i = 0; i < sorted_.size(); ++i) {
    if (i == 0 || sorted_[i].key != sorted_[i - 1].key) piece = first_touched + i;
    if (i + look_ahead < sorted_.size()) prefetch_memory(&nodes_[sorted_[i + look_ahead].index]);
    const Index node = sorted_[i].index;
    row_[first_touched + i] = node;
    nodes_[node].cell = piece;
    nodes_[node].place = first_touched + i;
    ++cells_[piece].size;
  }

  Index skipped = cell;
  for (piece = cell; piece < end && !cells_[cell].queued; piece += cells_[piece].size) {
    if (cells_[piece].size > cells_[skipped].size) skipped = piece;
  }
  for (piece = cell; piece < end; piece += cells_[piece].size) {
    if (piece == skipped) continue;
    cells_[piece].queued = true;
    queue_.push_back(piece);
  }
}

}  // namespace step
