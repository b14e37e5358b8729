#pragma once

#include <string>
#include <string_view>

#include "base/buffer.hpp"

// The escapes of Part 21 strings. They live beside Value because strings are decoded on demand.

namespace step {

// What was wrong with a string, as offsets of the first case of each; npos where there was none.
struct StringFaults {
  static constexpr std::size_t none = std::string_view::npos;

  std::size_t not_utf8 = none;
  std::size_t stray_backslash = none;
  std::size_t lower_case_hex = none;
  std::size_t surrogate_pair = none;
  std::size_t no_character = none;  // half a pair, or a code that its code page leaves empty

  bool operator==(const StringFaults&) const = default;
};

// The length of the escape that starts `text`, or 0 if there is no complete one.
std::size_t escape_length(std::string_view text);

// Appends the text that `spelled`, the bytes between the apostrophes, stands for. A raw byte that is not part
// of UTF-8 is read as Latin-1, and a backslash that starts no valid escape stands for itself.
StringFaults decode_string(std::string_view spelled, std::string& out);

// Appends UTF-8 `text` as the ASCII that every edition allows between apostrophes.
void encode_string(std::string_view text, Bytes& out);

// See Spelling::plain.
constexpr bool is_plain_character(char c) {
  return c >= ' ' && c <= '~' && c != '\'' && c != '"' && c != '\\';
}

}  // namespace step
