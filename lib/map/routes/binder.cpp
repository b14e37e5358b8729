#include "map/routes/binder.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/diagnostic.hpp"
#include "base/text.hpp"

namespace step::map {
namespace {

std::string describe(const BindingScope& scope) {
  return scope.shape ? scope.shape->name() : scope.type->to_string();
}

Error no_such_attribute(const BindingScope& scope, const std::string& name) {
  const std::string message = fmt::format("{} has no attribute {}", describe(scope), name);
  if (!scope.shape) {
    const Type& base = scope.type->base();
    return Error(message, base.is_aggregate() ? "write * to reach its members" : "");
  }
  std::vector<std::string_view> names;
  for (const Slot& slot : scope.shape->slots) names.push_back(slot.name);
  for (const Entity* leaf : scope.shape->leaves)
    if (leaf->find_attribute(name))
      return Error(fmt::format("{} does not store its attribute {}", describe(scope), name),
                   "route to the data that it is derived from, as ID, NAME, DESC and ROLE do");
  return Error(message, did_you_mean(name, names));
}

void check_constant(NodeValue constant, const Type& type) {
  const Type& base = type.base();
  bool fits = base.kind == TypeKind::select;
  if (base.is_aggregate()) fits = constant.is(Kind::list);
  if (base.kind == TypeKind::string) fits = constant.is(Kind::string);
  if (base.kind <= TypeKind::number) fits = constant.is_number();
  if (base.kind == TypeKind::boolean || base.kind == TypeKind::logical) fits = constant.is(Kind::enumeration);
  if (base.kind == TypeKind::enumeration)
    fits = std::any_of(base.choices->items.begin(), base.choices->items.end(),
                       [&](std::string_view item) { return equal_ignoring_case(item, constant.text()); });
  if (!fits) throw Error(fmt::format("{} is not a value of {}", to_string(constant), type.to_string()));
}

}  // namespace

bool admits_instances(const Type& type) {
  const Type& base = type.base();
  return base.kind == TypeKind::entity ||
         (base.kind == TypeKind::select && (!base.choices->entities.empty() || base.choices->types.empty()));
}

BindingScope Binder::bind(Path& path, BindingScope scope) {
  bind(path.guards, scope);
  for (Hop& hop : path.hops) {
    scope = bind(hop, scope);
    bind(hop.guards, scope);
  }
  return scope;
}

void Binder::bind(std::vector<Guard>& guards, BindingScope& scope) {
  for (Guard& guard : guards) bind(guard, scope);
}

void Binder::bind(Condition& condition, const BindingScope& scope) {
  for (Test& test : condition) {
    bind(test.paths, scope, test.constants);
    bind(test.operands, scope, {});
  }
}

void Binder::bind(std::vector<Path>& alternatives, const BindingScope& scope,
                  std::span<const NodeValue> constants) {
  std::vector<Path> bound;
  for (Path& path : alternatives) {
    try {
      const BindingScope end = bind(path, scope);
      for (const NodeValue constant : constants) {
        if (!end.type)
          throw Error(fmt::format("{} is an instance, not {}", describe(end), to_string(constant)));
        check_constant(constant, *end.type);
      }
      bound.push_back(std::move(path));
    } catch (const Error&) {
      if (!lenient) throw;
    }
  }
  alternatives = std::move(bound);
}

BindingScope Binder::bind(Hop& hop, const BindingScope& from) {
  BindingScope user;
  if (hop.backward) {
    hop.user = &entity(hop.entity_name);
    user.shape = &shapes_.of(*hop.user);
  }
  const Slot& found = slot(hop.backward ? user : from, hop.name);
  hop.attribute = found.attribute;
  hop.optional = found.optional;
  hop.type = found.type;
  hop.in_aggregate = hop.members || found.type->base().is_aggregate();
  if (hop.backward) {
    hop.type = &member_type(*found.type);
    if (!admits_instances(*hop.type) && hop.type->base().kind == TypeKind::select) bind_members(hop);
    if (!admits_instances(*hop.type))
      throw Error(fmt::format("{}.{} refers to no instance, so it cannot be followed backwards",
                              hop.entity_name, hop.name));
    return user;
  }
  if (hop.members) bind_members(hop);
  const Type& base = hop.type->base();
  return {base.kind == TypeKind::entity ? &shapes_.of(*base.entity) : nullptr, {}, hop.type};
}

void Binder::bind_members(Hop& hop) const {
  const Type* aggregate = &hop.type->base();
  if (aggregate->kind == TypeKind::select) {
    for (const DefinedType* choice : aggregate->choices->types) {
      const bool named = hop.container_name.empty() || equal_ignoring_case(choice->name, hop.container_name);
      if (!named || !choice->base().is_aggregate()) continue;
      if (!hop.container_name.empty()) hop.container = Keyword(choice->upper_name);
      aggregate = &choice->base();
      break;
    }
  }
  if (!aggregate->is_aggregate())
    throw Error(fmt::format("{} is no {}, so it has no members", hop.name,
                            hop.container_name.empty() ? "aggregate" : hop.container_name));
  hop.type = aggregate->element;
}

void Binder::bind(Guard& guard, BindingScope& scope) {
  if (guard.form == Guard::Form::condition) return bind(guard.condition, scope);
  if (objects_ && is_upper(guard.name[0])) {
    guard.form = Guard::Form::object;
    guard.entity = objects_->find_entity(guard.name);
    if (!guard.entity)
      throw Error(fmt::format("{} has no entity {}", objects_->name(), guard.name),
                  objects_->suggest(guard.name));
    return;
  }
  if (const DefinedType* type = shapes_.schema().find_type(guard.name)) {
    guard.form = Guard::Form::defined_type;
    guard.defined_type = Keyword(type->upper_name);
    scope = {nullptr, {}, type->underlying};
    return;
  }
  guard.entity = &entity(guard.name);
  if (!scope.shape && !admits_instances(*scope.type))
    throw Error(fmt::format("a value of {} cannot be a {}", describe(scope), guard.name));
  const Shape& named = shapes_.of(*guard.entity);
  scope.shape = scope.shape ? &shapes_.with(*scope.shape, *guard.entity) : &named;
  scope.preferred.insert(scope.preferred.begin(), &named);
}

const Entity& Binder::entity(const std::string& name) const {
  const Schema& schema = shapes_.schema();
  const Entity* found = schema.find_entity(name);
  if (!found) throw Error(fmt::format("{} has no entity {}", schema.name(), name), schema.suggest(name));
  return *found;
}

std::vector<const Slot*> Binder::slots_named(std::span<const Slot> slots, const std::string& name) const {
  std::vector<const Slot*> found;
  const std::size_t dot = name.find_first_of(".\\");
  if (dot != std::string::npos) {
    for (const Slot* own : slots_named(entity(name.substr(0, dot)).slots, name.substr(dot + 1)))
      for (const Slot& slot : slots)
        if (slot.attribute == own->attribute) found.push_back(&slot);
    return found;
  }
  for (const Slot& slot : slots)
    if (equal_ignoring_case(slot.name, name) || equal_ignoring_case(slot.attribute->name, name))
      found.push_back(&slot);
  return found;
}

const Slot& Binder::slot(const BindingScope& scope, const std::string& name) const {
  std::vector<const Slot*> found;
  if (scope.shape) {
    for (const Shape* part : scope.preferred) {
      found = slots_named(part->slots, name);
      if (found.size() == 1) return scope.shape->slots[scope.shape->position(found[0]->attribute).value()];
    }
    found = slots_named(scope.shape->slots, name);
  } else if (scope.type->base().kind == TypeKind::select) {
    for (const Entity* choice : scope.type->base().choices->entities)
      for (const Slot* slot : slots_named(choice->slots, name))
        if (found.empty() || found[0]->attribute != slot->attribute) found.push_back(slot);
  }
  if (found.empty()) throw no_such_attribute(scope, name);
  if (found.size() > 1)
    throw Error(fmt::format("{} has several attributes called {}", describe(scope), name),
                fmt::format("write {0}\\{2} or {1}\\{2}", found[0]->attribute->owner->name,
                            found[1]->attribute->owner->name, name));
  return *found[0];
}

}  // namespace step::map
