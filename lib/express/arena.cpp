#include "express/arena.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <new>

namespace step::express {

Arena::~Arena() {
  for (const std::span<std::byte> block : blocks_) munmap(block.data(), block.size());
}

// Having the pages mapped in one go is far cheaper than a fault for each, which shows in every tool's start.
void Arena::add_block(std::size_t least_size) {
  constexpr std::size_t block_size = 128 << 10;
  const std::size_t size = std::max(least_size, block_size);
  int flags = MAP_PRIVATE | MAP_ANONYMOUS;
#ifdef MAP_POPULATE
  flags |= MAP_POPULATE;
#endif
  void* start = mmap(nullptr, size, PROT_READ | PROT_WRITE, flags, -1, 0);
  if (start == MAP_FAILED) throw std::bad_alloc();
  free_ = blocks_.emplace_back(static_cast<std::byte*>(start), size);
}

}  // namespace step::express
