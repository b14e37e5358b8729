#include "express/code/datum.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>

namespace step::express {
namespace {

using Sort = Datum::Sort;

Logical aggregates_instance_equal(const Datum& a, const Datum& b) {
  if (a.elements().size() != b.elements().size()) return Logical::no;
  Logical result = Logical::yes;
  if (a.is_unordered() || b.is_unordered()) {
    if (a.aggregate().has_gaps() || b.aggregate().has_gaps()) return Logical::unknown;
    for (const Datum& element : a.elements())
      if (a.aggregate().count(element) != b.aggregate().count(element)) return Logical::no;
    return result;
  }
  for (std::size_t i = 0; i < a.elements().size() && result != Logical::no; ++i)
    result = std::min(result, instance_equal(a.elements()[i], b.elements()[i]));
  return result;
}

bool same_element(const Datum& a, const Datum& b) {
  if (a.is(Sort::instance)) return b.is(Sort::instance) && a.index() == b.index();
  if (a.is_text()) return a.sort() == b.sort() && a.text() == b.text();
  return instance_equal(a, b) == Logical::yes;
}

}  // namespace

// Most aggregates are small and live for a few steps, so each thread keeps some, with their storage, for
// reuse.
class Aggregate::Spares {
 public:
  static Aggregate* take() { return shelf.count == 0 ? make() : shelf.aggregates[--shelf.count]; }

  static void give(Aggregate* aggregate) {
    constexpr std::size_t largest_kept = 64;
    aggregate->edit().clear();
    if (shelf.count == shelf.room || aggregate->elements_.capacity() > largest_kept) {
      delete aggregate;
      return;
    }
    aggregate->references = 1;
    aggregate->depth = 0;
    aggregate->bounds.reset();
    shelf.aggregates[shelf.count++] = aggregate;
  }

 private:
  // It has no destructor, which would cost a test at each use.
  struct Shelf {
    std::size_t count;
    std::size_t room;
    Aggregate* aggregates[64];
  };

  Spares() { shelf.room = std::size(shelf.aggregates); }
  ~Spares() {
    shelf.room = 0;
    while (shelf.count > 0) delete shelf.aggregates[--shelf.count];
  }

  static Aggregate* make() {
    thread_local const Spares until_the_thread_ends;
    return new Aggregate;
  }

