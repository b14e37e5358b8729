#pragma once

#include <functional>

#include "extract/file_names.hpp"
#include "formats/writer.hpp"

namespace step::extract {

// Writes files into a folder, which is made if need be, and their paths to the output of `context`.
class SplitFolder {
 public:
  // `input` is never overwritten.
  SplitFolder(std::string folder, Format format, std::string input, const WriteContext& context);

  // One file, named after `label`.
  void add(std::string_view label, const std::function<void(Sink&)>& send);

 private:
  std::string folder_;
  Format format_;
  std::string input_;
  WriteContext context_;
  FileNames names_;
};

}  // namespace step::extract
