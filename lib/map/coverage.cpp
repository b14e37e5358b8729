#include "map/coverage.hpp"

#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "map/routes/mapping.hpp"

namespace step::map {
namespace {

bool ends_well(const Hop& last, const Shape& arm, const Shape& mim) {
  if (!(last.backward ? mim.is_a(*last.user) : mim.fits(*last.type))) return false;
  return std::all_of(last.guards.begin(), last.guards.end(), [&](const Guard& guard) {
    if (guard.form == Guard::Form::object) return arm.is_a(*guard.entity);
    return !guard.entity || mim.is_a(*guard.entity);
  });
}

bool leads_to(const Path* via, const Shape& start, const Hop& last) {
  if (!via || via->hops.empty() || (via->hops[0].backward && !start.fits(*via->hops[0].type))) return false;
  const Hop& end = via->hops.back();
  const Entity* reached = end.backward ? end.user : end.type->base().entity;
  return reached && last.type->accepts(*reached);
}

bool admits_plan(Mapping& mapping, const Way& way, const Plan& plan) {
  const Hop& last = way.paths[0].hops.back();
  if (way.via) return leads_to(mapping.via(way, *plan.mim), *plan.mim, last);
  const auto fits = [&](const Entity* wider) { return last.type->accepts(*wider); };
  return ends_well(last, *plan.arm, *plan.mim) || std::any_of(plan.widen.begin(), plan.widen.end(), fits) ||
         mapping.narrowing(last, *plan.mim);
}

// Not if the form's `when` is just that the attribute holds another entity.
bool may_apply(const Plan& plan, const Slot& slot, const Entity& member) {
  return std::none_of(plan.whens.begin(), plan.whens.end(), [&](const Condition& when) {
    if (when.size() != 1 || when[0].negated || when[0].paths.size() != 1) return false;
    const std::vector<Hop>& hops = when[0].paths[0].hops;
    if (hops.size() != 1 || hops[0].attribute != slot.attribute || hops[0].guards.size() != 1) return false;
    return hops[0].guards[0].entity && !member.is_a(*hops[0].guards[0].entity);
  });
}

class GapFinder {
 public:
  explicit GapFinder(Mapping& mapping) : mapping_(mapping), entities_(mapping.arm().schema().entities()) {}

  std::vector<Gap> run() {
    std::vector<const Entity*> supertypes_first(entities_.begin(), entities_.end());
    std::stable_sort(supertypes_first.begin(), supertypes_first.end(),
                     [](const Entity* a, const Entity* b) { return a->lineage.size() < b->lineage.size(); });
    for (const Entity* entity : supertypes_first)
      if (!entity->abstract) examine(*entity);
    std::stable_sort(gaps_.begin(), gaps_.end(), [](const Gap& a, const Gap& b) {
      return std::tie(a.entity, a.attribute) < std::tie(b.entity, b.attribute);
    });
    return std::move(gaps_);
  }

 private:
  void examine(const Entity& entity) {
    const std::vector<Variant>& variants = mapping_.variants(entity);
    if (variants.empty()) {
      const std::string* reason = mapping_.unmapped(entity);
      gaps_.push_back({std::string(entity.name), "", reason ? Gap::Status::unmapped : Gap::Status::missing,
                       reason ? *reason : "No mapping file has an entry for it."});
      return;
    }
    for (std::size_t i = 0; i < entity.slots.size(); ++i) {
      if (entity.slots[i].derived) continue;
      for (const Variant& variant : variants) examine(entity, mapping_.plan(variant).bindings[i]);
      examine_members(entity, entity.slots[i]);
    }
  }

  void examine(const Entity& entity, const AttributePlan& binding) {
    if (binding.is_carried()) return;
    const bool declared = binding.entry && !binding.entry->route;
    if (!listed_
             .emplace(declared ? static_cast<const void*>(binding.entry) : binding.slot->attribute, nullptr)
             .second)
      return;
    gaps_.push_back({declared ? declarer(entity, *binding.entry) : std::string(entity.name),
                     std::string(binding.slot->name), declared ? Gap::Status::lost : Gap::Status::missing,
                     declared ? binding.entry->place.text : "It has no route."});
  }

  [[nodiscard]] std::string declarer(const Entity& entity, const AttributeEntry& attribute) const {
    const auto has_it = [&](const Routes* routes) {
      return std::any_of(routes->attributes.begin(), routes->attributes.end(),
                         [&](const auto& own) { return &own == &attribute; });
    };
    for (const Entity* ancestor : entity.lineage) {
      const Entry* entry = mapping_.entry(*ancestor);
      const std::vector<const Form*> forms = entry ? entry->all_forms() : std::vector<const Form*>();
      if (entry && (has_it(entry) || std::any_of(forms.begin(), forms.end(), has_it)))
        return std::string(ancestor->name);
    }
    return std::string(entity.name);
  }

  void examine_members(const Entity& entity, const Slot& slot) {
    std::vector<std::string> names;
    for (const Entity* member : refused_members(mapping_, entity, slot)) {
      const auto listed = [&](const Entity* ancestor) {
        return listed_.contains({slot.attribute, ancestor});
      };
      if (std::none_of(member->lineage.begin(), member->lineage.end(), listed))
        names.emplace_back(member->name);
      listed_.emplace(slot.attribute, member);
    }
    if (!names.empty())
      gaps_.push_back({std::string(entity.name), std::string(slot.name), Gap::Status::refused,
                       "The MIM has no place here for " + join(names, ", ") + "."});
  }

  Mapping& mapping_;
  std::span<const Entity* const> entities_;
  std::set<std::pair<const void*, const Entity*>> listed_;
  std::vector<Gap> gaps_;
};

}  // namespace

std::vector<const Entity*> refused_members(Mapping& mapping, const Entity& entity, const Slot& slot) {
  if (entity.abstract || !admits_instances(member_type(*slot.type))) return {};
  std::vector<std::pair<const Plan*, const Way*>> ways;
  for (const Variant& variant : mapping.variants(entity)) {
    const Plan& plan = mapping.plan(variant);
    const AttributePlan& binding = plan.bindings[plan.arm->position(slot.attribute).value()];
    if (!binding.is_carried() || binding.is_self) return {};
    for (const Way& way : binding.ways)
      if (!way.paths.empty() && !way.paths[0].hops.empty()) ways.emplace_back(&plan, &way);
  }
  const auto is_admitted = [&](const Variant& variant) {
    return std::any_of(ways.begin(), ways.end(), [&](const auto& own) {
      return may_apply(*own.first, slot, *variant.entity) &&
             admits_plan(mapping, *own.second, mapping.plan(variant));
    });
  };
  std::vector<const Entity*> refused;
  for (const Entity* member : mapping.arm().schema().entities()) {
    const std::vector<Variant>& variants = mapping.variants(*member);
    if (member->abstract || variants.empty() || !member_type(*slot.type).accepts(*member)) continue;
    if (std::none_of(variants.begin(), variants.end(), is_admitted)) refused.push_back(member);
  }
  return refused;
}

std::string module_of(Mapping& mapping) {
  const std::string_view schema = mapping.arm().schema().name();
  return module_name(schema).empty() ? std::string(schema) : module_name(schema);
}

std::vector<Gap> find_gaps(Mapping& mapping) { return GapFinder(mapping).run(); }

}  // namespace step::map
