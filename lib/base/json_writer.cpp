#include "base/json_writer.hpp"

#include <fmt/format.h>

#include <cmath>

#include "base/number.hpp"
#include "base/utf8.hpp"

namespace step {

void append_json_string(Bytes& out, std::string_view text) {
  out += '"';
  while (!text.empty()) {
    std::size_t run = 0;
    while (run < text.size() && text[run] >= ' ' && text[run] <= '~' && text[run] != '"' && text[run] != '\\')
      ++run;
    out += text.substr(0, run);
    text.remove_prefix(run);
    if (text.empty()) break;
    const char32_t character = take_character(text);
    if (character == '"' || character == '\\') {
      (out += '\\') += static_cast<char>(character);
    } else if (character == '\n') {
      out += "\\n";
    } else if (character == '\t') {
      out += "\\t";
    } else if (character < 0xA0) {
      out += fmt::format("\\u{:04x}", static_cast<unsigned>(character));
    } else {
      std::string bytes;
      append_utf8(bytes, character);
      out += bytes;
    }
  }
  out += '"';
}

JsonWriter& JsonWriter::key(std::string_view name) {
  value(name);
  out_ += ':';
  needs_comma_ = false;
  return *this;
}

JsonWriter& JsonWriter::value(std::string_view text) {
  raw({});
  append_json_string(out_, text);
  return *this;
}

JsonWriter& JsonWriter::value(double number) {
  return raw(std::isfinite(number) ? format_number(number) : "null");
}

JsonWriter& JsonWriter::raw(std::string_view json) {
  if (needs_comma_) out_ += ',';
  out_ += json;
  needs_comma_ = true;
  return *this;
}

JsonWriter& JsonWriter::open(char bracket) {
  raw({&bracket, 1});
  needs_comma_ = false;
  return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
  out_ += bracket;
  needs_comma_ = true;
  return *this;
}

}  // namespace step
