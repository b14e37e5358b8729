#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>

namespace step {

// For small caches of names, where a collision costs only a miss: it looks at the two ends and the length.
inline std::uint32_t quick_hash(std::string_view name) {
  constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
  std::uint32_t head = 0;
  std::uint32_t tail = 0;
  if (name.size() >= sizeof head) {
    std::memcpy(&head, name.data(), sizeof head);
    std::memcpy(&tail, name.data() + name.size() - sizeof tail, sizeof tail);
  } else if (!name.empty()) {
    head = static_cast<unsigned char>(name.front());
  }
  return ((std::uint64_t{head} << 8 ^ tail * golden_ratio) + name.size()) * golden_ratio >> 40;
}

// For the look-up that follows: names are too short to be worth a call of memcmp.
[[gnu::always_inline]] inline bool is_same_name(std::string_view a, std::string_view b) {
  const auto agree = [&](std::size_t at, auto word) {
    return std::memcmp(a.data() + at, b.data() + at, sizeof word) == 0;
  };
  const std::size_t size = a.size();
  if (size != b.size()) return false;
  if (size < 4) return a == b;
  if (size < 8) return agree(0, std::uint32_t{}) && agree(size - 4, std::uint32_t{});
  for (std::size_t at = 0; at + 8 < size; at += 8) {
    if (!agree(at, std::uint64_t{})) return false;
  }
  return agree(size - 8, std::uint64_t{});
}

}  // namespace step
