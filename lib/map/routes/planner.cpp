#include "map/routes/planner.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace step::map {
namespace {

bool copies_a_value(const Condition& condition);

bool copies_a_value(const std::vector<Guard>& guards) {
  return std::any_of(guards.begin(), guards.end(),
                     [](const Guard& guard) { return copies_a_value(guard.condition); });
}

bool copies_a_value(const Condition& condition) {
  for (const Test& test : condition) {
    if (test.check == Test::Check::path) return true;
    for (const Path& path : test.paths) {
      if (copies_a_value(path.guards)) return true;
      for (const Hop& hop : path.hops)
        if (copies_a_value(hop.guards)) return true;
    }
  }
  return false;
}

bool reads_other_routes(const Way& way) {
  const auto ends_backwards = [](const Path& path) {
    return path.hops.size() > 1 && path.hops.back().backward;
  };
  return way.via || std::any_of(way.paths.begin(), way.paths.end(), ends_backwards) ||
         std::any_of(way.table.begin(), way.table.end(),
                     [](const Translation& pair) { return !pair.only_if.empty(); });
}

bool same_attributes(const Path& a, const Path& b) {
  return std::equal(
      a.hops.begin(), a.hops.end(), b.hops.begin(), b.hops.end(),
      [](const Hop& x, const Hop& y) { return x.attribute == y.attribute && x.backward == y.backward; });
}

bool has_mandatory_inverse(const Shape& shape) {
  for (const Entity* leaf : shape.leaves)
    for (const Slot& slot : leaf->computed)
      if (slot.attribute->inverse_of && (!slot.type->is_aggregate() || least_members(*slot.type) > 0))
        return true;
  return false;
}

// Kinds of which one can be converted into another have one number; a SELECT goes with any.
int family_of(const Type& type) {
  const Type& base = type.base();
  if (base.kind <= TypeKind::number) return 1;
  if (base.kind == TypeKind::boolean || base.kind == TypeKind::logical || base.kind == TypeKind::enumeration)
    return 2;
  if (base.is_aggregate()) return 3;
  if (base.kind == TypeKind::select && !base.choices->types.empty()) return 0;
  return admits_instances(base) ? 4 : 5 + static_cast<int>(base.kind);
}

void check_end(const Slot& slot, const BindingScope& end) {
  const Type& wanted = member_type(*slot.type);
  const int family = family_of(wanted);
  const int reached = end.shape ? 4 : family_of(*end.type);
  if (family == 0 || reached == 0 || family == reached) return;
  throw Error(fmt::format("{} is of type {}, but its route ends at {}", slot.name, wanted.to_string(),
                          end.shape ? end.shape->name() : end.type->to_string()));
}

}  // namespace

Planner::Planner(Mapping& mapping, Plan& plan)
    : mapping_(mapping),
      plan_(plan),
      arm_(mapping.arm_, nullptr),
      mim_(mapping.mim_, &mapping.arm_.schema()) {}

void Planner::make(const std::vector<const Variant*>& variants) {
  std::vector<const Entity*> arm;
  std::vector<const Entity*> mim;
  for (const Variant* variant : variants) {
    arm.push_back(variant->entity);
    mim.insert(mim.end(), variant->mim->leaves.begin(), variant->mim->leaves.end());
  }
  plan_.variants = variants;
  plan_.arm = &mapping_.arm_.of(arm);
  plan_.mim = &mapping_.mim_.of(mim);
  for (const Slot& slot : plan_.arm->slots) plan_.bindings.emplace_back().slot = &slot;
  for (const Variant* variant : variants)
    for (const Form* form : variant->forms) add_form(*variant, *form);

  std::vector<const Entity*> subtypes_first = plan_.arm->entities;
  std::stable_sort(subtypes_first.begin(), subtypes_first.end(),
                   [](const Entity* a, const Entity* b) { return a->lineage.size() > b->lineage.size(); });
  std::optional<bool> shared;
  for (const Entity* entity : subtypes_first) {
    const Entry* entry = mapping_.entry(*entity);
    if (!entry) continue;
    add_entry(*entity, *entry);
    if (!shared) shared = entry->shared;
  }
  plan_.shared = shared.value_or(false);
  plan_.needs_a_user = plan_.arm_fills.empty() && has_mandatory_inverse(*plan_.arm);
  for (AttributePlan& binding : plan_.bindings) {
    link_fills(binding);
    if (binding.is_self) plan_.self = &binding;
  }
}

