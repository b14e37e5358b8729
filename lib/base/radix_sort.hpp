#pragma once

#include <cstdint>
#include <vector>

namespace step {

struct KeyedIndex {
  std::uint64_t key;
  std::uint32_t index;
};

// A stable sort, in time that grows with the number of items and the bits of the highest key.
void sort_by_key(std::vector<KeyedIndex>& items);

}  // namespace step
