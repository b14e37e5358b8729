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

}  // namespace step
