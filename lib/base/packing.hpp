#pragma once

#include <memory>
#include <string>

#include "base/buffer.hpp"

namespace step {

// How a file is to be compressed.
struct Packing {
  enum class Kind { none, gzip, zip };

  // What the name asks for. Throws Error for a packing that we cannot write, such as .xz.
  static Packing for_name(const std::string& path);
  // The same, but a packed file keeps its packing unless the name asks for another. Throws Error for a zip
  // archive that holds more than the one file, since the others would be lost.
  static Packing for_rewriting(const std::string& path);

  Kind kind = Kind::none;
  std::string member{};  // of a zip archive; without an extension it gets one that suits its content
  bool is_kept = false;  // the member had that name before, and gets no extension
};

// Turns bytes into those of a gzip stream, or of a zip archive of one file.
class Packer {
 public:
  Packer(Packing packing, std::string file);
  ~Packer();
  // Each result is valid until the next call.
  std::string_view pack(std::string_view bytes);
  std::string_view finish();

 private:
  struct Stream;
  void begin_member(std::string_view first_bytes);
  void append_sums();
  void append_member_fields();
  void append_number(std::uint64_t number, int bytes);

  Packing packing_;
  std::string file_;
  std::unique_ptr<Stream> stream_;
  Bytes packed_;
  std::size_t header_size_ = 0;
};

}  // namespace step
