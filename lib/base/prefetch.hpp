#pragma once

namespace step {

// Asks for memory that will soon be read. GCC takes a function that does nothing but prefetch for one without
// effect, and drops its calls; the empty asm stops that.
inline void prefetch_memory(const void* address) {
  __builtin_prefetch(address);
  asm volatile("");
}

}  // namespace step
