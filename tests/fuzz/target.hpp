#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "support/reading.hpp"

// libFuzzer's entry point, which each target defines.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace step::testing {

inline std::string text_of(const std::uint8_t* data, std::size_t size) { return {data, data + size}; }

inline void require(bool holds, const char* law) {
  if (holds) return;
  std::fprintf(stderr, "broken law: %s\n", law);
  std::abort();
}

// Whatever a reader accepts must make Part 21 that is read back as it stands.
inline void require_writable(const std::string& text) {
  const Outcome written = convert(text, Format::p21);
  require(written.failed || convert(written.output, Format::p21).output == written.output,
          "output reads back unchanged");
}

}  // namespace step::testing
