#pragma once

#include <array>
#include <string>

#include "model/batch.hpp"

namespace step::part21 {

// Parses the instances that need neither a repair nor a message, which in real files is nearly all of them.
// It gives up on any other, so that RecordParser alone decides what is legal and what it means.
class FastPath {
 public:
  explicit FastPath(bool raw_text_is_clean) : raw_text_is_clean_(raw_text_is_clean) {}

  // Bounds the room that `parse` takes for the tokens of the next text.
  void expect_at_most(std::size_t tokens) { most_tokens_ = tokens; }
  // Appends to the batch's tokens and entries from `offset` on, and returns where it stopped: at the end, or
  // before what it cannot do. Bytes::slack zeros must follow `text`. See ParseOptions for `skim_from`.
  std::size_t parse(std::string_view text, std::size_t offset, Batch& batch, std::uint32_t skim_from);

 private:
  class Scanner;
  struct CachedKeyword {
    const char* name = nullptr;
    std::uint32_t length = 0;
    Keyword keyword;
  };

  bool raw_text_is_clean_;
  std::size_t most_tokens_ = SIZE_MAX;
  std::array<CachedKeyword, 2048> keywords_{};
  std::string decoded_;
};

}  // namespace step::part21
