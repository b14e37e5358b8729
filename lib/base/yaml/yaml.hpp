#pragma once

#include <initializer_list>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.hpp"

namespace step {

// A value of a YAML document, with its place in the file. It is cheap to copy and keeps its document alive.
// Scalars stay text: `007` and `no` are never turned into something else. Asking for the wrong kind of
// content throws an Error at the value's place.
class Yaml {
 public:
  enum class Type { nothing, scalar, list, mapping };
  struct Entry;
  struct Content;

  Yaml();  // nothing
  explicit Yaml(std::shared_ptr<const Content> node) : node_(std::move(node)) {}
  // Reads the one document of UTF-8 `text`. A key that is given twice is refused, and so are too deep a
  // nesting and aliases that stand for more than limits::yaml_alias_bytes.
  static Yaml parse(std::string_view text, const std::string& file);

  [[nodiscard]] Type type() const;
  [[nodiscard]] bool is(Type wanted) const { return type() == wanted; }
  explicit operator bool() const { return !is(Type::nothing); }

  [[nodiscard]] const std::string& text() const;
  // The members of a list. Nothing has none, and a scalar stands for a list of itself.
  [[nodiscard]] std::vector<Yaml> items() const;
  // Those of a mapping, in file order. Nothing has none.
  [[nodiscard]] std::span<const Entry> entries() const;
  // Nothing if the key is absent or has no value.
  Yaml operator[](std::string_view key) const;
  [[nodiscard]] Yaml required(std::string_view key) const;
  // Refuses any other key, and suggests the one that was meant.
  void allow_keys(std::initializer_list<std::string_view> keys) const;

  [[nodiscard]] const std::string& file() const;
  // Of the first character of the content, inside any quotes.
  [[nodiscard]] Position position() const;
  [[nodiscard]] Diagnostic diagnose(std::string message, std::string hint = {}) const;
  [[noreturn]] void fail(std::string message, std::string hint = {}) const;

 private:
  std::shared_ptr<const Content> node_;
};

struct Yaml::Entry {
  Yaml key;  // a scalar
  Yaml value;
};

}  // namespace step
