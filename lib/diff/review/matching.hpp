#pragma once

#include <map>
#include <utility>

#include "diff/pairing.hpp"

namespace step::diff {

// Pairs the things of two files in rounds, from the surest likeness to the weakest.
template <class Thing>
class Matching {
 public:
  explicit Matching(const Both<std::vector<Thing>>& things) {
    for (const std::size_t side : both_sides)
      for (const Thing& thing : things[side]) rest[side].push_back(&thing);
  }

  // Pairs those with the same key, in order. `key_of(side, thing)` is empty for one that must wait.
  void pair_by(const auto& key_of) {
    if (rest[old_side].empty() || rest[new_side].empty()) return;
    std::multimap<std::string, const Thing**> olds;
    for (const Thing*& thing : rest[old_side])
      if (std::string key = key_of(old_side, *thing); !key.empty()) olds.emplace(std::move(key), &thing);
    for (const Thing*& thing : rest[new_side]) {
      const std::string key = key_of(new_side, *thing);
      const auto found = olds.lower_bound(key);
      if (found == olds.end() || found->first != key) continue;
      pairs.push_back({std::exchange(*found->second, nullptr), std::exchange(thing, nullptr)});
      olds.erase(found);
    }
    for (std::vector<const Thing*>& things : rest) std::erase(things, nullptr);
  }

  std::vector<Both<const Thing*>> pairs;
  Both<std::vector<const Thing*>> rest;
};

}  // namespace step::diff
