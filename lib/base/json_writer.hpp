#pragma once

#include <concepts>
#include <string>
#include <string_view>

#include "base/buffer.hpp"

namespace step {

// Appends UTF-8 `text` in quotes. Control characters are escaped, and a stray byte is read as Latin-1.
void append_json_string(Bytes& out, std::string_view text);

// Builds compact JSON text and puts the commas in:  json.begin_object().member("id", 7).end_object();
class JsonWriter {
 public:
  JsonWriter& begin_object() { return open('{'); }
  JsonWriter& end_object() { return close('}'); }
  JsonWriter& begin_array() { return open('['); }
  JsonWriter& end_array() { return close(']'); }
  JsonWriter& key(std::string_view name);

  JsonWriter& value(std::string_view text);
  JsonWriter& value(const char* text) { return value(std::string_view(text)); }
  JsonWriter& value(bool truth) { return raw(truth ? "true" : "false"); }
  JsonWriter& value(std::nullptr_t) { return raw("null"); }
  JsonWriter& value(double number);
  JsonWriter& value(std::integral auto number) { return raw(std::to_string(number)); }
  // A value that is JSON text already.
  JsonWriter& raw(std::string_view json);

  JsonWriter& member(std::string_view name, const auto& item) { return key(name).value(item); }
  JsonWriter& array(const auto& items) {
    begin_array();
    for (const auto& item : items) value(item);
    return end_array();
  }

  [[nodiscard]] std::string_view text() const { return out_.view(); }
  // Drops the text so far, once it is written, and carries on with the same document.
  void drain() { out_.clear(); }

 private:
  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);

  Bytes out_;
  bool needs_comma_ = false;
};

}  // namespace step
