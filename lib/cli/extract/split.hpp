#pragma once

#include "cli/tool.hpp"
#include "product/extraction/extractor.hpp"

namespace step {

struct SplitTarget {
  std::string folder;
  Format format = Format::p21;
  std::string input;  // never overwritten
};

// Writes each of `chosen` to a file of its own in the folder, which is made if need be, and prints the paths.
void split_into_files(Tool& tool, product::Population& data, product::Extractor& extractor,
                      std::span<const Instance> chosen, const SplitTarget& target);

}  // namespace step
