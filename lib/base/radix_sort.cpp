#include "base/radix_sort.hpp"

#include <array>
#include <bit>
#include <numeric>

namespace step {

void sort_by_key(std::vector<KeyedIndex>& items) {
  constexpr unsigned digit_bits = 10;
  std::uint64_t used_bits = 0;
  for (const KeyedIndex& item : items) used_bits |= item.key;
  std::vector<KeyedIndex> sorted(items.size());
  for (unsigned shift = 0; shift < std::bit_width(used_bits); shift += digit_bits) {
    std::array<std::size_t, 1 << digit_bits> next{};
    for (const KeyedIndex& item : items) ++next[(item.key >> shift) % next.size()];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), std::size_t{0});
    for (const KeyedIndex& item : items) sorted[next[(item.key >> shift) % next.size()]++] = item;
    items.swap(sorted);
  }
}

}  // namespace step
