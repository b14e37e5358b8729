#pragma once

#include "extract/extractor.hpp"
#include "formats/writer.hpp"

namespace step::extract {

struct SplitTarget {
  std::string folder;
  Format format = Format::p21;
  std::string input;  // never overwritten
};

// Writes each of `chosen` to a file of its own in the folder, which is made if need be, and writes the paths
// to the output of `context`.
void split_into_files(Population& data, Extractor& extractor, std::span<const Instance> chosen,
                      const SplitTarget& target, const WriteContext& context);

}  // namespace step::extract
