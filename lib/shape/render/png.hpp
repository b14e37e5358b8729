#pragma once

#include <cstdint>
#include <vector>

#include "base/output.hpp"

namespace step::shape {

struct Picture {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> pixels;  // red, green and blue, by rows from the top
};

void write_png(Output& output, const Picture& picture);

}  // namespace step::shape
