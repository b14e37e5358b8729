#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/eval/evaluator.hpp"
#include "express/eval/operators.hpp"

namespace step::express {
namespace {

Datum count_of(std::size_t count) { return Datum::of_integer(static_cast<std::int64_t>(count)); }

// Each also names the types that it is a special case of.
std::vector<std::string_view> simple_type_names(const Datum& value) {
  switch (value.sort()) {
    case Datum::Sort::integer: return {"INTEGER", "REAL", "NUMBER"};
    case Datum::Sort::real: return {"REAL", "NUMBER"};
    case Datum::Sort::string: return {"STRING"};
    case Datum::Sort::binary: return {"BINARY"};
    case Datum::Sort::logical:
      if (value.logical() == Logical::unknown) return {"LOGICAL"};
      return {"BOOLEAN", "LOGICAL"};
    case Datum::Sort::aggregate:
      if (value.kind() == TypeKind::set) return {"SET", "BAG"};
      return {value.kind() == TypeKind::array ? "ARRAY" : value.kind() == TypeKind::bag ? "BAG" : "LIST"};
    default: return {};
  }
}

}  // namespace

// These three are for SIZEOF and HIINDEX.
Datum Evaluator::size_of(const Expression& expression) {
  const Datum* counted = at_hand(expression[0]);
  return counted && counted->is_aggregate() ? measure(expression, *counted)
                                            : measure(expression, evaluate(expression[0]));
}

// Counting the coordinates of a point need not read them.
Datum Evaluator::size_of_attribute(const Expression& expression) {
  const Datum base = operand(expression[0][0]);
  if (base.is(Datum::Sort::probe)) throw ProbeFailed();
  const Value list = stored_list(base, expression[0]);
  return list.is(Kind::list) ? count_of(list.size()) : measure(expression, qualify(base, expression[0]));
}

Datum Evaluator::measure(const Expression& expression, const Datum& counted) {
  if (!counted.is_aggregate()) return {};
  const bool is_count = expression.built_in == BuiltIn::size_of || counted.kind() != TypeKind::array;
  return is_count ? count_of(counted.elements().size()) : bound(expression, counted);
}

Datum Evaluator::built_in(const Expression& expression) {
  const Datum first = plain_operand(expression[0]);
  switch (expression.built_in) {
    case BuiltIn::exists: return to_logical(first.exists());
    case BuiltIn::nvl: return first.exists() ? first : evaluate(expression[1]);
    case BuiltIn::loindex:
    case BuiltIn::lobound:
    case BuiltIn::hibound: return first.is_aggregate() ? bound(expression, first) : Datum();
    case BuiltIn::length:
      return first.is(Datum::Sort::string) ? count_of(count_characters(first.text())) : Datum();
    case BuiltIn::blength: return first.is(Datum::Sort::binary) ? count_of(first.text().size()) : Datum();
    case BuiltIn::type_of:
      return expression.partial && first.exists() ? type_names(complex_form({expression[0].entity}))
                                                  : type_of(first);
    case BuiltIn::rolesof: return roles_of(first);
    case BuiltIn::value_in: return value_in(first, evaluate(expression[1]));
    case BuiltIn::value_unique: return value_unique(first);
    case BuiltIn::value: return parse_value(first);
    case BuiltIn::format: return format_value(first, evaluate(expression[1]));
    case BuiltIn::atan: return arc_tangent(first, evaluate(expression[1]));
    default: return numeric_function(expression.built_in, first);
  }
}

void Evaluator::built_in_procedure(const Expression& expression) {
  const bool inserts = expression.built_in == BuiltIn::insert;
  const Datum added = inserts ? evaluate(expression[1]) : Datum();
  const auto position = evaluate(*expression.operands.back()).whole_number();
  Datum list = evaluate(expression[0]);
  if (!list.is_aggregate() || !position || *position < (inserts ? 0 : 1) ||
      *position > std::ssize(list.elements()))
    return;
  if (expression[0].op == Op::variable) variable(expression[0]) = {};
  budget_.spend(1 + (list.elements().size() - (list.is_shared() ? 0 : *position)) / 8);
  list.edit_aggregate().hold(added);
  std::vector<Datum>& elements = list.edit_aggregate().edit();
  inserts ? elements.insert(elements.begin() + *position, added)
          : elements.erase(elements.begin() + *position - 1);
  assign(expression[0], std::move(list));
}

Datum Evaluator::bound(const Expression& expression, const Datum& aggregate) {
  const BuiltIn function = expression.built_in;
  const bool is_low = function == BuiltIn::loindex || function == BuiltIn::lobound;
  if (function == BuiltIn::loindex || function == BuiltIn::hiindex || aggregate.kind() == TypeKind::array) {
    const Datum first = Datum::of_integer(first_index(aggregate));
    return is_low ? first
                  : arithmetic(Op::add, first, Datum::of_integer(std::ssize(aggregate.elements()) - 1));
  }
  const auto& own = aggregate.aggregate().bounds;
  const Type* declared = own ? own->declared : expression[0].type ? &expression[0].type->base() : nullptr;
  const Bound limit = !declared ? Bound() : is_low ? declared->lower : declared->upper;
  if (limit.is_expression()) {
    if (!own || !own->owner) throw Undecided{fmt::format("the bound {} is not known here", limit.text)};
    return run_expression(program_.expression(*own->owner, limit.text),
                          own->self ? Datum::of_instance(*own->self) : Datum());
  }
  if (is_low) return Datum::of_integer(own ? own->low : limit.value.value_or(0));
  const auto high = own ? own->high : limit.value;
  return high ? Datum::of_integer(*high) : Datum();
}

Datum Evaluator::type_of(const Datum& value) {
  if (const InstanceForm* form = form_of(value)) {
    if (!form->is_known) doubt_unknown(value.index());
    return type_names(*form);
  }
  const std::uint64_t variety =
      value.is_aggregate() ? static_cast<std::uint64_t>(value.kind()) : value.logical() == Logical::unknown;
  const std::uint64_t key = std::uint64_t{value.type().value_or(UINT32_MAX)} << 16 | variety << 8 |
                            static_cast<std::uint64_t>(value.sort());
  Datum& names = value_types_[key];
  if (!names.exists()) names = type_names(value);
  return names;
}

Datum Evaluator::type_names(const InstanceForm& form) {
  Datum& known = notes(form).type_names;
  if (known.exists()) return known;
  std::vector<Datum> names;
  names.reserve(form.entities.size());
  for (const Entity* entity : form.entities)
    names.push_back(Datum::of_text(program_.qualified_name(entity->upper_name)));
  for (const DefinedType* type : program_.dictionary().all_types) {
    if (type->base().kind != TypeKind::select) continue;
    const auto members = type->base().choices->entities;
    if (std::any_of(members.begin(), members.end(), [&](const Entity* member) { return form.is_a(*member); }))
      names.push_back(Datum::of_text(program_.qualified_name(type->upper_name)));
  }
  return known = Datum::of_aggregate(TypeKind::set, std::move(names));
}

Datum Evaluator::type_names(const Datum& value) {
  std::vector<Datum> names;
  const auto index = value.exists() ? value.type() : std::nullopt;
  if (index) {
    const DefinedType& own = *program_.dictionary().all_types[*index];
    for (const DefinedType* type : program_.dictionary().all_types) {
      const auto members = type->base().kind == TypeKind::select ? type->base().choices->types
                                                                 : std::span<const DefinedType* const>();
      if (own.is_a(*type) || std::any_of(members.begin(), members.end(),
                                         [&](const DefinedType* member) { return own.is_a(*member); }))
        names.push_back(Datum::of_text(program_.qualified_name(type->upper_name)));
    }
  }
  for (const std::string_view name : simple_type_names(value))
    names.push_back(Datum::of_text(std::string(name)));
  return Datum::of_aggregate(TypeKind::set, std::move(names));
}

const Evaluator::Role& Evaluator::role_named(const std::string& name) {
  const auto [entry, is_new] = roles_.try_emplace(name);
  Role& role = entry->second;
  const std::vector<std::string_view> words = is_new ? split(name, '.') : std::vector<std::string_view>();
  if (words.size() == 3) {
    role.entity = extents_.schema().find_entity(trim(words[1]));
    const Slot* slot = role.entity ? role.entity->find_attribute(trim(words[2])) : nullptr;
    role.attribute = slot ? slot->attribute : nullptr;
  }
  return role;
}

Datum Evaluator::used_in(const Expression& expression) {
  constexpr std::size_t fewest_uses_cached = 16;
  const Datum used = plain_operand(expression[0]);
  const Datum role_name = plain_operand(expression[1]);
  if (!used.exists() || !role_name.is(Datum::Sort::string)) return Datum::of_aggregate(TypeKind::bag);
  const Role*& last_role = notes(expression).role;
  if (!last_role || expression[1].op != Op::literal) last_role = &role_named(role_name.text());
  const Role& role = *last_role;
  if (!role.attribute && !role_name.text().empty()) return Datum::of_aggregate(TypeKind::bag);
  if (!used.is(Datum::Sort::instance) || extents_.uses(used.index()).size() < fewest_uses_cached)
    return users(used, role, false);
  Datum& known = many_users_[{used.index(), &role}];
  if (!known.exists()) known = users(used, role, false);
  return known;
}

Datum Evaluator::roles_of(const Datum& used) {
  std::vector<const Attribute*> roles;
  for (const Extents::Use& use :
       used.is(Datum::Sort::instance) ? extents_.uses(used.index()) : std::span<const Extents::Use>()) {
    budget_.spend(1);
    const InstanceForm& form = extents_.form(use.user);
    if (use.slot == Extents::unknown_slot && !form.is_known) doubt_unknown(use.user);
    if (use.slot == Extents::unknown_slot) continue;
    if (std::find(roles.begin(), roles.end(), form.stored[use.slot].attribute) == roles.end())
      roles.push_back(form.stored[use.slot].attribute);
  }
  Datum names = Datum::of_aggregate(TypeKind::set);
  for (const Attribute* role : roles)
    names.edit_aggregate().append(
        Datum::of_text(program_.qualified_name(role->owner->upper_name) + "." + to_upper(role->name)));
  return names;
}

Logical Evaluator::value_in(const Datum& aggregate, const Datum& value) {
  if (!aggregate.is_aggregate() || !value.exists()) return Logical::unknown;
  if (aggregate.aggregate().contains(value)) return Logical::yes;
  Logical result = Logical::no;
  for (const Datum& element : aggregate.elements()) {
    budget_.spend(1);
    if ((result = std::max(result, value_equal(element, value))) == Logical::yes) break;
  }
  return result;
}

Logical Evaluator::value_unique(const Datum& aggregate) {
  if (!aggregate.is_aggregate()) return Logical::unknown;
  // Values without a hash hold a `?`, and can be equal only to each other.
  std::map<std::optional<std::uint64_t>, std::vector<const Datum*>> groups;
  Logical result = aggregate.aggregate().has_gaps() ? Logical::unknown : Logical::yes;
  for (const Datum& element : aggregate.elements()) {
    if (!element.exists()) continue;
    std::vector<const Datum*>& group = groups[value_hash(element)];
    budget_.spend(1 + group.size());
    for (const Datum* other : group)
      if ((result = std::min(result, !value_equal(element, *other))) == Logical::no) return result;
    group.push_back(&element);
  }
  return result;
}

}  // namespace step::express
