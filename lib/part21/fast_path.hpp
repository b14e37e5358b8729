#pragma once

#include <array>
#include <string>

#include "model/batch.hpp"

namespace step::part21 {

// Parses the instances that need neither a repair nor a message, which in real files is nearly all of them.
// It gives up on any other, so that RecordParser alone decides what is legal and what it means.
class FastPath {
 public:
  // Longer text could hold a token beyond the limits, which this path does not check.
  static constexpr std::size_t longest_text = std::size_t{32} << 20;

  explicit FastPath(bool raw_text_is_clean) : raw_text_is_clean_(raw_text_is_clean) {}

  // Appends to the batch's tokens and entries from `offset` on, and returns where it stopped: at the end, or
  // before what it cannot do. Bytes::slack zeros must follow `text`.
  std::size_t parse(std::string_view text, std::size_t offset, Batch& batch);

 private:
  class Scanner;
  struct CachedKeyword {
    const char* name = nullptr;
    std::uint32_t length = 0;
    Keyword keyword;
  };

  bool raw_text_is_clean_;
  std::array<CachedKeyword, 2048> keywords_{};
  std::string decoded_;
};

}  // namespace step::part21
