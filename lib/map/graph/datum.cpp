#include "map/graph/datum.hpp"

#include <algorithm>
#include <bit>
#include <memory>

#include "base/number.hpp"

namespace step::map {

std::string_view Datum::text() const {
  const bool has_text = kind_ >= Kind::integer && kind_ <= Kind::external;
  return has_text ? std::string_view(static_cast<const char*>(data_), size_) : std::string_view();
}

std::optional<double> Datum::number() const { return is_number() ? parse_real(text()) : std::nullopt; }

bool equivalent(Datum a, Datum b) {
  a = a.untyped();
  b = b.untyped();
  if (a.is_number() && b.is_number()) return a.number() == b.number();
  if (a.kind() != b.kind() || a.node() != b.node() || a.text() != b.text()) return false;
  return std::equal(a.members().begin(), a.members().end(), b.members().begin(), b.members().end(),
                    equivalent);
}

std::string to_string(Datum datum) {
  const std::string text(datum.text());
  switch (datum.kind()) {
    case Kind::string: return "'" + text + "'";
    case Kind::enumeration: return "." + text + ".";
    case Kind::typed: return std::string(datum.type().name()) + "(" + to_string(datum.inner()) + ")";
    case Kind::list: return "a list";
    case Kind::reference: return "an instance";
    default: return datum ? text : "$";
  }
}

Datum Arena::copy(Kind kind, std::string_view text) {
  auto* stored = static_cast<char*>(memory_.allocate(text.size() + 1, 1));
  std::copy(text.begin(), text.end(), stored);
  return Datum::simple(kind, {stored, text.size()});
}

Datum Arena::real(double number) { return copy(Kind::real, spell_as_real(format_number(number))); }

Datum Arena::list(std::span<const Datum> members) {
  const std::span<Datum> stored = allocate(members.size());
  std::copy(members.begin(), members.end(), stored.begin());
  return {Kind::list, stored.size(), stored.data()};
}

Datum Arena::typed(Keyword type, Datum value) {
  const std::span<Datum> stored = allocate(1);
  stored[0] = value;
  return {Kind::typed, type.index(), stored.data()};
}

void Arena::append(Datum& list, Datum member) {
  const std::span<const Datum> old = list.members();
  if (!list.growing_ || std::has_single_bit(old.size())) {
    const std::span<Datum> room = allocate(std::bit_ceil(old.size() + 1));
    std::copy(old.begin(), old.end(), room.begin());
    list = {Kind::list, old.size(), room.data()};
    list.growing_ = true;
  }
  const_cast<Datum*>(list.members().data())[list.size_++] = member;
}

std::span<Datum> Arena::allocate(std::size_t count) {
  auto* first =
      static_cast<Datum*>(memory_.allocate(std::max<std::size_t>(count * sizeof(Datum), 1), alignof(Datum)));
  std::uninitialized_default_construct_n(first, count);
  return {first, count};
}

}  // namespace step::map
