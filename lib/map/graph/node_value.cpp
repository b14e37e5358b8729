#include "map/graph/node_value.hpp"

#include <algorithm>
#include <bit>
#include <memory>

#include "base/number.hpp"

namespace step::map {

std::string_view NodeValue::text() const {
  const bool has_text = kind_ >= Kind::integer && kind_ <= Kind::external;
  return has_text ? std::string_view(static_cast<const char*>(data_), size_) : std::string_view();
}

std::optional<double> NodeValue::number() const { return is_number() ? parse_real(text()) : std::nullopt; }

bool equivalent(NodeValue a, NodeValue b) {
  a = a.untyped();
  b = b.untyped();
  if (a.is_number() && b.is_number()) return a.number() == b.number();
  if (a.kind() != b.kind() || a.node() != b.node() || a.text() != b.text()) return false;
  return std::equal(a.members().begin(), a.members().end(), b.members().begin(), b.members().end(),
                    equivalent);
}

std::string to_string(NodeValue value) {
  const std::string text(value.text());
  switch (value.kind()) {
    case Kind::string: return "'" + text + "'";
    case Kind::enumeration: return "." + text + ".";
    case Kind::typed: return std::string(value.type().name()) + "(" + to_string(value.inner()) + ")";
    case Kind::list: return "a list";
    case Kind::reference: return "an instance";
    default: return value ? text : "$";
  }
}

NodeValue ValuePool::copy(Kind kind, std::string_view text) {
  auto* stored = static_cast<char*>(memory_.allocate(text.size() + 1, 1));
  std::copy(text.begin(), text.end(), stored);
  return NodeValue::simple(kind, {stored, text.size()});
}

NodeValue ValuePool::real(double number) { return copy(Kind::real, spell_as_real(format_number(number))); }

NodeValue ValuePool::list(std::span<const NodeValue> members) {
  const std::span<NodeValue> stored = allocate(members.size());
  std::copy(members.begin(), members.end(), stored.begin());
  return {Kind::list, stored.size(), stored.data()};
}

NodeValue ValuePool::typed(Keyword type, NodeValue value) {
  const std::span<NodeValue> stored = allocate(1);
  stored[0] = value;
  return {Kind::typed, type.index(), stored.data()};
}

void ValuePool::append(NodeValue& list, NodeValue member) {
  const std::span<const NodeValue> old = list.members();
  if (!list.growing_ || std::has_single_bit(old.size())) {
    const std::span<NodeValue> room = allocate(std::bit_ceil(old.size() + 1));
    std::copy(old.begin(), old.end(), room.begin());
    list = {Kind::list, old.size(), room.data()};
    list.growing_ = true;
  }
  const_cast<NodeValue*>(list.members().data())[list.size_++] = member;
}

std::span<NodeValue> ValuePool::allocate(std::size_t count) {
  auto* first = static_cast<NodeValue*>(
      memory_.allocate(std::max<std::size_t>(count * sizeof(NodeValue), 1), alignof(NodeValue)));
  std::uninitialized_default_construct_n(first, count);
  return {first, count};
}

}  // namespace step::map
