#pragma once

#include <memory_resource>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "model/builder.hpp"

namespace step::map {

// An instance in a Graph.
using Node = std::uint32_t;
constexpr Node no_node = UINT32_MAX;

// A value that can be put together and taken apart, unlike a token. It points into a ValuePool or a Model.
class NodeValue {
 public:
  NodeValue() = default;  // unset
  static NodeValue reference(Node node) { return {Kind::reference, node, nullptr}; }
  // The text is spelled as Value::text gives it, but that of a string is decoded.
  static NodeValue simple(Kind kind, std::string_view text) { return {kind, text.size(), text.data()}; }
  static NodeValue string(std::string_view text) { return simple(Kind::string, text); }
  static NodeValue boolean(bool truth) { return simple(Kind::enumeration, truth ? "T" : "F"); }

  explicit operator bool() const { return kind_ != Kind::unset; }
  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] bool is(Kind wanted) const { return kind_ == wanted; }
  [[nodiscard]] bool is_number() const { return is(Kind::integer) || is(Kind::real); }
  [[nodiscard]] bool is_node() const { return is(Kind::reference); }

  // Each gives nothing for a value of another kind.
  [[nodiscard]] Node node() const { return is_node() ? size_ : no_node; }
  [[nodiscard]] std::string_view text() const;
  [[nodiscard]] std::optional<double> number() const;
  [[nodiscard]] std::span<const NodeValue> members() const {
    return {static_cast<const NodeValue*>(data_), is(Kind::list) ? size_ : 0};
  }
  [[nodiscard]] Keyword type() const { return is(Kind::typed) ? Keyword::from_index(size_) : Keyword(); }
  [[nodiscard]] NodeValue inner() const {
    return is(Kind::typed) ? *static_cast<const NodeValue*>(data_) : NodeValue();
  }
  [[nodiscard]] NodeValue untyped() const { return is(Kind::typed) ? inner().untyped() : *this; }

  void for_each_node(const auto& visit) const {
    const NodeValue bare = untyped();
    if (bare.is_node()) visit(bare.node());
    for (const NodeValue member : bare.members()) member.for_each_node(visit);
  }

 private:
  friend class ValuePool;
  NodeValue(Kind kind, std::size_t size, const void* data) : kind_(kind), size_(size), data_(data) {}

  Kind kind_ = Kind::unset;
  bool growing_ = false;  // a list with room up to the next power of two
  std::uint32_t size_ = 0;
  const void* data_ = nullptr;
};

// Equality of meaning: types are ignored, and numbers compare by value.
bool equivalent(NodeValue a, NodeValue b);
// For messages, much as Part 21 would write it.
std::string to_string(NodeValue value);

// Holds what datums point to, until it goes.
class ValuePool {
 public:
  NodeValue copy(Kind kind, std::string_view text);
  NodeValue real(double number);
  NodeValue list(std::span<const NodeValue> members);
  // For members that `allocate` made room for.
  static NodeValue list_in_place(std::span<NodeValue> members) {
    return {Kind::list, members.size(), members.data()};
  }
  NodeValue typed(Keyword type, NodeValue value);
  // Takes amortized constant time. Copies of `list` that were made before must not be appended to.
  void append(NodeValue& list, NodeValue member);
  std::span<NodeValue> allocate(std::size_t count);

  // `value` with each reference replaced by `replace(Node)`.
  NodeValue relink(NodeValue value, const auto& replace) {
    if (value.is_node()) return NodeValue::reference(replace(value.node()));
    if (value.is(Kind::typed)) return typed(value.type(), relink(value.inner(), replace));
    if (!value.is(Kind::list)) return value;
    const std::span<NodeValue> members = allocate(value.members().size());
    for (std::size_t i = 0; i < members.size(); ++i) members[i] = relink(value.members()[i], replace);
    return {Kind::list, members.size(), members.data()};
  }

 private:
  std::pmr::monotonic_buffer_resource memory_;
};

}  // namespace step::map
