#pragma once

#include <span>
#include <string>

namespace step {

// A list for a message, short enough to read, and the whole of it for Diagnostic::details.
struct Listing {
  explicit Listing(std::span<const std::string> entries, std::size_t room = 90);

  std::string brief;    // "a, b and 7 more": the first entry, and as many more as `room` bytes hold
  std::string details;  // an entry on each line; empty if `brief` has them all
};

}  // namespace step
