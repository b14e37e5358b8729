#include "base/radix_sort.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "base/buffer.hpp"

namespace step {
namespace {

constexpr std::size_t most_to_insert = 24;

void insertion_sort(std::span<KeyedIndex> items) {
  for (std::size_t next = 1; next < items.size(); ++next) {
    const KeyedIndex item = items[next];
    std::size_t place = next;
    for (; place > 0 && item.key < items[place - 1].key; --place) items[place] = items[place - 1];
    items[place] = item;
  }
}

// By the highest bits in which the keys differ, so that the second pass already works within the cache.
void sort_by_highest_bits(std::span<KeyedIndex> items, KeyedIndex* scratch) {
  constexpr unsigned most_bits = 10;
  if (items.size() <= most_to_insert) return insertion_sort(items);
  std::uint64_t differing = 0;
  for (const KeyedIndex& item : items) differing |= item.key ^ items[0].key;
  if (differing == 0) return;
  const unsigned width = std::bit_width(differing);
  const auto bits =
      std::min<unsigned>({most_bits, width, static_cast<unsigned>(std::bit_width(items.size())) - 2});
  const std::size_t buckets = std::size_t{1} << bits;
  const auto bucket_of = [&](const KeyedIndex& item) { return item.key >> (width - bits) & (buckets - 1); };

  std::array<std::uint32_t, 1 << most_bits> next;
  std::fill_n(next.begin(), buckets, 0);
  for (const KeyedIndex& item : items) ++next[bucket_of(item)];
  std::exclusive_scan(next.begin(), next.begin() + buckets, next.begin(), std::uint32_t{0});
  for (const KeyedIndex& item : items) scratch[next[bucket_of(item)]++] = item;
  std::copy_n(scratch, items.size(), items.begin());
  for (std::size_t bucket = 0, start = 0; bucket < buckets; start = next[bucket++]) {
    if (next[bucket] - start > 1) sort_by_highest_bits(items.subspan(start, next[bucket] - start), scratch);
  }
}

}  // namespace

void sort_by_key(std::span<KeyedIndex> items) {
  if (items.size() <= most_to_insert) return insertion_sort(items);
  Buffer<KeyedIndex> scratch;
  sort_by_highest_bits(items, scratch.room(items.size()));
}

}  // namespace step
