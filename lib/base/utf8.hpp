#pragma once

#include <span>
#include <string>
#include <string_view>

namespace step {

constexpr bool is_utf8_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

// The length of the well-formed sequence that starts `text`, or 0 if there is none.
std::size_t utf8_sequence_length(std::string_view text);
// The offset of the first byte that is not UTF-8, or npos.
std::size_t find_invalid_utf8(std::string_view text);
// Removes the first character of `text` and returns it. A byte that is not UTF-8 is read as Latin-1.
char32_t take_character(std::string_view& text);
std::size_t count_characters(std::string_view text);

void append_utf8(std::string& out, char32_t character);
// Reads each byte that is not part of UTF-8 as Latin-1, or as the table says. Text in a code page of two
// bytes holds valid sequences by chance, so a run beyond ASCII that is mostly stray bytes is read so
// throughout.
std::string with_stray_bytes_repaired(std::string_view text, std::span<const char32_t> from_0x80 = {});

// `text` as one line of UTF-8: control characters and stray bytes are spelled \n, \t, \x1B.
std::string printable(std::string_view text);
// The same, and the marks that reorder text, and so could disguise it, are spelled \u202E.
std::string safe_on_terminal(std::string_view text);

}  // namespace step
