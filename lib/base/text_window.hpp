#pragma once

#include <atomic>
#include <optional>

#include "base/input.hpp"

namespace step {

// The part of a stream that a reader may still come back to. A reader that runs ahead on a guess can so take
// the guess back, even in a pipe. Offsets count from where the source stood at first.
class TextWindow {
 public:
  explicit TextWindow(ByteSource& source) : source_(source) {}

  // Shorter than `size` only at the end, or where the source failed. Valid until the next call.
  std::string_view look(std::uint64_t offset, std::size_t size);
  // For a reader that has come to the end: throws the Error with which the source failed there, if it did.
  void require_true_end() const;
  // Nothing before `offset` will be looked at again. Any thread may say so at any time.
  void release(std::uint64_t offset) { released_ = offset; }
  // Appends all from `offset` on, and ends the use of the window.
  void drain(std::uint64_t offset, Bytes& out);

 private:
  void read_more();

  ByteSource& source_;
  Bytes text_;
  std::uint64_t start_ = 0;  // of `text_`
  std::atomic<std::uint64_t> released_ = 0;
  bool has_ended_ = false;
  std::optional<Diagnostic> failure_;
};

// Where a place is in a file, given where it is in a piece that starts at `origin`.
constexpr Position moved_to(Position origin, Position in_piece) {
  if (in_piece.line > 1) return {origin.line + in_piece.line - 1, in_piece.column};
  return {origin.line, origin.column + in_piece.column - 1};
}

}  // namespace step
