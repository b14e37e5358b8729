#pragma once

#include <map>
#include <string>
#include <string_view>

namespace step::extract {

// Makes names for the files of one folder from any text. They hold no path, start with no dot or dash, are
// legal on Windows too, and differ in more than the case of their letters.
class FileNames {
 public:
  // `extension` includes its dot.
  explicit FileNames(std::string extension) : extension_(std::move(extension)) {}

  std::string make(std::string_view text);

 private:
  std::string extension_;
  std::map<std::string, std::size_t> uses_;  // by folded stem
};

}  // namespace step::extract
