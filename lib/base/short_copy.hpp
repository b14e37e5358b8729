#pragma once

#include <cstring>
#include <string_view>

namespace step {

// Copies in whole blocks, which for short text beats a call of memcpy, and returns the end of the copy. Up to
// 32 bytes past both ranges are touched, so both must lie in a Buffer or a Keyword.
inline char* copy_short(char* out, std::string_view text) {
  constexpr std::size_t block = 32;
  std::memcpy(out, text.data(), block);
  if (text.size() > block) std::memcpy(out + block, text.data() + block, text.size() - block);
  return out + text.size();
}

}  // namespace step
