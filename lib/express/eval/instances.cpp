#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "express/eval/evaluator.hpp"
#include "express/syntax/types.hpp"

namespace step::express {
namespace {

// The first digit says how many of the bits after it are padding.
std::string bits_of(std::string_view digits) {
  std::string bits;
  for (const char digit : digits.substr(1))
    for (int bit = 3; bit >= 0; --bit) bits += (hex_value(digit) >> bit & 1) != 0 ? '1' : '0';
  return bits.erase(0, hex_value(digits.front()));
}

Datum convert_item(std::string_view item, const Type& base) {
  if (base.kind == TypeKind::enumeration || (item != "T" && item != "F" && item != "U"))
    return Datum::of_text(std::string(item), Datum::Sort::enumeration);
  return item == "U" ? Logical::unknown : to_logical(item == "T");
}

}  // namespace

const InstanceForm& Evaluator::complex_form(const std::vector<const Entity*>& parts) {
  const InstanceForm*& known = complex_forms_[parts];
  if (!known) known = &extents_.complex_form(parts);
  return *known;
}

void Evaluator::doubt_unknown(Index index) const {
  if (!is_partial_) return;
  throw Undecided{fmt::format("it depends on {}, which the schema does not declare",
                              extents_.model()[index].type_name())};
}

Datum Evaluator::qualify_probe(ProbePath& base, const Expression& qualifier) {
  for (ProbePath& child : base.children)
    if (child.qualifier == &qualifier) return Datum::of_probe(&child);
  // A recursive function can qualify without end, and each new path costs a pass over the source.
  std::size_t length = 0;
  for (const ProbePath* path = &base; path; path = path->parent) ++length;
  if (length > ProbePath::longest) throw ProbeFailed();
  return Datum::of_probe(&base.children.emplace_back(ProbePath{&base, &qualifier}));
}

Datum Evaluator::qualify(const Datum& base, const Expression& qualifier) {
  if (base.is(Datum::Sort::probe)) return qualify_probe(base.path(), qualifier);
  const InstanceForm* form = form_of(base);
  if (!form) return {};
  if (qualifier.op == Op::group) {
    if (form->is_a(*qualifier.entity)) return base;
  } else if (const auto slot = find_slot(*form, qualifier.slot)) {
    return read_slot(base, *slot);
  }
  if (!form->is_known) doubt_unknown(base.index());
  return {};
}

void Evaluator::look_up_slot(const InstanceForm& form, std::uint32_t key) {
  const Program::AttributeKey& wanted = program_.attribute_key(key);
  std::optional<std::uint32_t> number = wanted.attribute ? form.slot_number(*wanted.attribute) : std::nullopt;
  for (const Entity* part : form.parts)
    if (const Slot* slot = number ? nullptr : part->find_attribute(wanted.name))
      number = form.slot_number(*slot->attribute);
  std::vector<std::uint32_t>& known = notes(form).slots;
  if (key >= known.size()) known.resize(key + 1);
  known[key] = number ? *number + 2 : 1;
}

// The attribute as the file has it, if that is a list whose indices start at 1; otherwise unset.
Value Evaluator::stored_list(const Datum& base, const Expression& attribute) {
  if (!base.is(Datum::Sort::instance)) return {};
  const InstanceForm& form = extents_.form(base.index());
  const auto number = find_slot(form, attribute.slot);
  if (!number || *number >= form.stored.size()) return {};
  const Slot& slot = form.stored[*number];
  if (slot.derived || slot.type->base().kind == TypeKind::array) return {};
  return extents_.stored(base.index(), *number);
}

Datum Evaluator::read_slot(const Datum& self, std::uint32_t number) {
  constexpr std::size_t fewest_tokens_cached = 12;
  const InstanceForm& form = *form_of(self);
  const Slot& slot = form.slot(number);
  const bool is_stored = number < form.stored.size() && !slot.derived;
  if (self.is(Datum::Sort::built))
    return is_stored ? self.built().values[number] : compute_slot(self, number);
  const Value value = is_stored ? extents_.stored(self.index(), number) : Value();
  if (is_stored && value.tokens().size() < fewest_tokens_cached)
    return convert(value, *slot.type, *slot.effective->owner, self);
  const Index index = self.index();
  const std::uint32_t hash = index + mix_hash(0, number);
  if (const SlotValue* known = slot_values_.find(
          hash, [&](const SlotValue& entry) { return entry.self == index && entry.number == number; }))
    return known->value;
  const std::uint64_t steps_before = budget_.left();
  Datum result =
      is_stored ? convert(value, *slot.type, *slot.effective->owner, self) : compute_slot(self, number);
  if (result.is_number() && steps_before - budget_.left() < fewest_steps_remembered) return result;
  if (slot_values_.size() == most_cached) slot_values_.clear();
  slot_values_.add(hash, {index, number, result});
  return result;
}

static Aggregate::Bounds bounds_of(const Type& type, std::int64_t low, const Declaration& owner,
                                   const Datum& self) {
  if (!self.is(Datum::Sort::instance)) return {low, type.upper.value, &type};
  return {low, type.upper.value, &type, &owner, self.index()};
}

Datum Evaluator::compute_slot(const Datum& self, std::uint32_t number) {
  const Attribute& attribute = *form_of(self)->slot(number).effective;
  if (attribute.kind == AttributeKind::inverse) {
    Datum found = users(self, attribute);
    if (attribute.type->is_aggregate()) return found;
    return found.elements().size() == 1 ? found.elements().front() : Datum();
  }
  if (attribute.expression.empty()) return {};
  std::vector<const Routine*>& derivations = notes(*form_of(self)).derivations;
  if (number >= derivations.size()) derivations.resize(number + 1);
  if (!derivations[number])
    derivations[number] = &program_.expression(*attribute.owner, attribute.expression);
  Datum value = run_expression(*derivations[number], self);
  conform(value, *attribute.type);
  const Type& type = *attribute.type;
  if (value.is_aggregate() && type.is_aggregate() && type.kind != TypeKind::array &&
      (type.lower.is_expression() || type.upper.is_expression()))
    value.edit_aggregate().bounds = bounds_of(type, type.lower.value.value_or(0), *attribute.owner, self);
  if (type.kind != TypeKind::array || type.lower.value || type.lower.text.empty() || !value.is_aggregate())
    return value;
  if (const auto low =
          run_expression(program_.expression(*attribute.owner, type.lower.text), self).whole_number())
    value.edit_aggregate().bounds = {*low, std::nullopt};
  return value;
}

Datum Evaluator::convert(Value value, const Type& type, const Declaration& owner, const Datum& self) {
  if (const auto id = value.reference()) {
    const Index index = extents_.model().index_of(*id);
    return index == Model::npos ? Datum() : Datum::of_instance(index);
  }
  const DefinedType* defined = value.is(Kind::typed) ? binding_.type(value.type()) : type.defined;
  const Type& base = defined ? defined->base() : type;
  Datum result;
  switch (value.kind()) {
    case Kind::typed:
      result = convert(value.inner(), defined ? *defined->underlying : generic_type(),
                       defined ? *defined : owner, self);
      break;
    case Kind::list: result = convert_list(value, base, defined ? *defined : owner, self); break;
    case Kind::string: result = Datum::of_text(value.string()); break;
    case Kind::binary: result = Datum::of_text(bits_of(value.text()), Datum::Sort::binary); break;
    case Kind::enumeration: result = convert_item(value.text(), base); break;
    case Kind::integer:
    case Kind::real: {
      const auto integer = base.kind == TypeKind::real ? std::nullopt : value.integer();
      result = integer ? Datum::of_integer(*integer) : Datum::of_real(value.number().value_or(0));
      break;
    }
    default: return result;
  }
  if (defined && base.kind != TypeKind::select) result.set_type(*defined);
  return result;
}

Datum Evaluator::convert_list(Value value, const Type& type, const Declaration& owner, const Datum& self) {
  Datum result = Datum::of_aggregate(type.is_aggregate() ? type.kind : TypeKind::list);
  Aggregate& elements = result.edit_aggregate();
  elements.reserve(value.size());
  for (const Value member : value)
    elements.append(convert(member, type.element ? *type.element : generic_type(), owner, self));
  if (!type.is_aggregate()) return result;
  std::optional<std::int64_t> low = type.lower.value;
  if (!low && !type.lower.text.empty() && type.kind == TypeKind::array)
    low = run_expression(program_.expression(owner, type.lower.text), self).whole_number();
  result.edit_aggregate().bounds =
      bounds_of(type, low.value_or(type.kind == TypeKind::array ? 1 : 0), owner, self);
  return result;
}

Datum Evaluator::users(const Datum& used, Role role, bool with_repeats) {
  Datum result = Datum::of_aggregate(TypeKind::bag);
  if (!used.is(Datum::Sort::instance)) return result;
  const auto uses = extents_.uses(used.index());
  budget_.spend(uses.size());
  Aggregate& found = result.edit_aggregate();
  const Extents::Use* previous = nullptr;
  for (const Extents::Use& use : uses) {
    const Extents::Use* before = std::exchange(previous, &use);
    if (!with_repeats && before && before->user == use.user && before->slot == use.slot) continue;
    if (!role.entity) {
      found.append(Datum::of_instance(use.user));
      continue;
    }
    const InstanceForm& form = extents_.form(use.user);
    const bool is_described = use.slot != Extents::unknown_slot;
    // An undeclared entity may be a subtype of the one that the role names, unless all its supertypes are
    // listed.
    if (!is_described && form.parts.empty()) doubt_unknown(use.user);
    if (is_described && form.stored[use.slot].attribute == role.attribute && form.is_a(*role.entity))
      found.append(Datum::of_instance(use.user));
  }
  return result;
}

Datum Evaluator::users(const Datum& used, const Attribute& inverse) {
  const Type& type = *inverse.type;
  Datum result = users(used, {type.element ? type.element->entity : type.entity, inverse.inverse_of},
                       type.kind == TypeKind::bag);
  if (type.kind != TypeKind::bag) result.set_kind(TypeKind::set);
  result.edit_aggregate().bounds = bounds_of(type, type.lower.value.value_or(0), *inverse.owner, used);
  return result;
}

Datum Evaluator::construct(const Expression& expression) {
  const Entity& entity = *expression.entity;
  const InstanceForm& form = complex_form({&entity});
  const std::span<const Slot> slots = entity.slots.last(expression.operands.size());
  std::vector<Datum> values(form.stored.size());
  for (std::size_t i = 0; i < slots.size(); ++i) {
    Datum value = evaluate(expression[i]);
    conform(value, *slots[i].type);
    values[form.slot_number(*slots[i].attribute).value_or(0)] = std::move(value);
  }
  return Datum::of_parts(form, std::move(values));
}

Datum Evaluator::combine(const Expression& expression) {
  const Datum operands[] = {evaluate(expression[0]), evaluate(expression[1])};
  if (!operands[0].is_entity() || !operands[1].is_entity()) return {};
  std::vector<const Entity*> parts;
  for (std::size_t side = 0; side < 2; ++side) {
    const std::vector<const Entity*>& own = form_of(operands[side])->parts;
    if (expression[side].op == Op::group) {
      parts.push_back(expression[side].entity);
    } else {
      parts.insert(parts.end(), own.begin(), own.end());
    }
  }
  std::sort(parts.begin(), parts.end(), [](const Entity* a, const Entity* b) { return a->index < b->index; });
  parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
  const InstanceForm& form = complex_form(parts);
  std::vector<Datum> values(form.stored.size());
  for (std::size_t side = 0; side < 2; ++side) {
    const InstanceForm& from = *form_of(operands[side]);
    for (std::uint32_t slot = 0; slot < from.stored.size(); ++slot) {
      const Attribute& attribute = *from.stored[slot].attribute;
      if (from.stored[slot].derived ||
          (expression[side].op == Op::group && !expression[side].entity->is_a(*attribute.owner)))
        continue;
      if (Datum value = read_slot(operands[side], slot); value.exists())
        values[form.slot_number(attribute).value_or(0)] = std::move(value);
    }
  }
  return Datum::of_parts(form, std::move(values));
}

Datum Evaluator::as_built(const Datum& instance) {
  if (instance.is(Datum::Sort::built)) return instance;
  const InstanceForm& form = *form_of(instance);
  if (!form.is_known) doubt_unknown(instance.index());
  std::vector<Datum> values(form.stored.size());
  for (std::uint32_t slot = 0; slot < values.size(); ++slot)
    if (!form.stored[slot].derived) values[slot] = read_slot(instance, slot);
  return Datum::of_parts(form, std::move(values));
}

}  // namespace step::express
