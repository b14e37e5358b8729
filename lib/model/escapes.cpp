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

class StringDecoder {
 public:
  StringDecoder(std::string_view spelled, std::string& out) : spelled_(spelled), out_(out) {
    faults_.not_utf8 = find_invalid_utf8(spelled);
  }

  StringFaults decode() {
    while (at_ < spelled_.size()) {
      const char c = spelled_[at_];
      if (c == '\\' && escape()) continue;
      if (c == '\\') note(faults_.stray_backslash);
      if (faults_.not_utf8 == StringFaults::none) {
        out_ += c;
      } else {
        append_utf8(out_, static_cast<unsigned char>(c));
      }
      at_ += c == '\'' ? 2 : 1;
    }
    return faults_;
  }

 private:
  void note(std::size_t& fault) const { fault = std::min(fault, at_); }

  bool escape() {
    const std::string_view rest = spelled_.substr(at_);
    if (rest.starts_with("\\\\")) {
      out_ += '\\';
      at_ += 2;
    } else if (rest.starts_with("\\S\\") && rest.size() > 3 && rest[3] >= ' ' && rest[3] <= '~') {
      append_character(upper_half(part_)[rest[3]], true);
      at_ += 4;
    } else if (rest.size() > 3 && rest[1] == 'P' && rest[2] >= 'A' && rest[2] <= 'I' && rest[3] == '\\') {
      part_ = rest[2] - 'A' + 1;
      at_ += 4;
    } else if (rest.starts_with("\\N\\") || rest.starts_with("\\F\\")) {
      at_ += 3;
    } else if (rest.starts_with("\\X\\")) {
      if (hex_digits(rest.substr(3, 2)) < 2) return false;
      append_character(hex_number(rest.substr(3, 2)));
      at_ += 5;
    } else {
      return (rest.starts_with("\\X2\\") && wide_run(rest, 4)) ||
             (rest.starts_with("\\X4\\") && wide_run(rest, 8));
    }
    return true;
  }

  bool wide_run(std::string_view rest, std::size_t width) {
    std::string_view digits = rest.substr(4, hex_digits(rest.substr(4)));
    const std::size_t length = digits.size() + 8;
    if (digits.size() % width != 0 || !rest.substr(length - 4).starts_with("\\X0\\")) return false;
    for (; !digits.empty(); digits.remove_prefix(width)) {
      char32_t code = hex_number(digits.substr(0, width));
      const char32_t next = hex_number(digits.substr(width, width));
      if (code >> 10 == 0xD800 >> 10 && next >> 10 == 0xDC00 >> 10) {
        note(faults_.surrogate_pair);
        code = 0x10000 + ((code & 0x3FF) << 10 | (next & 0x3FF));
        digits.remove_prefix(width);
      }
      append_character(code);
    }
    at_ += length;
    return true;
  }

  static std::size_t hex_digits(std::string_view text) {
    std::size_t count = 0;
    while (count < text.size() && hex_value(text[count]) >= 0) ++count;
    return count;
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
