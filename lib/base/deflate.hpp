#pragma once

#include <cstdint>

#include "base/buffer.hpp"

namespace step {

// Makes one deflate stream on several threads. The text is cut at fixed distances and each piece is packed by
// itself, so the bytes depend neither on the number of threads nor on how the text arrives.
class Deflater {
 public:
  // Both append to `out` as much of the stream as is ready.
  void add(std::string_view text, Bytes& out);
  void finish(Bytes& out);

  [[nodiscard]] std::uint32_t checksum() const { return checksum_; }
  [[nodiscard]] std::uint64_t text_size() const { return text_size_; }
  [[nodiscard]] std::uint64_t packed_size() const { return packed_size_; }

 private:
  void pack_waiting(Bytes& out);

  Bytes waiting_;
  std::uint32_t checksum_ = 0;
  std::uint64_t text_size_ = 0;
  std::uint64_t packed_size_ = 0;
};

}  // namespace step
