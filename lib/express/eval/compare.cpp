#include <algorithm>

#include "express/eval/evaluator.hpp"
#include "express/eval/operators.hpp"
#include "express/names.hpp"

namespace step::express {
namespace {

template <class T>
Logical in_order(Op op, const T& a, const T& b) {
  return to_logical(op == Op::less         ? a < b
                    : op == Op::greater    ? b < a
                    : op == Op::less_equal ? !(b < a)
                                           : !(a < b));
}

std::optional<std::size_t> item_position(const DefinedType& type, const std::string& item) {
  if (type.base().kind != TypeKind::enumeration) return std::nullopt;
  const auto items = type.base().choices->items;
  const auto found = std::find_if(items.begin(), items.end(),
                                  [&](std::string_view other) { return same_name(other, item); });
  return found == items.end() ? std::nullopt : std::optional<std::size_t>(found - items.begin());
}

// A select or a generic may rightly hold a number in one instance and a string in the next.
bool has_varying_type(const Expression& operand) {
  if (!operand.type) {
    return operand.op == Op::variable || operand.op == Op::attribute || operand.op == Op::index ||
           operand.op == Op::call || (operand.op == Op::built_in && operand.built_in == BuiltIn::nvl);
  }
  const TypeKind kind = operand.type->base().kind;
  return kind == TypeKind::select || kind == TypeKind::generic;
}

void require_comparable(const Expression& comparison, const Datum& a, const Datum& b) {
  const bool is_mixed =
      (a.is_number() && b.is(Datum::Sort::string)) || (a.is(Datum::Sort::string) && b.is_number());
  if (is_mixed && !has_varying_type(comparison[0]) && !has_varying_type(comparison[1]))
    throw Undecided{"it orders a number against a string"};
}

}  // namespace

void refuse_as_logical() { throw Undecided{"it gives a value that is not a logical where one is needed"}; }

Logical Evaluator::compare(const Expression& expression) {
  const Datum a = operand(expression[0]);
  const Datum b = operand(expression[1]);
  if (a.is(Datum::Sort::integer) && b.is(Datum::Sort::integer) && expression.op < Op::in) {
    if (expression.op >= Op::less) return in_order(expression.op, a.integer(), b.integer());
    return to_logical((a.integer() == b.integer()) ==
                      (expression.op == Op::equal || expression.op == Op::same));
  }
  return compare_values(expression, a, b);
}

Logical Evaluator::compare_values(const Expression& expression, const Datum& a, const Datum& b) {
  if (a.is(Datum::Sort::probe) || b.is(Datum::Sort::probe)) {
    if (expression.watched) throw ProbeFailed();
    return probe_comparison(expression.op, a, b);
  }
  if (expression.watched && a.is(Datum::Sort::instance)) searched_.push_back(a.index());
  switch (expression.op) {
    case Op::equal: return value_equal(a, b);
    case Op::not_equal: return !value_equal(a, b);
    case Op::same: return instance_equal(a, b);
    case Op::not_same: return !instance_equal(a, b);
    case Op::in: return is_member(a, b);
    case Op::like: return like(a, b, budget_);
    default: require_comparable(expression, a, b); return order(expression.op, a, b);
  }
}

Logical Evaluator::order(Op op, const Datum& a, const Datum& b) {
  if (a.is(Datum::Sort::integer) && b.is(Datum::Sort::integer)) return in_order(op, a.integer(), b.integer());
  if (a.is_number() && b.is_number()) return in_order(op, a.number(), b.number());
  if (a.sort() != b.sort()) return Logical::unknown;
  if (a.is(Datum::Sort::logical)) return in_order(op, a.logical(), b.logical());
  if (a.is_aggregate() && op == Op::less_equal) return is_subset(a, b, budget_);
  if (a.is_aggregate() && op == Op::greater_equal) return is_subset(b, a, budget_);
  if (!a.is(Datum::Sort::enumeration))
    return a.is_text() ? in_order(op, a.text(), b.text()) : Logical::unknown;
  // A bare item may have been taken for that of another enumeration with the same name in it.
  for (const auto index : {a.type(), b.type()}) {
    if (!index) continue;
    const DefinedType& type = *program_.dictionary().all_types[*index];
    const auto first = item_position(type, a.text());
    const auto second = item_position(type, b.text());
    if (first && second) return in_order(op, *first, *second);
  }
  return Logical::unknown;
}

Logical Evaluator::value_equal(const Datum& a, const Datum& b) {
  if (a.is_aggregate() && b.is_aggregate()) return aggregates_equal(a, b);
  const Logical same = instance_equal(a, b);
  if (same != Logical::no || !a.is_entity() || !b.is_entity()) return same;
  if (comparing_) return entities_equal(a, b);
  struct Comparison {
    Evaluator& evaluator;
    ~Comparison() {
      evaluator.comparing_ = false;
      evaluator.assumed_equal_.clear();
    }
  } const comparison{*this};
  comparing_ = true;
  return entities_equal(a, b);
}

Logical Evaluator::aggregates_equal(const Datum& a, const Datum& b) {
  const std::vector<Datum>& left = a.elements();
  const std::vector<Datum>& right = b.elements();
  if (left.size() != right.size()) return Logical::no;
  if (a.kind() == TypeKind::array && b.kind() == TypeKind::array && first_index(a) != first_index(b))
    return Logical::no;
  budget_.spend(left.size());
  Logical result = Logical::yes;
  if (!a.is_unordered() && !b.is_unordered()) {
    for (std::size_t i = 0; i < left.size() && result != Logical::no; ++i)
      result = std::min(result, value_equal(left[i], right[i]));
    return result;
  }
  // Elements that are the very same pair off first, which is cheap and usually leaves nothing.
  const Datum rest = subtract_elements(a, b, false, budget_);
  std::vector<Datum> unmatched = subtract_elements(b, a, false, budget_).elements();
  for (const Datum& element : rest.elements()) {
    Logical best = Logical::no;
    for (std::size_t i = 0; i < unmatched.size() && best != Logical::yes; ++i) {
      budget_.spend(1);
      best = std::max(best, value_equal(element, unmatched[i]));
      if (best == Logical::yes) unmatched.erase(unmatched.begin() + static_cast<std::ptrdiff_t>(i));
    }
    if ((result = std::min(result, best)) == Logical::no) break;
  }
  return result;
}

// An optional attribute that neither instance has does not tell them apart.
Logical Evaluator::entities_equal(const Datum& a, const Datum& b) {
  const InstanceForm& left = *form_of(a);
  const InstanceForm& right = *form_of(b);
  if (!left.is_known && !right.is_known) doubt_unknown(a.index());
  if (!left.is_known || !right.is_known || (&left != &right && left.entities != right.entities))
    return Logical::no;
  // A pair that is met again lies on a cycle, or has been found equal.
  const bool in_file = a.is(Datum::Sort::instance) && b.is(Datum::Sort::instance);
  if (in_file && !assumed_equal_.emplace(a.index(), b.index()).second) return Logical::yes;
  const Budget::Call call(budget_);
  Logical result = Logical::yes;
  for (std::uint32_t slot = 0; slot < left.stored.size() && result != Logical::no; ++slot) {
    if (left.stored[slot].derived) continue;
    const Datum first = read_slot(a, slot);
    const Datum second =
        read_slot(b, &left == &right ? slot : right.slot_number(*left.stored[slot].attribute).value_or(0));
    if (first.exists() || second.exists()) result = std::min(result, value_equal(first, second));
  }
  if (in_file && result != Logical::yes) assumed_equal_.erase({a.index(), b.index()});
  return result;
}

// Values with different hashes are certainly not value equal. Nothing where a comparison may be UNKNOWN.
std::optional<std::uint64_t> Evaluator::value_hash(const Datum& value, int depth) {
  if (!value.exists()) return std::nullopt;
  if (!value.is_aggregate() && !value.is_entity()) return value.hash();
  std::uint64_t sum = 0;
  if (value.is_aggregate()) {
    budget_.spend(value.elements().size());
    for (const Datum& element : value.elements()) {
      const auto hash = value_hash(element, depth);
      if (!hash) return std::nullopt;
      sum += *hash;
    }
    return mix_hash(value.elements().size(), sum);
  }
  const InstanceForm& form = *form_of(value);
  if (!form.is_known) return std::nullopt;
  for (const Entity* entity : form.entities) sum += mix_hash(1, entity->index);
  for (std::uint32_t number = 0; depth > 0 && number < form.stored.size(); ++number) {
    const Slot& slot = form.stored[number];
    if (slot.optional || slot.derived) continue;
    // The members of an aggregate count only by their entities, so that a hash stays cheap.
    const auto hash = value_hash(read_slot(value, number), slot.type->base().is_aggregate() ? 0 : depth - 1);
    if (!hash) return std::nullopt;
    sum += mix_hash(hash_name(slot.attribute->name), *hash);
  }
  return mix_hash(2, sum);
}

}  // namespace step::express
