#pragma once

#include <cstdint>
#include <string_view>

// The numbers that `step-cat --canonical` gives are made from these hashes. Changing one changes the
// canonical form of every file.

namespace step {

using Hash = std::uint64_t;

// The result is well spread, so a sum of such hashes stands for a multiset.
constexpr Hash mix(Hash first, Hash second) {
  Hash hash = first * 0x9E3779B97F4A7C15 + second + 0x2545F4914F6CDD1D;
  hash = (hash ^ hash >> 32) * 0xD6E8FEB86659FD93;
  hash = (hash ^ hash >> 32) * 0xD6E8FEB86659FD93;
  return hash ^ hash >> 32;
}
constexpr Hash mix(Hash first, Hash second, Hash third) { return mix(mix(first, second), third); }

Hash hash_text(std::string_view text);

}  // namespace step
