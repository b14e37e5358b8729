
#include "express/eval/operators.hpp"

namespace step::express {
namespace {

// The first elements of `source` that `limit` also has, or with `inside` false the rest, counting repeats.
Datum select_by_count(const Datum& source, const Aggregate& limit, bool inside, TypeKind kind) {
  Datum result = Datum::of_aggregate(kind);
  Aggregate& selected = result.edit_aggregate();
  Aggregate matched;
  for (const Datum& element : source.elements()) {
    const std::size_t allowed = limit.count(element, source.kind() == TypeKind::set ? 1 : SIZE_MAX);
    const bool matches = allowed > 0 && (source.kind() == TypeKind::set ||
                                         (inside ? selected : matched).count(element) < allowed);
    if (matches == inside) {
      selected.append(element);
    } else if (matches) {
      matched.append(element);
    }
  }
  return result;
}

}  // namespace

Datum unite(Datum a, const Datum& b, bool as_element, Budget& budget) {
  if (!a.exists() || !b.exists()) return {};
  if (!a.is_aggregate()) {
    if (b.is_unordered()) return unite(b, a, true, budget);
    return unite(Datum::of_aggregate(b.kind(), {a}), b, false, budget);
  }
  as_element = as_element || !b.is_aggregate();
  if (a.kind() == TypeKind::aggregate && !as_element) {
    a.set_kind(b.kind());
    if (b.kind() == TypeKind::set) a = without_repeats(std::move(a), budget);
  }
  if (a.kind() == TypeKind::array) a.set_kind(TypeKind::list);
  if (!as_element && a.elements().empty() && (a.kind() != TypeKind::set || b.kind() == TypeKind::set)) {
    Datum result = b;
    result.set_kind(a.kind());
    return result;
  }
  const std::span<const Datum> added = as_element ? std::span(&b, 1) : std::span(b.elements());
  budget.spend(added.size() + (a.is_shared() ? a.elements().size() : 0));
  for (const Datum& element : added)
    if (a.kind() != TypeKind::set || !a.aggregate().contains(element)) a.edit_aggregate().append(element);
  return a;
}

Datum subtract_elements(const Datum& a, const Datum& b, bool as_element, Budget& budget) {
  if (!a.is_aggregate() || !b.exists()) return {};
  budget.spend(a.elements().size());
  const Datum removed = as_element || !b.is_aggregate() ? Datum::of_aggregate(TypeKind::bag, {b}) : b;
  return select_by_count(a, removed.aggregate(), false, a.kind());
}

Datum intersect(const Datum& a, const Datum& b, Budget& budget) {
  if (!a.is_aggregate() || !b.is_aggregate()) return {};
  const bool is_set = a.kind() == TypeKind::set || b.kind() == TypeKind::set;
  const bool a_is_smaller = a.elements().size() <= b.elements().size();
  const Datum& smaller = a_is_smaller ? a : b;
  budget.spend(smaller.elements().size());
  return select_by_count(smaller, (a_is_smaller ? b : a).aggregate(), true,
                         is_set ? TypeKind::set : TypeKind::bag);
}

Logical is_subset(const Datum& a, const Datum& b, Budget& budget) {
  budget.spend(a.elements().size());
  for (const Datum& element : a.elements())
    if (a.aggregate().count(element) > b.aggregate().count(element)) return Logical::no;
  return a.aggregate().has_gaps() ? Logical::unknown : Logical::yes;
}

Logical is_member(const Datum& element, const Datum& aggregate) {
  if (!element.exists() || !aggregate.is_aggregate()) return Logical::unknown;
  if (aggregate.aggregate().contains(element)) return Logical::yes;
  return aggregate.aggregate().has_gaps() ? Logical::unknown : Logical::no;
}

Datum without_repeats(Datum aggregate, Budget& budget) {
  if (aggregate.elements().size() < 2) return aggregate;
  budget.spend(aggregate.elements().size());
  Datum result = Datum::of_aggregate(aggregate.kind());
  for (const Datum& element : aggregate.elements())
    if (!result.aggregate().contains(element)) result.edit_aggregate().append(element);
  return result.elements().size() == aggregate.elements().size() ? aggregate : result;
}

std::int64_t first_index(const Datum& aggregate) {
  const auto& bounds = aggregate.aggregate().bounds;
  return aggregate.kind() == TypeKind::array && bounds ? bounds->low : 1;
}

std::optional<std::size_t> position_of(const Datum& aggregate, const Datum& index) {
  const auto number = index.whole_number();
  if (!aggregate.is_aggregate() || !number || *number < first_index(aggregate)) return std::nullopt;
  const auto position = static_cast<std::size_t>(*number) - static_cast<std::size_t>(first_index(aggregate));
  return position < aggregate.elements().size() ? std::optional(position) : std::nullopt;
}

}  // namespace step::express
