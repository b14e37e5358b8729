#pragma once

#include <functional>
#include <optional>
#include <string>

#include "base/digits.hpp"
#include "base/text_window.hpp"

namespace step::json {

// JSON values in one flat array, each followed by its members. Unlike the library's own tree it keeps the
// digits of numbers and the place of each value.
struct Tree {
  enum class Type : std::uint8_t { null, truth, integer, real, string, array, object };
  struct Item {
    std::uint64_t offset;  // of the key in `text`; the value's text follows it after `gap` bytes
    std::uint32_t key_length;
    std::uint32_t length;
    std::uint32_t span;  // how many of the following items are inside it
    std::uint32_t line;
    std::uint32_t column;
    Type type;
    bool is_plain_decimal = false;  // a real that is known to have a point and no exponent
    std::uint16_t gap = 0;
  };

  void clear() {
    items.clear();
    text.clear();
  }

  Buffer<Item> items;
  Bytes text;
  Position origin{1, 1};  // the positions of the items count from here
};

// Thrown for JSON that is well formed and makes no sense.
struct Misfit {
  Position position;
  std::string message;
  std::string hint;
};

// A view of one value in a Tree, valid until that grows. Iterating visits the members of an array or an
// object.
class JsonNode {
 public:
  JsonNode(const Tree& tree, std::size_t index) : tree_(&tree), item_(tree.items.data() + index) {}

  [[nodiscard]] Tree::Type type() const { return item().type; }
  [[nodiscard, gnu::always_inline]] std::string_view key() const {
    return {tree_->text.data() + item().offset, item().key_length};
  }
  [[nodiscard, gnu::always_inline]] bool has_key(std::string_view wanted) const {
    return item().key_length == wanted.size() && std::memcmp(key().data(), wanted.data(), wanted.size()) == 0;
  }
  // The content of a string, the digits of a number, or "true" or "false".
  [[nodiscard, gnu::always_inline]] std::string_view text() const {
    return {key().data() + item().key_length + item().gap, item().length};
  }
  [[nodiscard]] bool is_plain_decimal() const { return item().is_plain_decimal; }
  [[nodiscard]] Position position() const { return moved_to(tree_->origin, {item().line, item().column}); }

  [[nodiscard]] JsonNode begin() const { return {tree_, item_ + 1}; }
  [[nodiscard]] JsonNode end() const { return {tree_, item_ + 1 + item().span}; }
  JsonNode operator*() const { return *this; }
  JsonNode& operator++() { return *this = end(); }
  bool operator==(const JsonNode& other) const { return item_ == other.item_; }

  // These throw Misfit where the value is not as asked for. `what` names it in the message.
  [[nodiscard]] JsonNode as(Tree::Type wanted, std::string_view what) const {
    if (type() != wanted) fail_type(wanted, what);
    return *this;
  }
  [[nodiscard]] std::string_view string(std::string_view what) const {
    return as(Tree::Type::string, what).text();
  }
  [[nodiscard]] std::uint64_t number(std::string_view what) const {
    const std::string_view digits = text();
    if (type() != Tree::Type::integer || digits.size() > 8 || digits.front() == '-')
      return unusual_number(what);
    return parse_eight_digits(digits.data(), digits.size());
  }
  [[nodiscard]] std::vector<std::string> strings(std::string_view what) const;
  // Inlined, so that a key is compared as a constant.
  [[nodiscard, gnu::always_inline]] std::optional<JsonNode> find(std::string_view wanted_key) const {
    std::optional<JsonNode> found;
    for (const JsonNode member : *this) {
      if (!member.has_key(wanted_key)) continue;
      if (found) member.fail_repeated();
      found = member;
    }
    return found;
  }
  [[nodiscard, gnu::always_inline]] JsonNode require(std::string_view wanted_key,
                                                     std::string_view what) const {
    const std::optional<JsonNode> found = as(Tree::Type::object, what).find(wanted_key);
    if (!found) fail_missing(wanted_key, what);
    return *found;
  }
  [[noreturn]] void fail(std::string message, std::string hint = {}) const;

 private:
  JsonNode(const Tree* tree, const Tree::Item* item) : tree_(tree), item_(item) {}
  [[nodiscard]] std::uint64_t unusual_number(std::string_view what) const;
  [[noreturn]] void fail_type(Tree::Type wanted, std::string_view what) const;
  [[noreturn]] void fail_repeated() const;
  [[noreturn]] void fail_missing(std::string_view wanted_key, std::string_view what) const;
  [[nodiscard]] const Tree::Item& item() const { return *item_; }

  const Tree* tree_;
  const Tree::Item* item_;
};

// Parses a stream of JSON objects. The members of "instances" in the first one, and all the objects after it,
// are added to `instances`, with a call of `on_instance` after each, which may clear that tree. The other
// members of the first object are added to `top`, each as a value of its own.
struct StreamParser {
  // The next byte to be read. If it follows a brace, `on_instance` may move it to the end of a later
  // instance.
  struct Cursor {
    std::uint64_t offset;
    Position position;
    bool follows_brace;
  };
  // How much of the text before the cursor must stay in the window, for the excerpt of an error.
  static constexpr std::size_t context = 100;

  Tree top;
  Tree instances;
  bool has_instances_key = false;

  void parse(TextWindow& window, const std::string& file, const std::function<void(Cursor&)>& on_instance);
};

}  // namespace step::json
