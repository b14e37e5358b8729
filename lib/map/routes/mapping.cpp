#include "map/routes/mapping.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "map/routes/planner.hpp"

namespace step::map {
namespace {

// Collects the attributes of backward steps, as far as the schema has them.
class BackwardSteps {
 public:
  explicit BackwardSteps(const Schema& schema) : schema_(schema) {}

  void add(const Routes& routes) {
    for (const AttributeEntry& attribute : routes.attributes)
      if (attribute.route) add(*attribute.route);
    add(routes.fills);
  }
  void add(const Way& way) {
    add(way.paths);
    if (way.via) add(*way.via);
    for (const Translation& pair : way.table) add(pair.only_if);
  }
  void add(const Written<Fill>& fill) {
    add(fill.value.condition);
    add(fill.value.only_if);
  }
  void add(const Test& test) {
    add(test.paths);
    add(test.operands);
  }
  void add(const Path& path) {
    add(path.guards);
    add(path.hops);
  }
  void add(const Guard& guard) { add(guard.condition); }
  void add(const Hop& hop) {
    add(hop.guards);
    const Entity* user = hop.backward ? schema_.find_entity(hop.entity_name) : nullptr;
    const Slot* slot = user ? user->find_attribute(hop.name) : nullptr;
    if (slot && std::find(found.begin(), found.end(), slot->attribute) == found.end())
      found.push_back(slot->attribute);
  }
  template <class T>
  void add(const std::vector<T>& parts) {
    for (const T& part : parts) add(part);
  }

  std::vector<const Attribute*> found;

