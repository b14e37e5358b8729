#pragma once

#include "base/input.hpp"
#include "model/model.hpp"

namespace step::part21 {

struct ParseOptions {
  // Skip, with a warning, each instance that does not parse.
  bool salvage = false;
  // For a sink that has no use for the coordinates of a mesh. From this member of a list on, numbers and
  // lists of numbers are checked, but may be left out.
  std::uint32_t skim_from = UINT32_MAX;
  // These three change the speed and never the result.
  std::size_t chunk_size = std::size_t{128} << 10;
  unsigned threads = 0;  // 0 for thread_count()
  bool fast_path = true;
};

// Streams a Part 21 file into `sink`. Repairs are warnings; what has no one reading throws Error.
void read(Input& input, Sink& sink, Diagnostics& diagnostics, const ParseOptions& options = {});

// Loads the text of a whole file.
Model parse(std::string_view text, Diagnostics& diagnostics, const std::string& name = "<text>");

}  // namespace step::part21
