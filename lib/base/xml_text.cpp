#include "base/xml_text.hpp"

#include "base/number.hpp"
#include "base/utf8.hpp"

namespace step {
namespace {

constexpr bool is_itself_in_xml(char c) {
  return c >= ' ' && c <= '~' && c != '&' && c != '<' && c != '>' && c != '"';
}

void append_xml_character(Bytes& out, char32_t code) {
  switch (code) {
    case '&': out += "&amp;"; return;
    case '<': out += "&lt;"; return;
    case '>': out += "&gt;"; return;
    case '"': out += "&quot;"; return;
    default: break;
  }
  // Parsers change raw tabs and line ends, and terminals obey the other controls.
  if (code < 0xA0) {
    out += "&#";
    append_decimal(out, code);
    out += ';';
    return;
  }
  std::string bytes;
  append_utf8(bytes, code);
  out += bytes;
}

}  // namespace

bool append_xml_text(Bytes& out, std::string_view text) {
  bool whole = true;
  while (true) {
    const std::size_t plain = std::find_if_not(text.begin(), text.end(), is_itself_in_xml) - text.begin();
    out += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) return whole;
    const char32_t code = take_character(text);
    whole = whole && is_xml_character(code);
    append_xml_character(out, is_xml_character(code) ? code : U'\uFFFD');
  }
}

std::string xml_text(std::string_view text) {
  Bytes out;
  append_xml_text(out, text);
  return std::string(out.view());
}

}  // namespace step
