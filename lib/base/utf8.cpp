#include "base/utf8.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstring>

namespace step {

std::size_t utf8_sequence_length(std::string_view text) {
  if (text.empty()) return 0;
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return 1;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (text.size() < length) return 0;
  for (std::size_t i = 1; i < length; ++i) {
    if (!is_utf8_continuation(text[i])) return 0;
  }
  const auto second = static_cast<unsigned char>(text[1]);
  const bool overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
  const bool no_character = (lead == 0xED && second > 0x9F) || (lead == 0xF4 && second > 0x8F);
  return overlong || no_character ? 0 : length;
}

std::size_t find_invalid_utf8(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    if (std::array<std::uint64_t, 2> words{}; text.size() - offset >= sizeof words) {
      std::memcpy(words.data(), &text[offset], sizeof words);
      if (((words[0] | words[1]) & 0x8080808080808080) == 0) {
        offset += sizeof words;
        continue;
      }
    }
    if (static_cast<unsigned char>(text[offset]) < 0x80) {
      ++offset;
      continue;
    }
    const std::size_t length = utf8_sequence_length(text.substr(offset));
    if (length == 0) return offset;
    offset += length;
  }
  return std::string_view::npos;
}

char32_t take_character(std::string_view& text) {
  const std::size_t length = utf8_sequence_length(text);
  char32_t character = static_cast<unsigned char>(text[0]);
  if (length > 1) character &= 0xFFU >> (length + 1);
  for (std::size_t i = 1; i < length; ++i) character = character << 6 | (text[i] & 0x3F);
  text.remove_prefix(length == 0 ? 1 : length);
  return character;
}

std::size_t count_characters(std::string_view text) {
  std::size_t count = 0;
  for (; !text.empty(); ++count) take_character(text);
  return count;
}

void append_utf8(std::string& out, char32_t character) {
  if (character < 0x80) {
    out += static_cast<char>(character);
    return;
  }
  const int continuations = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  out += static_cast<char>((0xFF80 >> continuations) | character >> (6 * continuations));
  for (int i = continuations - 1; i >= 0; --i) out += static_cast<char>(0x80 | (character >> (6 * i) & 0x3F));
}

std::string with_stray_bytes_repaired(std::string_view text, std::span<const char32_t> from_0x80) {
  const auto is_ascii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
  std::string out;
  while (!text.empty()) {
    const bool is_plain = is_ascii(text[0]);
    std::string_view run = text.substr(0, std::ranges::find(text, !is_plain, is_ascii) - text.begin());
    text.remove_prefix(run.size());
    std::ptrdiff_t lead = 0;  // of characters over stray bytes
    for (std::string_view rest = run; !rest.empty(); take_character(rest))
      lead += utf8_sequence_length(rest) > 0 ? 1 : -1;
    while (!run.empty()) {
      const std::size_t length = lead < 0 ? 0 : utf8_sequence_length(run);
      const char32_t byte = static_cast<unsigned char>(run[0]);
      if (length > 0)
        out += run.substr(0, length);
      else
        append_utf8(out, byte - 0x80 < from_0x80.size() ? from_0x80[byte - 0x80] : byte);
      run.remove_prefix(std::max<std::size_t>(length, 1));
    }
  }
  return out;
}

std::string safe_on_terminal(std::string_view text) {
  std::string plain = printable(text);
  if (plain.find_first_of("\xE2\xD8") == std::string::npos) return plain;
  std::string out;
  for (text = plain; !text.empty();) {
    const char32_t code = take_character(text);
    const bool reorders = code == 0x61C || code == 0x200E || code == 0x200F ||
                          (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    if (reorders)
      out += fmt::format("\\u{:04X}", static_cast<unsigned>(code));
    else
      append_utf8(out, code);
  }
  return out;
}

std::string printable(std::string_view text) {
  const std::size_t plain =
      std::find_if(text.begin(), text.end(), [](char c) { return c < ' ' || c > '~'; }) - text.begin();
  std::string out(text.substr(0, plain));
  text.remove_prefix(plain);
  while (!text.empty()) {
    const bool well_formed = utf8_sequence_length(text) > 0;
    const char32_t character = take_character(text);
    if (character == '\n') {
      out += "\\n";
    } else if (character == '\t') {
      out += "\\t";
    } else if (character == '\r') {
      out += "\\r";
    } else if (!well_formed || character < 0x20 || (character >= 0x7F && character < 0xA0)) {
      out += fmt::format("\\x{:02X}", static_cast<unsigned>(character));
    } else {
      append_utf8(out, character);
    }
  }
  return out;
}

}  // namespace step
