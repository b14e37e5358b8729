#include "base/scan.hpp"

#include <algorithm>
#include <cstdlib>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace step {
namespace {

#if defined(__x86_64__)
__attribute__((target("avx2,popcnt"))) std::size_t count_line_breaks_avx2(std::string_view text) {
  const __m256i line_break = _mm256_set1_epi8('\n');
  std::size_t count = 0;
  for (; text.size() >= sizeof(__m256i); text.remove_prefix(sizeof(__m256i))) {
    const __m256i block = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(text.data()));
    count += __builtin_popcount(_mm256_movemask_epi8(_mm256_cmpeq_epi8(block, line_break)));
  }
  return count + std::count(text.begin(), text.end(), '\n');
}
#endif

}  // namespace

bool is_portable_forced() {
  static const bool forced = std::getenv("STEP_PORTABLE") != nullptr;
  return forced;
}

std::size_t count_line_breaks(std::string_view text) {
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2") && !is_portable_forced()) return count_line_breaks_avx2(text);
#endif
  return std::count(text.begin(), text.end(), '\n');
}

}  // namespace step
