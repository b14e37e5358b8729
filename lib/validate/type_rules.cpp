#include "validate/type_rules.hpp"

#include <algorithm>
#include <unordered_set>

namespace step::validate {

using express::Datum;
using express::DefinedType;
using express::Type;

bool TypeRules::has_rules(const Type& type) {
  const auto [entry, is_new] = has_rules_.try_emplace(&type, false);
  if (!is_new) return entry->second;
  std::vector<const Type*> pending{&type};
  std::unordered_set<const DefinedType*> seen;
  const auto visit = [&, &found = entry->second](const DefinedType* defined) {
    found = found || !defined->where.empty();
    if (seen.insert(defined).second) pending.push_back(defined->underlying);
  };
  while (!pending.empty() && !entry->second) {
    const Type& next = *pending.back();
    pending.pop_back();
    if (next.defined) visit(next.defined);
    if (next.element) pending.push_back(next.element);
    if (next.kind != express::TypeKind::select) continue;
    std::for_each(next.choices->selects.begin(), next.choices->selects.end(), visit);
    // The value may be of any specialization of a member, with rules of its own.
    entry->second = entry->second || !next.choices->types.empty();
  }
  return entry->second;
}

std::vector<Problem> TypeRules::check(const Datum& value, const Type& type, Index index) {
  index_ = index;
  walk(value, type);
  return std::exchange(problems_, {});
}

void TypeRules::walk(const Datum& value, const Type& type) {
  if (!value.exists() || !has_rules(type)) return;
  if (type.defined) return walk(value, *type.defined);
  if (type.choices) return walk_select(value, *type.choices);
  if (!value.is_aggregate() || !type.element) return;
  auto outer_selects = std::exchange(open_selects_, {});
  for (const Datum& element : value.elements()) walk(element, *type.element);
  open_selects_ = std::move(outer_selects);
}

void TypeRules::walk(const Datum& value, const DefinedType& type) {
  for (Judge::Case& rule : judge_.cases(type, type.where))
    if (auto problem = judge_.run(rule, value, index_)) problems_.push_back(std::move(*problem));
  walk(value, *type.underlying);
}

bool TypeRules::admits(const express::Declaration& member, const Datum& value) const {
  const DefinedType* defined = express::as_defined_type(&member);
  if (value.is(Datum::Sort::instance)) {
    const express::Shape& shape = context_.population.shape(value.index());
    if (!defined) return shape.is_a(*express::as_entity(&member));
    return std::any_of(shape.parts.begin(), shape.parts.end(),
                       [&](const express::Entity* part) { return defined->underlying->accepts(*part); });
  }
  const auto own = value.type();
  if (!defined || !own) return false;
  const auto covers = [&](const DefinedType* other) {
    return context_.schema.dictionary().all_types[*own]->is_a(*other);
  };
  const express::Choices* choices =
      defined->base().kind == express::TypeKind::select ? defined->base().choices : nullptr;
  return choices ? std::any_of(choices->types.begin(), choices->types.end(), covers) : covers(defined);
}

// A value belongs to a select if it meets the rules on any one way to it through nested selects.
void TypeRules::walk_select(const Datum& value, const express::Choices& choices) {
  if (open_selects_.size() > express::Dictionary::deepest_type ||
      std::count(open_selects_.begin(), open_selects_.end(), &choices) != 0)
    return;
  open_selects_.push_back(&choices);
  const std::size_t before = problems_.size();
  for (const express::Declaration* member : choices.members) {
    if (!admits(*member, value)) continue;
    const std::size_t so_far = problems_.size();
    if (const DefinedType* defined = express::as_defined_type(member)) {
      const auto own = defined->base().kind == express::TypeKind::select ? std::nullopt : value.type();
      walk(value, own ? *context_.schema.dictionary().all_types[*own] : *defined);
    }
    const bool passes = problems_.size() == so_far;
    if (passes || so_far > before) problems_.resize(passes ? before : so_far);
    if (passes) break;
  }
  open_selects_.pop_back();
}

}  // namespace step::validate