void Planner::add_form(const Variant& variant, const Form& form) {
  BindingScope anchor{plan_.mim, {variant.mim}, nullptr};
  std::vector<Guard> guards = form.anchor.value.guards;
  require(form.anchor.place, [&] { mim_.bind(guards, anchor); });
  plan_.guards.insert(plan_.guards.end(), guards.begin(), guards.end());
  const BindingScope object{plan_.arm, {&mapping_.arm_.of(*variant.entity)}, nullptr};
  if (form.when) {
    Condition& when = plan_.whens.emplace_back(form.when->value);
    require(form.when->place, [&] { arm_.bind(when, object); });
  }
  if (const std::optional<Place>& split = form.split; split)
    require(*split, [&] { plan_.split = arm_.slot(object, split->text).attribute; });
}

void Planner::add_entry(const Entity& entity, const Entry& entry) {
  // The form that was chosen counts; that of a supertype is the first which the anchor is an instance of.
  const Form* applying = nullptr;
  BindingScope anchor{plan_.mim, {}, nullptr};
  for (const Form* form : entry.all_forms()) {
    const Shape* shape = mapping_.shape_of(*form);
    const auto in_anchor = [&](const Entity* leaf) { return plan_.mim->is_a(*leaf); };
    if (!shape || !std::all_of(shape->leaves.begin(), shape->leaves.end(), in_anchor)) continue;
    anchor.preferred.insert(anchor.preferred.begin(), shape);
    const auto chose = [&](const Variant* own) {
      return std::count(own->forms.begin(), own->forms.end(), form) > 0;
    };
    if (!applying || std::any_of(plan_.variants.begin(), plan_.variants.end(), chose)) applying = form;
  }
  const BindingScope object{plan_.arm, {&mapping_.arm_.of(entity)}, nullptr};
  if (applying) {
    add_attributes(*applying, object, anchor);
    add_fills(applying->fills, mim_, anchor, plan_.fills);
    add_fills(applying->arm_fills, arm_, object, plan_.arm_fills);
  }
  add_attributes(entry, object, anchor);
  add_fills(entry.fills, mim_, anchor, plan_.fills);
  add_fills(entry.arm_fills, arm_, object, plan_.arm_fills);
  if (plan_.distinct.empty()) add_distinct(entry.distinct, object);
  if (const std::optional<Place>& name = entry.separate; name && !plan_.separate) {
    require(*name, [&] {
      const Slot& slot = arm_.slot(object, name->text);
      if (!slot.type->base().is_aggregate()) throw Error("separate takes an aggregate attribute");
      plan_.separate = &plan_.bindings[plan_.arm->position(slot.attribute).value()];
    });
  }
  for (const Place& name : entry.widen)
    if (const Entity* wider = mapping_.mim_entity(name.text, name)) plan_.widen.push_back(wider);
}

void Planner::add_distinct(const std::vector<Place>& names, const BindingScope& object) {
  for (const Place& name : names) {
    require(name, [&] {
      const Slot& slot = arm_.slot(object, name.text);
      if (plan_.distinct.empty() && slot.type->base().kind != TypeKind::string)
        throw Error("the first attribute of distinct must be a string");
      plan_.distinct.push_back(&slot);
    });
  }
}

void Planner::add_attributes(const Routes& routes, const BindingScope& object, const BindingScope& anchor) {
  for (auto entry = routes.attributes.rbegin(); entry != routes.attributes.rend(); ++entry) {
    const Slot* slot = nullptr;
    if (!require(entry->place, [&] { slot = &arm_.slot({object.preferred[0], {}, nullptr}, entry->name); }))
      continue;
    AttributePlan& binding = plan_.bindings[plan_.arm->position(slot->attribute).value()];
    if (binding.entry || binding.slot->derived) continue;
    binding.entry = &*entry;
    bind_route(binding, anchor);
  }
}

