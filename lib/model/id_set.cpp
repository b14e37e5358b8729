#include "model/id_set.hpp"

#include <bit>

namespace step {

std::uint64_t& IdSet::grow_for(std::uint64_t number) {
  // 8 MiB of bits, which is 67 million numbers.
  constexpr std::uint64_t low_words = std::uint64_t{1} << 20;
  if (number < low_words) {
    low_.resize(std::bit_ceil(number + 1));
    return low_[number];
  }
  if (high_count_ * 4 >= high_.size() * 3) {
    std::vector<Word> old(std::max<std::size_t>(64, high_.size() * 2));
    old.swap(high_);
    for (const Word& word : old) {
      if (word.number != 0) high_[slot_of(word.number)] = word;
    }
  }
  Word& word = high_[slot_of(number)];
  if (word.number == 0) ++high_count_;
  word.number = number;
  return word.bits;
}

std::uint64_t IdSet::high_bits(std::uint64_t number) const {
  return high_.empty() ? 0 : high_[slot_of(number)].bits;
}

std::size_t IdSet::slot_of(std::uint64_t number) const {
  std::size_t slot = scatter(number) & (high_.size() - 1);
  while (high_[slot].number != 0 && high_[slot].number != number) slot = (slot + 1) & (high_.size() - 1);
  return slot;
}

}  // namespace step
