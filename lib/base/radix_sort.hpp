#pragma once

#include <cstdint>
#include <span>

namespace step {

struct KeyedIndex {
  std::uint64_t key;
  std::uint32_t index;
};

// A stable sort, of fewer than 2^32 items, in time that grows with their number.
void sort_by_key(std::span<KeyedIndex> items);

}  // namespace step
