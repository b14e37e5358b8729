#pragma once

#include "diff/pairing.hpp"

namespace step::diff {

// A pairing, and the nodes that differ under it.
struct ScoredPairing {
  [[nodiscard]] std::size_t cost() const {
    return changed.size() + unpaired[old_side].size() + unpaired[new_side].size();
  }

  Pairing pairing;
  std::vector<Index> changed;  // old nodes
  Both<std::vector<Index>> unpaired;
};

// Tries several ways to pair the nodes, checks each value by value, and keeps the one with the least cost.
ScoredPairing best_pairing(const Comparison& comparison);

}  // namespace step::diff
