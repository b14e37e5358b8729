#include "validate/values.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/syntax/types.hpp"

namespace step::validate {
namespace {

using express::Type;
using express::TypeKind;

// With `by_meaning`, in full and the same for equal values; otherwise for people.
std::string spelled(Value value, bool by_meaning = false) {
  constexpr std::size_t longest = 60;
  switch (value.kind()) {
    case Kind::unset: return "$";
    case Kind::derived: return "*";
    case Kind::reference: return fmt::format("#{}", value.reference().value_or(0));
    case Kind::enumeration: return fmt::format(".{}.", value.text());
    case Kind::typed: return fmt::format("{}({})", value.type().name(), spelled(value.inner(), by_meaning));
    case Kind::binary:
      return fmt::format("\"{}\"", by_meaning ? std::string(value.text()) : abridged(value.text(), longest));
    case Kind::string:
      return by_meaning ? fmt::format("{}'{}", value.string().size(), value.string())
                        : "'" + abridged(value.string(), longest) + "'";
    case Kind::list: break;
    default:
      if (!by_meaning || !value.is_number()) return abridged(value.text(), longest);
      return value.integer() ? std::to_string(value.integer().value_or(0))
                             : format_number(value.number().value_or(0) + 0.0);
  }
  std::string text;
  for (const Value member : value) {
    if (!by_meaning && text.size() > longest) return "(" + text + ",...)";
    text += (text.empty() ? "" : ",") + spelled(member, by_meaning);
  }
  return "(" + text + ")";
}

bool has_item(const Type& enumeration, std::string_view item) {
  const auto items = enumeration.choices->items;
  return std::any_of(items.begin(), items.end(),
                     [&](std::string_view other) { return equal_ignoring_case(other, item); });
}

}  // namespace

std::string describe_type(const Type& declared) {
  constexpr std::size_t longest = 110;
  const std::string name = declared.entity    ? std::string(declared.entity->name)
                           : declared.defined ? std::string(declared.defined->name)
                                              : declared.to_string();
  return declared.defined ? fmt::format("{} = {}", name, abridged(declared.base().to_string(), longest))
                          : name;
}

ValueChecker::ValueChecker(Context& context) : context_(context) {
  for (const ExternalReference& reference : context.model.header().references)
    if (!reference.is_value) external_ids_.insert(reference.id);
}

bool ValueChecker::plainly_fits(Value value, const Type& declared) const {
  const Type& type = declared.base();
  switch (value.kind()) {
    case Kind::real: return type.kind == TypeKind::real;
    case Kind::string: return type.kind == TypeKind::string && type.upper.text.empty();
    case Kind::reference: {
      const Index index = context_.model.index_of(value.reference().value_or(0));
      return index != Model::npos && type.entity && context_.extents.form(index).is_a(*type.entity);
    }
    case Kind::list: break;
    default: return false;
  }
  if (type.kind != TypeKind::list || type.unique || type.lower.is_expression() ||
      type.upper.is_expression() || !fits_bounds(value.size(), type, type.lower.value, type.upper.value))
    return false;
  for (const Value member : value)
    if (!plainly_fits(member, *type.element)) return false;
  return true;
}

std::vector<ValueChecker::Fault> ValueChecker::check(Index self, Value value,
                                                     const express::Attribute& attribute, Spelling spelling) {
  self_ = self;
  spelling_ = spelling;
  check(value, *attribute.type, *attribute.owner);
  return std::exchange(faults_, {});
}

std::vector<ValueChecker::Fault> ValueChecker::check_references(Value value) {
  value.for_each_reference([&](Id id) { check_reference(id, express::generic_type()); });
  return std::exchange(faults_, {});
}

void ValueChecker::add(Check check, std::string message, bool is_undecided) {
  std::string path;
  for (const std::size_t position : path_) path += fmt::format("[{}]", position);
  faults_.push_back({check, std::move(path), std::move(message), is_undecided});
}

void ValueChecker::mismatch(Value value, const Type& declared, std::string_view remark) {
  add(Check::type, fmt::format("expected {}, found {}{}", describe_type(declared), spelled(value), remark));
}

void ValueChecker::check(Value value, const Type& declared, const express::Declaration& owner) {
  const Type& type = declared.base();
  if (value.is(Kind::external)) return add(Check::type, "the value is defined outside this file", true);
  if (const auto id = value.reference()) return check_reference(*id, declared);
  if (type.kind == TypeKind::generic) return;
  if (type.kind == TypeKind::select) return check_select(value, declared);
  if (spelling_ == Spelling::any) value = value.untyped();
  if (type.is_aggregate() && value.is(Kind::list))
    return check_aggregate(value, declared, declared.defined ? *declared.defined : owner);
  if (is_simple_value(value, type))
    return check_width(value, type, declared.defined ? *declared.defined : owner);
  if (value.is(Kind::typed))
    return mismatch(value, declared, "; only the value of a select is written with its type");
  mismatch(value, declared,
           type.kind == TypeKind::real && value.is(Kind::integer) ? "; a real is written with a point" : "");
}

bool ValueChecker::is_simple_value(Value value, const Type& type) const {
  const bool is_item = value.is(Kind::enumeration);
  switch (type.kind) {
    case TypeKind::integer: {
      const double number = value.number().value_or(NAN);
      return value.is(Kind::integer) || (spelling_ == Spelling::any && std::trunc(number) == number);
    }
    case TypeKind::real: return value.is(Kind::real) || (spelling_ == Spelling::any && value.is_number());
    case TypeKind::number: return value.is_number();
    case TypeKind::boolean: return is_item && (value.text() == "T" || value.text() == "F");
    case TypeKind::logical:
      return is_item && (value.text() == "T" || value.text() == "F" || value.text() == "U");
    case TypeKind::enumeration: return is_item && has_item(type, value.text());
    case TypeKind::string: return value.is(Kind::string);
    case TypeKind::binary: return value.is(Kind::binary);
    default: return false;
  }
}

void ValueChecker::check_reference(Id id, const Type& declared) {
  const Index index = context_.model.index_of(id);
  if (index == Model::npos) {
    if (external_ids_.contains(id))
      return add(Check::reference, "the instance is defined outside this file", true);
    return add(Check::reference, fmt::format("#{} is not in the file", id));
  }
  const express::InstanceForm& form = context_.extents.form(index);
  const Type& type = declared.base();
  // The unknown entity is reported where it stands.
  if (!form.is_known || (type.entity && form.is_a(*type.entity))) return;
  const auto [entry, is_new] = accepted_.try_emplace({&type, &form});
  if (is_new)
    entry->second = std::any_of(form.parts.begin(), form.parts.end(),
                                [&](const express::Entity* part) { return type.accepts(*part); });
  if (entry->second) return;
  const std::string found = context_.model[index].type_name();
  add(Check::type, fmt::format("expected {}, found #{} ({})", describe_type(declared), id, found));
}

void ValueChecker::check_select(Value value, const Type& declared) {
  const express::Choices& choices = *declared.base().choices;
  if (!value.is(Kind::typed)) {
    const bool needs_type = !choices.types.empty() && !value.is(Kind::unset) && !value.is(Kind::derived);
    return mismatch(value, declared,
                    needs_type ? "; a select's value is written with its type, as TYPE(value)" : "");
  }
  const express::DefinedType* given = context_.evaluator.binding().type(value.type());
  const auto covers = [&](const express::DefinedType* member) { return given->is_a(*member); };
  if (!given && context_.is_stand_in)
    return add(Check::type,
               fmt::format("{} does not declare the type {}", context_.stand_in_name(), value.type().name()),
               true);
  if (!given || (std::none_of(choices.types.begin(), choices.types.end(), covers) &&
                 std::none_of(choices.selects.begin(), choices.selects.end(), covers)))
    return mismatch(value, declared);
  check(value.inner(), Type{.kind = TypeKind::defined, .defined = given}, *given);
}

void ValueChecker::check_aggregate(Value value, const Type& declared, const express::Declaration& owner) {
  const Type& type = declared.base();
  check_size(value.size(), type, owner);
  path_.push_back(0);
  for (const Value member : value) {
    ++path_.back();
    if (!member.is(Kind::unset) || !type.optional_elements) check(member, *type.element, owner);
  }
  path_.pop_back();
  if (value.size() > 1 && (type.unique || type.kind == TypeKind::set)) check_repeats(value, type);
}

bool fits_bounds(std::size_t size, const Type& type, std::optional<std::int64_t> least,
                 std::optional<std::int64_t> most) {
  if (type.kind == TypeKind::array) {
    std::int64_t last = 0;
    if (!least || !most || __builtin_sub_overflow(*most, *least, &last) || last == INT64_MAX) return true;
    least = most = last + 1;
  }
  const auto count = static_cast<std::int64_t>(size);
  return count >= least.value_or(0) && count <= most.value_or(count);
}

void ValueChecker::check_size(std::size_t size, const Type& type, const express::Declaration& owner) {
  const std::optional<std::int64_t> least = bound(type.lower, owner);
  if (!fits_bounds(size, type, least, bound(type.upper, owner)))
    add(Check::bounds, fmt::format("expected {}, found {}", type.to_string(), counted(size, "member")));
}

void ValueChecker::check_repeats(Value value, const Type& type) {
  ids_.clear();
  for (const Value member : value)
    if (const auto id = member.reference()) ids_.push_back(*id);
  sort_distinct(ids_);
  if (ids_.size() == value.size()) return;
  std::unordered_set<std::string> seen;
  for (const Value member : value) {
    if (member.is(Kind::unset) || seen.insert(spelled(member, true)).second) continue;
    return add(Check::duplicate, fmt::format("{} occurs twice in a {}", spelled(member), type.to_string()));
  }
}

void ValueChecker::check_width(Value value, const Type& type, const express::Declaration& owner) {
  const auto width = type.kind == TypeKind::real ? std::nullopt : bound(type.upper, owner);
  if (!width) return;
  const bool is_string = type.kind == TypeKind::string;
  const std::int64_t size = is_string ? static_cast<std::int64_t>(count_characters(value.string()))
                                      : (std::ssize(value.text()) - 1) * 4 - hex_value(value.text().front());
  if (size > *width || (type.fixed && size != *width))
    add(Check::width, fmt::format("expected {}, found {} in {}", type.to_string(),
                                  counted(size, is_string ? "character" : "bit"), spelled(value)));
}

std::optional<std::int64_t> ValueChecker::bound(const express::Bound& bound,
                                                const express::Declaration& owner) {
  if (!bound.is_expression()) return bound.value;
  try {
    return context_.evaluator.value_of(owner, bound.text, express::Datum::of_instance(self_)).whole_number();
  } catch (const express::Undecided& undecided) {
    add(Check::bounds, undecided.reason, true);
    return std::nullopt;
  }
}

}  // namespace step::validate
