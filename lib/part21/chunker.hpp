#pragma once

#include <optional>

#include "base/input.hpp"

namespace step::part21 {

// Cuts the input into chunks that probably end between two instances. Where the cuts fall depends on the text
// alone, and not on how a pipe delivers it.
class Chunker {
 public:
  struct Ending {
    bool is_last = false;
    std::optional<Diagnostic> failure;  // why the input ended early, to be told after the text before it
  };

  Chunker(Input& input, std::size_t chunk_size) : input_(input), chunk_size_(chunk_size) {}

  Ending next(Bytes& chunk);
  [[nodiscard]] bool has_ended() const { return has_ended_; }

 private:
  Input& input_;
  std::size_t chunk_size_;
  Bytes left_over_;
  bool has_ended_ = false;
};

}  // namespace step::part21
