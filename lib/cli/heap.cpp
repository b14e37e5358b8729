#include "cli/heap.hpp"

#include <cstdint>
#include <cstdlib>

#if defined(__GLIBC__)
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace step {

void prepare_heap() {
#if defined(__GLIBC__)
  constexpr std::size_t huge_page = std::size_t{2} << 20;
  constexpr std::size_t prepared = 4 * huge_page;
  // Buffers then come from the heap instead of mappings of their own, and the heap is not given back at once.
  mallopt(M_MMAP_THRESHOLD, prepared + huge_page);
  mallopt(M_TRIM_THRESHOLD, 2 * prepared);
  void* const block = std::malloc(prepared);
  if (!block) return;
  const std::size_t to_boundary = huge_page - reinterpret_cast<std::uintptr_t>(block) % huge_page;
  madvise(static_cast<char*>(block) + to_boundary, prepared - to_boundary, MADV_HUGEPAGE);
  // The part before the first huge page stays allocated and untouched, so that the next allocation starts in
  // one.
  [[maybe_unused]] static void* volatile const spacer = std::realloc(block, to_boundary);
  mallopt(M_MMAP_THRESHOLD, huge_page);
#endif
}

}  // namespace step
