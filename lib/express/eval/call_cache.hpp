#pragma once

#include <unordered_map>

#include "base/vectors.hpp"
#include "express/code/tree.hpp"

namespace step::express {

// A function with arguments, as the key to its result.
struct CallKey {
  static constexpr std::size_t most_arguments = 3;
  struct Hash {
    std::size_t operator()(const CallKey& key) const;
  };
  bool operator==(const CallKey& other) const;

  const Routine* routine = nullptr;
  Datum arguments[most_arguments];
};

struct Remembered {
  Datum value;
  std::vector<std::uint32_t> indices;  // a probe's candidates, or what was sought in a visited set; sorted
};

using CallCache = std::unordered_map<CallKey, Remembered, CallKey::Hash>;

}  // namespace step::express
