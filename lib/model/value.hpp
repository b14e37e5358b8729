#pragma once

#include <cstddef>
#include <iterator>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "model/token.hpp"

namespace step {

// A view of one value in a Batch; pass it by value. Asking for the wrong kind of content is safe and gives
// nothing, since files hold anything anywhere. Iterating visits the members of a list.
class Value {
 public:
  class Iterator;

  Value() = default;  // unset
  Value(const Token* token, const char* text) : token_(token), text_(text) {}

  [[nodiscard]] Kind kind() const { return token_->kind(); }
  [[nodiscard]] bool is(Kind wanted) const { return kind() == wanted; }
  [[nodiscard]] bool is_number() const { return is(Kind::integer) || is(Kind::real); }

  [[nodiscard]] std::optional<Id> reference() const {
    return token_->is_reference() ? std::optional(token_->id()) : std::nullopt;
  }
  // Nothing for an integer beyond 64 bits.
  [[nodiscard]] std::optional<std::int64_t> integer() const;
  // An integer or a real.
  [[nodiscard]] std::optional<double> number() const;
  // The decoded UTF-8 of a string, and empty for any other kind.
  [[nodiscard]] std::string string() const;
  // The same without a copy where none is needed; the result may point into `scratch`.
  [[nodiscard]] std::string_view string(std::string& scratch) const;
  // A number as Part 21 spells it, an enumeration item in upper case without its dots, the digits of a
  // binary, an external name with its sign, or the undecoded bytes of a string.
  [[nodiscard, gnu::always_inline]] std::string_view text() const {
    return token_->has_text() ? std::string_view(text_ + token_->offset(), token_->length())
                              : std::string_view();
  }

  // The type of a typed value.
  [[nodiscard]] Keyword type() const { return is(Kind::typed) ? token_->keyword() : Keyword(); }
  // The value inside a typed value.
  [[nodiscard]] Value inner() const { return is(Kind::typed) ? Value(token_ + 1, text_) : Value(); }
  // This value without any types around it.
  [[nodiscard]] Value untyped() const {
    Value value = *this;
    while (value.is(Kind::typed)) value = value.inner();
    return value;
  }

  [[nodiscard]] std::size_t size() const { return is(Kind::list) ? token_->count() : 0; }
  [[nodiscard]] Iterator begin() const;
  [[nodiscard]] Iterator end() const;
  // Unset past the end. Linear in `index` where members nest.
  Value operator[](std::size_t index) const;

  // This value's token and all inside it.
  [[nodiscard]] std::span<const Token> tokens() const { return {token_, token_->span() + std::size_t{1}}; }
  // What the offsets of those tokens count from.
  [[nodiscard]] const char* text_base() const { return text_; }
  // The value that starts at one of those tokens.
  [[nodiscard]] Value at(const Token* token) const { return {token, text_}; }
  // Calls `visit(Id)` for each reference at any depth, in order.
  void for_each_reference(auto visit) const {
    for (const Token token : tokens()) {
      if (token.is_reference()) visit(token.id());
    }
  }

 private:
  static constexpr Token unset_token = Token::make(Kind::unset);

  const Token* token_ = &unset_token;
  const char* text_ = nullptr;
};

class Value::Iterator {
 public:
  using iterator_category = std::forward_iterator_tag;
  using value_type = Value;
  using difference_type = std::ptrdiff_t;
  using pointer = void;
  using reference = Value;

  Iterator() = default;
  explicit Iterator(Value value) : value_(value) {}
  Value operator*() const { return value_; }
  Iterator& operator++() {
    value_.token_ += value_.token_->span() + 1;
    return *this;
  }
  Iterator operator++(int) {
    const Iterator before = *this;
    ++*this;
    return before;
  }
  bool operator==(const Iterator& other) const { return value_.token_ == other.value_.token_; }

 private:
  Value value_;
};

inline Value::Iterator Value::begin() const { return Iterator({token_ + 1, text_}); }
inline Value::Iterator Value::end() const {
  return Iterator({token_ + 1 + (is(Kind::list) ? token_->span() : 0), text_});
}
inline Value Value::operator[](std::size_t index) const {
  if (index >= size()) return {};
  if (token_->span() == token_->count()) return {token_ + 1 + index, text_};
  Iterator member = begin();
  while (index-- > 0) ++member;
  return *member;
}

}  // namespace step
