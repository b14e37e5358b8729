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
    found = found || !where_rules_.cases(*defined, defined->where).empty();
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
    const auto members = next.choices->types;
    for (const DefinedType* other : members.empty() ? members : context_.schema.types())
      if (std::any_of(members.begin(), members.end(),
                      [&](const DefinedType* member) { return other->is_a(*member); }))
        visit(other);
  }
  return entry->second;
}

std::vector<Problem> TypeRules::check(const Datum& value, const Type& type, Index index) {
  index_ = index;
  tried_selects_.clear();
  walk(value, type);
  return std::exchange(problems_, {});
}

bool TypeRules::walk(const Datum& value, const Type& type) {
  if (!value.exists()) return true;
  if (type.defined) return walk(value, *type.defined);
  if ((!type.choices && !type.element) || !has_rules(type)) return true;
  if (type.choices) return walk_select(value, *type.choices);
  if (!value.is_aggregate() || !type.element) return true;
  const std::size_t before = problems_.size();
  auto outer_selects = std::move(tried_selects_);
  for (const Datum& element : value.elements()) {
    tried_selects_.clear();
    walk(element, *type.element);
  }
  tried_selects_ = std::move(outer_selects);
  return problems_.size() == before;
}

bool TypeRules::walk(const Datum& value, const DefinedType& type) {
  const std::size_t before = problems_.size();
  if (type.index >= cases_.size()) cases_.resize(type.index + 1);
  if (!cases_[type.index]) cases_[type.index] = &where_rules_.cases(type, type.where);
  for (WhereRules::Case& rule : *cases_[type.index])
    if (auto problem = where_rules_.run(rule, value, index_)) problems_.push_back(std::move(*problem));
  return walk(value, *type.underlying) && problems_.size() == before;
}

bool TypeRules::admits(const express::Declaration& member, const Datum& value) const {
  const DefinedType* defined = express::as_defined_type(&member);
  if (value.is(Datum::Sort::instance)) {
    const express::InstanceForm& form = context_.extents.form(value.index());
    if (!defined) return form.is_a(*express::as_entity(&member));
    return std::any_of(form.parts.begin(), form.parts.end(),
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
bool TypeRules::walk_select(const Datum& value, const express::Choices& choices) {
  if (tried_selects_.size() > express::Dictionary::deepest_type) return true;
  if (std::count(tried_selects_.begin(), tried_selects_.end(), &choices) != 0) return false;
  tried_selects_.push_back(&choices);
  const std::size_t before = problems_.size();
  for (const express::Declaration* member : choices.members) {
    if (!admits(*member, value)) continue;
    const std::size_t so_far = problems_.size();
    const DefinedType* way = express::as_defined_type(member);
    if (const auto own = value.type(); own && way && way->base().kind != express::TypeKind::select)
      way = context_.schema.dictionary().all_types[*own];
    if (!way || walk(value, *way)) {
      problems_.resize(before);
      std::erase(tried_selects_, &choices);
      return true;
    }
    if (so_far > before) problems_.resize(so_far);  // the faults of the first way are enough
  }
  return false;
}

}  // namespace step::validate
