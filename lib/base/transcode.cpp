#include "base/transcode.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <cerrno>

#include "base/utf8.hpp"

namespace step {
namespace {

class Converter {
 public:
  explicit Converter(const std::string& encoding) : handle_(iconv_open("UTF-8", encoding.c_str())) {
    if (reinterpret_cast<std::intptr_t>(handle_) == -1) {
      throw Error(fmt::format("unknown encoding '{}'", encoding), "iconv -l lists the names");
    }
  }
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter() { iconv_close(handle_); }

  // Converts and removes as much of `bytes` as it can. Returns false at a sequence that is no character.
  bool convert(std::string_view& bytes, std::string& out) {
    char* from = const_cast<char*>(bytes.data());
    std::size_t left = bytes.size();
    const bool stuck = run(&from, &left, out) && errno == EILSEQ;
    bytes = {from, left};
    return !stuck;
  }
  // Some encodings hold a letter back in case an accent follows.
  void finish(std::string& out) {
    std::size_t left = 0;
    run(nullptr, &left, out);
  }

 private:
  bool run(char** from, std::size_t* left, std::string& out) {
    std::size_t room = *left * 4 + 16;
    out.resize(out.size() + room);
    char* to = out.data() + out.size() - room;
    const bool stopped = iconv(handle_, from, left, &to, &room) == static_cast<std::size_t>(-1);
    out.resize(out.size() - room);
    return stopped;
  }

  iconv_t handle_;
};

class TranscodedSource : public ByteSource {
 public:
  TranscodedSource(std::unique_ptr<PeekableSource> source, const std::string& encoding, std::string name)
      : source_(std::move(source)), converter_(encoding), encoding_(encoding), name_(std::move(name)) {
    for (const char ascii : {'\\', '~'}) {
      const char32_t character = code_page_character(encoding, ascii).value_or(ascii);
      if (character < 0x80) continue;
      append_utf8(displaced_.emplace_back(std::string(), ascii).first, character);
    }
  }

  std::size_t read_some(char* out, std::size_t size) override {
    while (delivered_ == text_.size()) {
      if (!convert_block()) return 0;
    }
    const std::size_t count = text_.copy(out, size, delivered_);
    delivered_ += count;
    return count;
  }

 private:
  bool convert_block() {
    position_ = position_.after(text_);
    text_.clear();
    delivered_ = 0;
    const std::string_view block = source_->peek(std::size_t{64} << 10);
    if (block.empty()) {
      converter_.finish(text_);
      return !text_.empty();
    }
    std::string_view rest = block;
    if (!converter_.convert(rest, text_) || rest.size() == block.size()) {
      throw Error({.file = name_,
                   .position = position_.after(text_),
                   .message = fmt::format("byte 0x{:02X} starts no character in {}",
                                          static_cast<unsigned char>(rest[0]), encoding_),
                   .hint = "name the file's encoding with --encoding"});
    }
    source_->skip(block.size() - rest.size());
    restore_ascii();
    return true;
  }

  // Shift-JIS shows the byte of the backslash as a yen sign, but to Part 21 it is the backslash.
  void restore_ascii() {
    for (const auto& [character, ascii] : displaced_) {
      for (std::size_t at = text_.find(character); at != std::string::npos; at = text_.find(character, at)) {
        text_.replace(at, character.size(), 1, ascii);
      }
    }
  }

  std::unique_ptr<PeekableSource> source_;
  Converter converter_;
  std::string encoding_;
  std::string name_;
  std::vector<std::pair<std::string, char>> displaced_;
  std::string text_;
  std::size_t delivered_ = 0;
  Position position_{1, 1};
};

}  // namespace

std::unique_ptr<ByteSource> transcode(std::unique_ptr<PeekableSource> source, const std::string& encoding,
                                      const std::string& name) {
  return std::make_unique<TranscodedSource>(std::move(source), encoding, name);
}

std::optional<char32_t> code_page_character(const std::string& encoding, unsigned char code) {
  Converter converter(encoding);
  std::string_view bytes(reinterpret_cast<const char*>(&code), 1);
  std::string converted;
  converter.convert(bytes, converted);
  converter.finish(converted);
  if (converted.empty()) return std::nullopt;
  std::string_view text = converted;
  return take_character(text);
}

}  // namespace step
