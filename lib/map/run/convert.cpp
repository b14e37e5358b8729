#include "map/run/convert.hpp"

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "base/text.hpp"

namespace step::map {

ValueConverter ValueConverter::to_arm(ValuePool& pool, Mapping& mapping, OnNode on_node) {
  ValueConverter converter(pool);
  converter.from_ = &mapping.mim().schema();
  for (const TypePair& pair : mapping.types()) converter.renames_.push_back({pair.mim, pair.arm, nullptr});
  converter.on_node_ = std::move(on_node);
  return converter;
}

ValueConverter ValueConverter::to_mim(ValuePool& pool, Mapping& mapping, OnNode on_node, OnList on_list) {
  ValueConverter converter(pool);
  converter.from_ = &mapping.arm().schema();
  for (const TypePair& pair : mapping.types())
    converter.renames_.push_back({pair.arm, pair.mim, pair.mim_entity});
  converter.on_node_ = std::move(on_node);
  converter.on_list_ = std::move(on_list);
  return converter;
}

NodeValue ValueConverter::convert(NodeValue value, const Type& type, Keyword wanted) {
  const Type& base = type.base();
  if (value.is_node()) return on_node_ ? on_node_(value.node(), type) : value;
  if (base.kind == TypeKind::select) return to_select(value, base, wanted);
  value = value.untyped();
  if (!base.is_aggregate()) return to_simple(value, base);
  if (!value.is(Kind::list)) return {};
  std::vector<NodeValue> members;
  for (const NodeValue member : value.members()) {
    members.push_back(convert(member, *base.element));
    if (!members.back()) return {};
  }
  return pool_.list(members);
}

NodeValue ValueConverter::to_select(NodeValue value, const Type& select, Keyword wanted) {
  if (wanted)
    if (const NodeValue made = to_member(value, select, wanted.name())) return made;
  for (const Rename& rename : renames_) {
    if (rename.from != value.type()) continue;
    const NodeValue made = rename.entity ? on_list_(value.inner(), *rename.entity, select)
                                         : to_member(value, select, rename.to.name());
    if (made) return made;
  }
  // A positive_length_measure is a length_measure.
  const DefinedType* own = from_ && value.type() ? from_->find_type(value.type().name()) : nullptr;
  for (; own; own = own->underlying->defined)
    if (const NodeValue made = to_member(value, select, own->upper_name)) return made;
  if (value.type() && !from_)
    if (const NodeValue made = to_member(value, select, value.type().name())) return made;
  // The types that the mapping lists are those that take any value of their kind.
  for (const Rename& rename : renames_)
    if (const NodeValue made = to_member(value, select, rename.to.name())) return made;
  for (const DefinedType* choice : select.choices->types)
    if (const NodeValue made = to_member(value, select, choice->upper_name)) return made;
  return {};
}

NodeValue ValueConverter::to_member(NodeValue value, const Type& select, std::string_view name) {
  for (const DefinedType* choice : select.choices->types) {
    if (choice->upper_name != name) continue;
    const NodeValue inner = convert(value.untyped(), choice->base());
    return inner ? pool_.typed(Keyword(name), inner) : NodeValue();
  }
  return {};
}

NodeValue ValueConverter::to_simple(NodeValue value, const Type& base) {
  const auto only = [&](bool fits) { return fits ? value : NodeValue(); };
  const std::string_view text = value.text();
  switch (base.kind) {
    case TypeKind::string: return only(value.is(Kind::string));
    case TypeKind::binary: return only(value.is(Kind::binary));
    case TypeKind::number: return only(value.is_number());
    case TypeKind::real:
      return value.is(Kind::integer) ? pool_.copy(Kind::real, spell_as_real(text))
                                     : only(value.is(Kind::real));
    case TypeKind::integer: {
      const double number = value.is(Kind::real) ? value.number().value_or(0.5) : 0.5;
      const bool whole = std::abs(number) < 1e15 && number == std::trunc(number);
      return whole ? pool_.copy(Kind::integer, std::to_string(std::llround(number)))
                   : only(value.is(Kind::integer));
    }
    case TypeKind::boolean:
    case TypeKind::logical:
      return only(value.is(Kind::enumeration) &&
                  (text == "T" || text == "F" || (text == "U" && base.kind == TypeKind::logical)));
    case TypeKind::enumeration:
      return only(value.is(Kind::enumeration) &&
                  std::any_of(base.choices->items.begin(), base.choices->items.end(),
                              [&](std::string_view item) { return equal_ignoring_case(item, text); }));
    default: return {};
  }
}

Keyword named_type(const Hop& hop) {
  for (const Guard& guard : hop.guards)
    if (guard.defined_type) return guard.defined_type;
  return {};
}

}  // namespace step::map
