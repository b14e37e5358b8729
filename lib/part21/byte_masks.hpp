#pragma once

#include <cstdint>
#include <cstring>

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace step::part21 {

// Sixteen bytes, compared all at once. Bit i of a result stands for byte i. Tokens are short, so the SSE2 of
// every x86-64 processor serves as well as wider registers would; other processors get plain loops.
class Block {
 public:
  static constexpr unsigned size = 16;
  static constexpr std::uint32_t all = 0xFFFF;

  explicit Block(const char* bytes) { std::memcpy(&bytes_, bytes, size); }

#if defined(__SSE2__)
  [[nodiscard]] std::uint32_t equal(char c) const { return mask(_mm_cmpeq_epi8(bytes_, _mm_set1_epi8(c))); }
  [[nodiscard]] std::uint32_t equal(Block other) const { return mask(_mm_cmpeq_epi8(bytes_, other.bytes_)); }
  // Bytes from 0x80 on are outside every range.
  [[nodiscard]] std::uint32_t within(char low, char high) const {
    const __m128i shifted = _mm_add_epi8(bytes_, _mm_set1_epi8(static_cast<char>(0x80 - low)));
    return mask(_mm_cmplt_epi8(shifted, _mm_set1_epi8(static_cast<char>(0x80 + high - low + 1))));
  }

 private:
  static std::uint32_t mask(__m128i comparison) { return _mm_movemask_epi8(comparison); }

  __m128i bytes_;
#else
  [[nodiscard]] std::uint32_t equal(char c) const { return within(c, c); }
  [[nodiscard]] std::uint32_t equal(Block other) const {
    std::uint32_t mask = 0;
    for (unsigned i = 0; i < size; ++i) mask |= std::uint32_t{bytes_[i] == other.bytes_[i]} << i;
    return mask;
  }
  [[nodiscard]] std::uint32_t within(char low, char high) const {
    std::uint32_t mask = 0;
    for (unsigned i = 0; i < size; ++i) mask |= std::uint32_t{bytes_[i] >= low && bytes_[i] <= high} << i;
    return mask;
  }

 private:
  signed char bytes_[size];
#endif
};

// The first byte at or after `p` that is outside the range. One must come before the buffer's slack ends.
inline const char* skip_within(const char* p, char low, char high) {
  for (;; p += Block::size) {
    const std::uint32_t inside = Block(p).within(low, high);
    if (inside != Block::all) return p + __builtin_ctz(~inside);
  }
}

}  // namespace step::part21