void Planner::bind_route(AttributePlan& binding, const BindingScope& anchor) {
  const AttributeEntry& entry = *binding.entry;
  if (!entry.route) return;
  std::optional<Error> first_fault;
  for (const Way& written : *entry.route) {
    Way way = written;
    std::optional<Error> fault =
        attempt(&written, entry.place, [&] { bind_way(way, *binding.slot, anchor); });
    if (!fault) binding.ways.push_back(std::move(way));
    if (!first_fault) first_fault = std::move(fault);
  }
  if (binding.ways.empty()) {
    if (!first_fault || mapping_.excused(entry.place)) return;
    Diagnostic diagnostic = first_fault->diagnostic();
    diagnostic.message += fmt::format(" (in the route of {}.{})", plan_.arm->name(), binding.slot->name);
    throw Error(std::move(diagnostic));
  }
  binding.late = std::any_of(binding.ways.begin(), binding.ways.end(), reads_other_routes);
  const auto is_self = [](const Way& way) {
    return !way.paths.empty() && way.paths[0].hops.empty() && way.code == Code::none;
  };
  binding.is_self = std::any_of(binding.ways.begin(), binding.ways.end(), is_self);
  if (binding.is_self && binding.ways.size() > 1)
    throw entry.place.error("a route that is SELF can have no alternative");
  if (binding.ways[0].paths.empty()) return;
  const std::vector<Hop>& hops = binding.ways[0].paths[0].hops;
  binding.always_stored = !hops.empty() && std::none_of(hops.begin(), hops.end(), [](const Hop& hop) {
    return hop.backward || hop.optional;
  });
}

void Planner::bind_way(Way& way, const Slot& slot, const BindingScope& anchor) {
  for (Path& path : way.paths) {
    const Path written = path;
    BindingScope end = mim_.bind(path, anchor);
    // A path that stops at an aggregate means its members.
    if (end.type && end.type->base().is_aggregate() && !path.hops.back().members &&
        path.hops.back().guards.empty()) {
      path = written;
      path.hops.back().members = true;
      end = mim_.bind(path, anchor);
    }
    if (way.table.empty() && way.code == Code::none) check_end(slot, end);
    const bool at_unit = way.code == Code::unit_name || way.code == Code::si_unit;
    if (at_unit && !path.hops.empty()) throw Error("code for units applies to the anchor, and takes no path");
    if (at_unit && family_of(*slot.type) == 4) throw Error("code for units gives no instance");
    if (path.hops.empty() && !at_unit &&
        (!admits_instances(*slot.type) || way.code != Code::none || way.paths.size() > 1))
      throw Error(fmt::format("the route of {} has no step", slot.name));
  }
  for (Translation& pair : way.table) mim_.bind(pair.only_if, anchor);
}

void Planner::add_fills(const std::vector<Written<Fill>>& fills, Binder& binder, const BindingScope& scope,
                        std::vector<BoundFill>& bound) {
  for (const Written<Fill>& written : fills) {
    BoundFill fill{written.value, &written.place, copies_a_value(written.value.condition)};
    const auto bind = [&] {
      binder.bind(fill.condition, scope);
      binder.bind(fill.only_if, scope);
    };
    if (!attempt(&written, written.place, bind)) bound.push_back(std::move(fill));
  }
}

void Planner::link_fills(AttributePlan& binding) {
  for (const BoundFill& fill : plan_.arm_fills)
    for (const Path& path : fill.condition[0].paths)
      if (!path.hops.empty() && path.hops[0].attribute == binding.slot->attribute) binding.supplied = true;
  if (!binding.always_stored) return;
  for (const BoundFill& fill : plan_.fills) {
    const Test& test = fill.condition[0];
    const bool fixed = test.check == Test::Check::constant || test.check == Test::Check::serial;
    if (fixed && !test.paths.empty() && same_attributes(test.paths[0], binding.ways[0].paths[0]))
      binding.unset_if.push_back(fill.condition);
  }
}

std::optional<Error> Planner::fault_of(const Place& place, const std::function<void()>& work) {
  arm_.lenient = mim_.lenient = mapping_.excused(place);
  try {
    work();
    return std::nullopt;
  } catch (const Error& error) {
    return place.error(error.diagnostic().message, error.diagnostic().hint);
  }
}

std::optional<Error> Planner::attempt(const void* piece, const Place& place,
                                      const std::function<void()>& work) {
  std::optional<Error> fault = fault_of(place, work);
  const auto [number, is_new] = mapping_.attempt_numbers_.try_emplace(piece, mapping_.attempts_.size());
  if (is_new) mapping_.attempts_.push_back({mapping_.excused(place), fault});
  if (!fault) mapping_.attempts_[number->second].fitted = true;
  return fault;
}

bool Planner::require(const Place& place, const std::function<void()>& work) {
  const std::optional<Error> fault = fault_of(place, work);
  if (fault && !mapping_.excused(place)) throw Error(fault->diagnostic());
  return !fault;
}

}  // namespace step::map
