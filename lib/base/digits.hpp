#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

// Decimal digits, eight at a time. The text must have slack behind it, as that of a Buffer has.
namespace step {

// The first byte is the lowest.
inline std::uint64_t load_word(const char* p) {
  std::uint64_t word = 0;
  std::memcpy(&word, p, sizeof word);
  return std::endian::native == std::endian::little ? word : __builtin_bswap64(word);
}

// From one to eight digits, by adding neighbours pairwise inside one register.
[[gnu::always_inline]] inline std::uint64_t parse_eight_digits(const char* p, unsigned count) {
  std::uint64_t word = load_word(p) << (64 - 8 * count) & 0x0F0F0F0F0F0F0F0F;
  word = (word * (10 << 8 | 1)) >> 8 & 0x00FF00FF00FF00FF;
  word = (word * (100 << 16 | 1)) >> 16 & 0x0000FFFF0000FFFF;
  return (word * (std::uint64_t{10000} << 32 | 1)) >> 32;
}

inline const char* after_digits(const char* at) {
  constexpr std::uint64_t each_byte = 0x0101010101010101;
  for (;; at += 8) {
    // A digit is now below 10. A carry can only spoil the bytes after the first that is none.
    const std::uint64_t word = load_word(at) ^ each_byte * '0';
    const std::uint64_t others = (word | (word + each_byte * (0x80 - 10))) & each_byte * 0x80;
    if (others != 0) return at + std::countr_zero(others) / 8;
  }
}

}  // namespace step
