#pragma once

#include <cstddef>

namespace step {

// How many turns before its use a loop asks for memory.
constexpr std::size_t look_ahead = 16;

// Asks for memory that will soon be read. GCC takes a function that does nothing but prefetch for one without
// effect, and drops its calls; the empty asm stops that.
inline void prefetch_memory(const void* address) {
  __builtin_prefetch(address);
  asm volatile("");
}

}  // namespace step
