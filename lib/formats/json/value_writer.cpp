#include "base/json_writer.hpp"
#include "base/number.hpp"
#include "base/short_copy.hpp"
#include "base/text.hpp"
#include "formats/json/json.hpp"

namespace step::json {
namespace {

// Keeps the digits. JSON allows no plus sign, no leading zeros and no point without a digit after it.
void append_number(Bytes& bytes, std::string_view number, bool is_real) {
  char* out = bytes.room(number.size() + 2);
  *out = '-';
  out += number[0] == '-' ? 1 : 0;
  number.remove_prefix(is_digit(number[0]) ? 0 : 1);
  while (number[0] == '0' && number.size() > 1 && number[1] != '.') number.remove_prefix(1);
  copy_short(out, number);
  if (is_real) {
    std::size_t fraction = 2;
    while (number[fraction - 1] != '.') ++fraction;
    if (fraction == number.size() || number[fraction] == 'E') {
      out[fraction] = '0';
      copy_short(++out + fraction, number.substr(fraction));
    }
  }
  bytes.extend_to(out + number.size());
}

void append_wrapped(Bytes& out, std::string_view opening, std::string_view text) {
  out += opening;
  append_json_string(out, text);
  out += '}';
}

void append_text(Bytes& bytes, Value value) {
  if (value.tokens().front().spelling() != Spelling::plain) {
    std::string scratch;
    return append_json_string(bytes, value.string(scratch));
  }
  char* out = bytes.room(value.text().size() + 2);
  *out = '"';
  out = copy_short(out + 1, value.text());
  *out = '"';
  bytes.extend_to(out + 1);
}

}  // namespace

void append_value(Bytes& out, Value value) {
  switch (value.kind()) {
    case Kind::reference:
      out += "{\"ref\":";
      append_decimal(out, *value.reference());
      out += '}';
      break;
    case Kind::integer:
    case Kind::real: append_number(out, value.text(), value.is(Kind::real)); break;
    case Kind::string: append_text(out, value); break;
    case Kind::list:
      out += '[';
      for (const Value member : value) {
        append_value(out, member);
        out += ',';
      }
      if (value.size() > 0) out.truncate(out.size() - 1);
      out += ']';
      break;
    case Kind::typed:
      ((out += "{\"type\":\"") += value.type().name()) += "\",\"value\":";
      append_value(out, value.inner());
      out += '}';
      break;
    case Kind::enumeration:
      if (value.text() == "T") {
        out += "true";
      } else if (value.text() == "F") {
        out += "false";
      } else {
        ((out += "{\"enum\":\"") += value.text()) += "\"}";
      }
      break;
    case Kind::binary: append_wrapped(out, "{\"binary\":", value.text()); break;
    case Kind::external: append_wrapped(out, "{\"external\":", value.text()); break;
    case Kind::derived: out += "{\"derived\":true}"; break;
    case Kind::unset:
    case Kind::record: out += "null"; break;
  }
}

}  // namespace step::json