 private:
  const Schema& schema_;
};

bool declares(const Schema& schema, std::string_view name) {
  return std::any_of(schema.units().begin(), schema.units().end(),
                     [&](const express::SchemaUnit* unit) { return schema.find_in(*unit, name) != nullptr; });
}

// See "Choosing the ARM entity" in stepkit-mapping(5).
bool matches_better(const Variant* a, const Variant* b) {
  if (a->mim->entities.size() != b->mim->entities.size())
    return a->mim->entities.size() > b->mim->entities.size();
  if (a->conditions != b->conditions) return a->conditions > b->conditions;
  return a->entity->lineage.size() < b->entity->lineage.size();
}

}  // namespace

Mapping::Mapping(std::unique_ptr<ParsedMappings> parsed, const Schema& arm, const Schema& mim, bool foreign)
    : parsed_(std::move(parsed)),
      arm_(arm),
      mim_(mim),
      foreign_(foreign),
      entries_(arm.entity_count()),
      variants_(arm.entity_count()) {
  find_entries();
  find_types();
  bind_required();
  std::vector<const Entity*> supertypes_first(arm.entities().begin(), arm.entities().end());
  std::stable_sort(supertypes_first.begin(), supertypes_first.end(),
                   [](const Entity* a, const Entity* b) { return a->lineage.size() < b->lineage.size(); });
  for (const Entity* entity : supertypes_first) make_variants(*entity);
}

void Mapping::find_entries() {
  const Schema& schema = arm_.schema();
  for (const auto& [name, entry] : parsed_->entries) {
    if (const Entity* entity = schema.find_entity(name)) {
      entries_[entity->index] = &entry;
    } else if (!excused(entry.name) && !(entry.name.built_in && declares(schema, name))) {
      throw entry.name.error(fmt::format("{} has no entity {}", schema.name(), entry.name.text),
                             schema.suggest(name));
    }
  }
}

void Mapping::find_types() {
  for (const auto& [from, to] : parsed_->types) {
    const bool in_arm = arm_.schema().find_type(from.text) != nullptr;
    if (in_arm && mim_.schema().find(to.text)) {
      types_.insert(types_.begin(), {Keyword(to_upper(from.text)), Keyword(to_upper(to.text)),
                                     mim_.schema().find_entity(to.text)});
    } else if (!excused(from)) {
      const Schema& schema = in_arm ? mim_.schema() : arm_.schema();
      const Place& name = in_arm ? to : from;
      throw name.error(fmt::format("{} has no type {}", schema.name(), name.text), schema.suggest(name.text));
    }
  }
  for (const Place& name : parsed_->private_entities)
    if (const Entity* entity = mim_entity(name.text, name)) private_.push_back(entity);
}

void Mapping::bind_required() {
  for (const Form& form : parsed_->required) {
    RequiredInstance instance{shape_of(form), form.anchor.value.guards};
    if (!instance.shape) continue;
    try {
      BindingScope scope{instance.shape, {}, nullptr};
      Binder(mim_, &arm_.schema()).bind(instance.guards, scope);
    } catch (const Error& error) {
      throw form.anchor.place.error(error.diagnostic().message, error.diagnostic().hint);
    }
    required_.push_back(std::move(instance));
  }
}

const Entity* Mapping::mim_entity(const std::string& name, const Place& place) const {
  const Schema& schema = mim_.schema();
  const Entity* entity = schema.find_entity(name);
  if (entity || excused(place)) return entity;
  throw place.error(fmt::format("{} has no entity {}", schema.name(), name), schema.suggest(name));
}

const Shape* Mapping::shape_of(const Form& form) {
  std::vector<const Entity*> entities;
  for (const std::string& name : form.anchor.value.entities) {
    entities.push_back(mim_entity(name, form.anchor.place));
    if (!entities.back()) return nullptr;
  }
  return &mim_.of(entities);
}

const std::string* Mapping::unmapped(const Entity& entity) const {
  const Entry* own = entry(entity);
  if (own && own->unmapped) return &*own->unmapped;
  if (own && !own->all_forms().empty()) return nullptr;
  for (const Entity* supertype : entity.supertypes)
    if (const std::string* reason = unmapped(*supertype)) return reason;
  return nullptr;
}

std::vector<std::vector<const Form*>> Mapping::form_choices(const Entity& entity) const {
  std::vector<std::vector<const Form*>> choices;
  for (const Form* form : entry(entity)->all_forms()) choices.push_back({form});
  if (!choices.empty()) return choices;
  choices.emplace_back();
  for (const Entity* supertype : entity.supertypes) {
    std::vector<std::vector<const Form*>> longer;
    for (const std::vector<const Form*>& start : choices) {
      for (const Variant& inherited : variants(*supertype)) {
        std::vector<const Form*>& forms = longer.emplace_back(start);
        forms.insert(forms.end(), inherited.forms.begin(), inherited.forms.end());
      }
    }
    if (!longer.empty()) choices = std::move(longer);
  }
  const Place& name = entry(entity)->name;
  if (!choices[0].empty()) return choices;
  if (entity.abstract || excused(name)) return {};
  throw name.error(fmt::format("{} has no mim, and inherits none", entity.name));
}

void Mapping::make_variants(const Entity& entity) {
  if (!entry(entity) || unmapped(entity)) return;
  std::size_t inherited = 0;
  for (const Entity* supertype : entity.supertypes)
    for (const Variant& variant : variants(*supertype)) inherited = std::max(inherited, variant.conditions);
  for (const std::vector<const Form*>& forms : form_choices(entity)) {
    Variant variant{&entity, forms, nullptr, 0};
    std::vector<const Entity*> entities;
    bool fits = true;
    for (const Form* form : forms) {
      const Shape* shape = shape_of(*form);
      fits = fits && shape;
      if (shape) entities.insert(entities.end(), shape->leaves.begin(), shape->leaves.end());
      variant.conditions += form->anchor.value.guards.size();
    }
    if (!fits) continue;
    variant.mim = &mim_.of(entities);
    const bool own = !entry(entity)->all_forms().empty();
    if (variant.conditions > 0) variant.conditions = std::max(variant.conditions, inherited + (own ? 1 : 0));
    variants_[entity.index].push_back(std::move(variant));
  }
}

void Mapping::check() {
  for (const Entity* entity : arm_.schema().entities())
    for (const Variant& variant : variants(*entity))
      if (!entity->abstract) plan(variant);
  for (const Attempts& attempts : attempts_)
    if (!attempts.fitted && attempts.first_fault) throw Error(attempts.first_fault->diagnostic());
}

const std::vector<const Variant*>& Mapping::candidates(const Shape& shape) {
  if (shape.index >= candidates_.size()) candidates_.resize(shape.index + 1);
  auto& known = candidates_[shape.index];
  if (known) return *known;
  known = std::make_unique<std::vector<const Variant*>>();
  std::vector<const Variant*>& found = *known;
  const auto in_shape = [&](const Entity* entity) { return shape.is_a(*entity); };
  for (const Entity* entity : arm_.schema().entities())
    for (const Variant& variant : variants(*entity))
      if (!entity->abstract && std::all_of(variant.mim->leaves.begin(), variant.mim->leaves.end(), in_shape))
        found.push_back(&variant);
  std::stable_sort(found.begin(), found.end(), matches_better);
  return found;
}

const Plan& Mapping::plan(const std::vector<const Variant*>& variants) {
  const auto [place, is_new] = plans_.try_emplace(variants);
  if (is_new) Planner(*this, place->second).make(variants);
  return place->second;
}

const Plan& Mapping::plan(const Variant& variant) {
  if (!variant.plan) variant.plan = &plan(std::vector{&variant});
  return *variant.plan;
}

const Entity* Mapping::narrowing(const Hop& hop, const Shape& anchor) {
  const Entity* narrow = hop.backward ? nullptr : hop.type->base().entity;
  if (!narrow || !anchor.fits(member_type(*hop.attribute->type))) return nullptr;
  const std::vector<const Variant*>& others = candidates(mim_.of(*narrow));
  return others.empty() || !others[0]->mim->is_a(*narrow) ? narrow : nullptr;
}

const Path* Mapping::via(const Way& way, const Shape& start) {
  const auto [place, is_new] = vias_.try_emplace({&way, &start}, way.via);
  std::optional<Path>& path = place->second;
  try {
    if (is_new && path) Binder(mim_, &arm_.schema()).bind(*path, {&start, {}, nullptr});
  } catch (const Error&) {
    path.reset();
  }
  return path ? &*path : nullptr;
}

std::vector<const Attribute*> Mapping::watched_in_arm() const {
  BackwardSteps steps(arm_.schema());
  for (const auto& named : parsed_->entries) {
    steps.add(named.second.arm_fills);
    for (const Form& form : named.second.forms) {
      steps.add(form.arm_fills);
      if (form.when) steps.add(form.when->value);
    }
  }
  return steps.found;
}

std::vector<const Attribute*> Mapping::watched_in_mim() const {
  BackwardSteps steps(mim_.schema());
  for (const auto& named : parsed_->entries) {
    steps.add(named.second);
    for (const Form* form : named.second.all_forms()) {
      steps.add(*form);
      steps.add(form->anchor.value.guards);
    }
  }
  return steps.found;
}

}  // namespace step::map
