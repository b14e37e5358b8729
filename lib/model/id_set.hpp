#pragma once

#include <vector>

#include "model/token.hpp"

namespace step {

// Spreads numbers that differ in few bits over a hash table.
constexpr std::uint64_t scatter(std::uint64_t number) {
  constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
  number = (number ^ number >> 32) * golden_ratio;
  return (number ^ number >> 29) * golden_ratio >> 24;
}

// A set of instance numbers: a bit for each of the low ones that real files use, and a hash table of 64-bit
// words for the rest, so that memory follows the count and not the largest number.
class IdSet {
 public:
  // Returns false when the number was there already.
  bool insert(Id id) {
    std::uint64_t& bits = id / 64 < low_.size() ? low_[id / 64] : grow_for(id / 64);
    const std::uint64_t bit = std::uint64_t{1} << id % 64;
    const bool is_new = (bits & bit) == 0;
    bits |= bit;
    return is_new;
  }
  [[nodiscard]] bool contains(Id id) const {
    return ((id / 64 < low_.size() ? low_[id / 64] : high_bits(id / 64)) >> id % 64 & 1) != 0;
  }

 private:
  struct Word {
    std::uint64_t number = 0;  // 0 marks a free slot; that word is always a low one
    std::uint64_t bits = 0;
  };

  std::uint64_t& grow_for(std::uint64_t number);
  [[nodiscard]] std::uint64_t high_bits(std::uint64_t number) const;
  [[nodiscard]] std::size_t slot_of(std::uint64_t number) const;

  std::vector<std::uint64_t> low_;
  std::vector<Word> high_;
  std::size_t high_count_ = 0;
};

}  // namespace step