  static inline thread_local constinit Shelf shelf{};
};

void Datum::Object::deepen(std::uint32_t to) {
  constexpr std::uint32_t deepest = 1000;
  depth = to;
  if (depth > deepest)
    throw Undecided{fmt::format("it builds a value nested more than {} deep", deepest), true};
}

void Datum::destroy(Object* object, Sort sort) {
  if (sort == Sort::aggregate) return Aggregate::Spares::give(static_cast<Aggregate*>(object));
  delete object;
}

Datum Datum::of_real(double value) {
  return std::isfinite(value) ? Datum(Sort::real, {.real = value}) : Datum();
}

Datum Datum::of_text(std::string text, Sort sort) {
  auto* object = new Text;
  object->text = std::move(text);
  return {sort, {.object = object}};
}

Datum Datum::of_aggregate(TypeKind kind) {
  Datum result(Sort::aggregate, {.object = Aggregate::Spares::take()});
  result.kind_ = kind;
  return result;
}

Datum Datum::of_aggregate(TypeKind kind, std::vector<Datum> elements) {
  Datum result = of_aggregate(kind);
  result.edit_aggregate().assign(std::move(elements));
  return result;
}

Datum Datum::of_parts(const InstanceForm& form, std::vector<Datum> values) {
  Datum result(Sort::built, {.object = new BuiltInstance});
  BuiltInstance& built = result.edit_built();
  built.form = &form;
  for (const Datum& value : values) built.hold(value);
  built.values = std::move(values);
  return result;
}

std::optional<std::int64_t> Datum::whole_number() const {
  if (is(Sort::integer)) return integer();
  if (!is(Sort::real) || std::abs(number()) >= 0x1p63 || std::trunc(number()) != number())
    return std::nullopt;
  return static_cast<std::int64_t>(number());
}

void Datum::unshare_aggregate() {
  Datum copy = of_aggregate(kind_);
  const Aggregate& from = aggregate();
  auto& to = *static_cast<Aggregate*>(copy.payload_.object);
  to.elements_.reserve(from.elements_.size() + 1);
  to.elements_.insert(to.elements_.end(), from.elements_.begin(), from.elements_.end());
  to.depth = from.depth;
  to.bounds = from.bounds;
  if (from.indexed_ > 0) to.buckets_ = from.buckets_;
  to.indexed_ = from.indexed_;
  to.searches_ = from.searches_;
  to.without_gaps_ = from.without_gaps_;
  std::swap(payload_, copy.payload_);
}

BuiltInstance& Datum::edit_built() {
  if (is_shared()) {
    auto* copy = new BuiltInstance(built());
    --payload_.object->references;
    payload_.object = copy;
  }
  return *static_cast<BuiltInstance*>(payload_.object);
}

std::uint64_t Datum::hash() const {
  if (is_number()) return mix_hash(1, mix_hash(1, std::bit_cast<std::uint64_t>(number() + 0.0)));  // -0 is 0
  if (is_text()) {
    const auto& object = *static_cast<const Text*>(payload_.object);
    if (object.hash == 0) object.hash = std::hash<std::string>()(object.text);
    return object.hash;
  }
  if (!is_aggregate()) return exists() ? mix_hash(static_cast<std::uint64_t>(sort_) << 40, payload_.bits) : 0;
  std::uint64_t sum = 0;  // a list may equal a bag, so the order cannot count
  for (const Datum& element : elements()) sum += element.hash();
  return mix_hash(elements().size(), sum);
}

void Aggregate::grow() {
  constexpr std::size_t first_capacity = 4;
  elements_.reserve(std::max(first_capacity, 2 * elements_.size()));
}

void Aggregate::assign(std::vector<Datum> elements) {
  for (const Datum& element : elements) hold(element);
  edit() = std::move(elements);
}

std::vector<Datum>& Aggregate::edit() {
  buckets_.clear();
  indexed_ = searches_ = without_gaps_ = 0;
  return elements_;
}

bool Aggregate::has_gaps() const {
  while (without_gaps_ < elements_.size() && elements_[without_gaps_].exists()) ++without_gaps_;
  return without_gaps_ < elements_.size();
}

void Aggregate::index_new_elements() const {
  if (elements_.size() * 2 > buckets_.size()) {
    buckets_.assign(std::bit_ceil(elements_.size() * 3), {});
    indexed_ = 0;
  }
  const std::size_t mask = buckets_.size() - 1;
  for (; indexed_ < elements_.size(); ++indexed_) {
    const Datum& element = elements_[indexed_];
    if (!same_element(element, element)) continue;  // `?` equals nothing
    std::size_t at = element.hash() & mask;
    while (buckets_[at].first != 0 && !same_element(element, elements_[buckets_[at].first - 1]))
      at = (at + 1) & mask;
    if (buckets_[at].count++ == 0) buckets_[at].first = static_cast<std::uint32_t>(indexed_ + 1);
  }
}

std::size_t Aggregate::count(const Datum& element, std::size_t most) const {
  // A table pays only for an aggregate that is searched again and again.
  constexpr std::size_t searches_before_table = 8;
  const std::size_t small = element.is_text() ? 2 : most_scanned;
  if (elements_.size() <= small || ++searches_ <= searches_before_table) {
    std::size_t found = 0;
    for (const Datum& other : elements_)
      if (same_element(element, other) && ++found == most) break;
    return found;
  }
  index_new_elements();
  const std::size_t mask = buckets_.size() - 1;
  for (std::size_t at = element.hash() & mask; buckets_[at].first != 0; at = (at + 1) & mask)
    if (same_element(element, elements_[buckets_[at].first - 1]))
      return std::min<std::size_t>(buckets_[at].count, most);
  return 0;
}

Logical instance_equal(const Datum& a, const Datum& b) {
  if (!a.exists() || !b.exists()) return Logical::unknown;
  if (a.is_number() && b.is_number() && (a.is(Sort::real) || b.is(Sort::real)))
    return to_logical(a.number() == b.number());
  if (a.sort() != b.sort()) return Logical::no;
  if (a.is_text()) return to_logical(a.text() == b.text());
  switch (a.sort()) {
    case Sort::logical: return to_logical(a.logical() == b.logical());
    case Sort::integer: return to_logical(a.integer() == b.integer());
    case Sort::instance: return to_logical(a.index() == b.index());
    case Sort::probe: return to_logical(&a.path() == &b.path());
    case Sort::built: return to_logical(&a.built() == &b.built());
    default: return aggregates_instance_equal(a, b);
  }
}

}  // namespace step::express
