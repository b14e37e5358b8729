#include "model/escapes.hpp"

#include <array>
#include <mutex>

#include "base/text.hpp"
#include "base/transcode.hpp"
#include "base/utf8.hpp"

namespace step {
namespace {

constexpr char32_t replacement_character = 0xFFFD;

// The upper half of ISO 8859-`part`, with 0 where it has no character.
const std::array<char32_t, 128>& upper_half(int part) {
  static std::array<std::array<char32_t, 128>, 9> halves;
  static std::array<std::once_flag, 9> filled;
  std::call_once(filled[part - 1], [part] {
    for (unsigned code = 128; code < 256; ++code) {
      halves[part - 1][code - 128] =
          part == 1 ? code : code_page_character("ISO-8859-" + std::to_string(part), code).value_or(0);
    }
  });
  return halves[part - 1];
}

std::size_t count_hex_digits(std::string_view text) {
  std::size_t count = 0;
  while (count < text.size() && hex_value(text[count]) >= 0) ++count;
  return count;
}

class StringDecoder {
 public:
  StringDecoder(std::string_view spelled, std::string& out) : spelled_(spelled), out_(out) {
    faults_.not_utf8 = find_invalid_utf8(spelled);
  }

  StringFaults decode() {
    while (copy_plain_run()) {
      const char c = spelled_[at_];
      if (c == '\\') {
        const std::size_t length = escape_length(spelled_.substr(at_));
        if (length > 0) {
          decode_escape(spelled_.substr(at_, length));
          at_ += length;
          continue;
        }
        note(faults_.stray_backslash);
      }
      std::size_t end = at_;
      while (faults_.not_utf8 != StringFaults::none && end < spelled_.size() &&
             static_cast<unsigned char>(spelled_[end]) > 127)
        ++end;
      if (end > at_) {
        out_ += with_stray_bytes_repaired(spelled_.substr(at_, end - at_));
        at_ = end;
        continue;
      }
      out_ += c;
      at_ += c == '\'' ? 2 : 1;
    }
    return faults_;
  }

 private:
  void note(std::size_t& fault) const { fault = std::min(fault, at_); }

  // Says whether anything is left after it.
  bool copy_plain_run() {
    const std::size_t start = std::min(at_, spelled_.size());
    while (at_ < spelled_.size() && spelled_[at_] != '\\' && spelled_[at_] != '\'' &&
           (spelled_[at_] & 0x80) == 0)
      ++at_;
    out_.append(spelled_, start, at_ - start);
    return at_ < spelled_.size();
  }

  void decode_escape(std::string_view escape) {
    switch (escape[1]) {
      case '\\': out_ += '\\'; break;
      case 'S': append_character(upper_half(part_)[escape[3]], true); break;
      case 'P': part_ = escape[2] - 'A' + 1; break;
      case 'X':
        if (escape[2] == '\\') return append_character(hex_number(escape.substr(3)));
        return decode_wide_run(escape.substr(4, escape.size() - 8), escape[2] == '2' ? 4 : 8);
      default: break;  // \N\ and \F\ only guide a printer
    }
  }

  void decode_wide_run(std::string_view digits, std::size_t width) {
    for (; !digits.empty(); digits.remove_prefix(width)) {
      char32_t code = hex_number(digits.substr(0, width));
      const char32_t next = code >> 10 == 0xD800 >> 10 ? hex_number(digits.substr(width, width)) : 0;
      if (next >> 10 == 0xDC00 >> 10) {
        note(faults_.surrogate_pair);
        code = 0x10000 + ((code & 0x3FF) << 10 | (next & 0x3FF));
        digits.remove_prefix(width);
      }
      append_character(code);
    }
  }

  char32_t hex_number(std::string_view digits) {
    char32_t number = 0;
    for (const char digit : digits) {
      if (is_lower(digit)) note(faults_.lower_case_hex);
      number = number << 4 | hex_value(digit);
    }
    return number;
  }

  void append_character(char32_t code, bool zero_is_none = false) {
    if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) || (code == 0 && zero_is_none)) {
      note(faults_.no_character);
      code = replacement_character;
    }
    append_utf8(out_, code);
  }

  std::string_view spelled_;
  std::string& out_;
  std::size_t at_ = 0;
  int part_ = 1;
  StringFaults faults_;
};

}  // namespace

std::size_t escape_length(std::string_view text) {
  if (text.starts_with("\\\\")) return 2;
  if (text.starts_with("\\N\\") || text.starts_with("\\F\\")) return 3;
  if (text.size() < 4) return 0;
  if (text.starts_with("\\S\\")) return text[3] >= ' ' && text[3] <= '~' ? 4 : 0;
  if (text.starts_with("\\P")) return text[2] >= 'A' && text[2] <= 'I' && text[3] == '\\' ? 4 : 0;
  if (text.starts_with("\\X\\")) return count_hex_digits(text.substr(3, 2)) == 2 ? 5 : 0;
  if (!text.starts_with("\\X2\\") && !text.starts_with("\\X4\\")) return 0;
  const std::size_t digits = count_hex_digits(text.substr(4));
  const bool is_whole =
      digits % (text[2] == '2' ? 4 : 8) == 0 && text.substr(4 + digits).starts_with("\\X0\\");
  return is_whole ? digits + 8 : 0;
}

StringFaults decode_string(std::string_view spelled, std::string& out) {
  return StringDecoder(spelled, out).decode();
}

void encode_string(std::string_view text, Bytes& out) {
  int open_width = 0;
  while (!text.empty()) {
    const char32_t character = take_character(text);
    const int width = character >= ' ' && character <= '~' ? 0 : character <= 0xFFFF ? 4 : 8;
    if (width != open_width) {
      if (open_width != 0) out += "\\X0\\";
      if (width != 0) out += width == 4 ? "\\X2\\" : "\\X4\\";
      open_width = width;
    }
    for (int digit = width - 1; digit >= 0; --digit) out += "0123456789ABCDEF"[character >> 4 * digit & 15];
    if (width != 0) continue;
    out += static_cast<char>(character);
    if (character == '\'' || character == '\\') out += static_cast<char>(character);
  }
  if (open_width != 0) out += "\\X0\\";
}

}  // namespace step
