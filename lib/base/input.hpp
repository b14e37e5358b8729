#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/buffer.hpp"
#include "base/diagnostic.hpp"

namespace step {

// Bytes that are read once, from the front.
class ByteSource {
 public:
  virtual ~ByteSource() = default;
  // Returns how many bytes it stored, and 0 only at the end.
  virtual std::size_t read_some(char* out, std::size_t size) = 0;
};

// A source that can be looked into before it is read.
class PeekableSource : public ByteSource {
 public:
  explicit PeekableSource(std::unique_ptr<ByteSource> source) : source_(std::move(source)) {}

  // The next `size` bytes, or all that are left. Valid until the next call.
  std::string_view peek(std::size_t size);
  void skip(std::size_t size) { consumed_ += size; }
  // Stores `size` bytes, or fewer at the end.
  std::size_t read(char* out, std::size_t size);
  std::size_t read_some(char* out, std::size_t size) override;

 protected:
  // Puts a filter between the source, with what was peeked at, and the reader.
  void filter(const std::function<std::unique_ptr<ByteSource>(std::unique_ptr<PeekableSource>)>& make);

 private:
  std::unique_ptr<ByteSource> source_;
  Bytes ahead_;
  std::size_t consumed_ = 0;
  bool ended_ = false;
};

struct InputOptions {
  std::string encoding;  // as iconv names it; empty leaves the bytes as they are
  // Told how much of the file has been read and its size, which is 0 for a pipe.
  std::function<void(std::uint64_t done, std::uint64_t total)> progress;
};

// The text of a file: out of its gzip or zip wrapping, without a byte order mark, and turned into UTF-8 if it
// is UTF-16 or an encoding was named.
class Input : public PeekableSource {
 public:
  // "-" is standard input.
  static Input open(const std::string& path, const InputOptions& options = {});
  static Input from_memory(std::string bytes, std::string name, const InputOptions& options = {});

  // The path, or "<stdin>".
  [[nodiscard]] const std::string& name() const { return name_; }
  // The encoding that the text was converted from, or nothing.
  [[nodiscard]] const std::string& converted_from() const { return converted_from_; }
  [[nodiscard]] bool had_byte_order_mark() const { return had_byte_order_mark_; }

  // The rest of the text; more than `limit` bytes are refused.
  std::string read_all(std::size_t limit = SIZE_MAX);

 private:
  Input(std::unique_ptr<ByteSource> source, std::string name, const InputOptions& options,
        const std::string& path = {});

  std::string name_;
  std::string converted_from_;
  bool had_byte_order_mark_ = false;
};

// A file that people edit (EXPRESS, YAML, CSV), whole and as UTF-8. Line ends stay as they are. `encoding`
// applies only to a file that is neither marked nor valid UTF-8; with none named, the bytes that are not
// UTF-8 are read as Windows-1252, with a warning.
std::string read_text_file(const std::string& path, Diagnostics& diagnostics,
                           const std::string& encoding = {});
// The bytes of such a file as they are, packed or not.
std::unique_ptr<ByteSource> open_raw_file(const std::string& path);
// The paths that these two have read, so that a tool can keep from writing over one.
std::vector<std::string> text_files_read();

}  // namespace step
