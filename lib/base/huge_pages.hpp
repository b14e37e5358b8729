#pragma once

#include <cstddef>

namespace step {

// Asks the system to back memory that is about to be filled with large pages. It is only advice.
void prefer_huge_pages(void* memory, std::size_t bytes);

}  // namespace step
