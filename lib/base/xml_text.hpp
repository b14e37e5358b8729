#pragma once

#include <string>
#include <string_view>

#include "base/buffer.hpp"

namespace step {

// Whether XML 1.0 can carry the character at all, even as a character reference.
constexpr bool is_xml_character(char32_t code) {
  if (code < ' ') return code == '\t' || code == '\n' || code == '\r';
  return code < 0xD800 || (code >= 0xE000 && code < 0xFFFE) || (code >= 0x10000 && code <= 0x10FFFF);
}

// Appends `text` so that it stays text in XML or HTML, as content or between quotation marks. A character
// that XML cannot carry becomes U+FFFD, and the result is then false. A stray byte is read as Latin-1.
bool append_xml_text(Bytes& out, std::string_view text);
std::string xml_text(std::string_view text);

}  // namespace step
