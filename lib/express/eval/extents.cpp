#include "express/eval/extents.hpp"

#include <algorithm>
#include <numeric>

namespace step::express {

std::optional<std::uint32_t> InstanceForm::slot_number(const Attribute& attribute) const {
  for (std::uint32_t number = 0; number < stored.size() + computed.size(); ++number)
    if (slot(number).attribute == &attribute) return number;
  return std::nullopt;
}

Extents::Extents(const Model& model, const Schema& schema)
    : model_(model), binding_(&schema), form_of_(model.size()) {
  TypeTable types(&schema);
  groups_ = types.group(model);
  for (std::size_t type = 0; type < groups_.size(); ++type) {
    std::vector<const Entity*> parts;
    bool is_known = true;
    for (const InstanceType::Part& part : types.types()[type].parts) {
      if (part.entity && std::find(parts.begin(), parts.end(), part.entity) == parts.end())
        parts.push_back(part.entity);
      is_known = is_known && part.entity;
    }
    const InstanceForm& form = find_form(parts, model[groups_[type][0]].is_complex(), is_known);
    for (const Index index : groups_[type]) form_of_[index] = &form;
  }
}

const InstanceForm& Extents::find_form(const std::vector<const Entity*>& parts, bool is_complex,
                                       bool is_known) {
  const InstanceForm*& known = known_forms_[{parts, is_complex, is_known}];
  if (known) return *known;
  const Layout& layout = schema().layout(parts);
  InstanceForm& form = forms_.emplace_back(InstanceForm{.index = static_cast<std::uint32_t>(forms_.size()),
                                                        .is_known = is_known,
                                                        .parts = parts,
                                                        .entities = layout.entities,
                                                        .stored = layout.slots,
                                                        .computed = layout.computed});

  form.has.resize(schema().entity_count());
  for (const Entity* entity : form.entities) form.has[entity->index] = true;
  if (is_complex) {
    for (const Slot& slot : form.stored) {
      const Entity& owner = *slot.attribute->owner;
      const Keyword record(owner.upper_name);
      const bool continues = !form.places.empty() && form.places.back().record == record;
      form.places.push_back({record, continues ? form.places.back().position + 1 : 0});
    }
  } else if (!parts.empty()) {
    form.stored = parts.front()->slots;
    for (std::uint32_t position = 0; position < form.stored.size(); ++position)
      form.places.push_back({.position = position});
  }
  return *(known = &form);
}

Value Extents::stored(Index index, std::uint32_t slot) const {
  const Instance instance = model_[index];
  const InstanceForm::Place place = form(index).places[slot];
  if (!place.record) return instance[place.position];
  if (const Value arguments = instance.arguments_of(place.record); arguments.is(Kind::list))
    return arguments[place.position];
  for (const Record record : instance.records())  // under a short name or an alias
    if (schema().find_entity(record.type.name()) == form(index).stored[slot].attribute->owner)
      return record.arguments[place.position];
  return {};
}

void Extents::for_each_use(auto visit) {
  for (const Instance instance : model_) {
    const InstanceForm& form = this->form(instance.index());
    for (const Record record : instance.records()) {
      const Entity* entity = binding_.entity(record.type);
      const std::size_t count = !entity                 ? 0
                                : instance.is_complex() ? entity->own_slot_count
                                                        : entity->slots.size();
      const std::uint32_t first = count > 0 && instance.is_complex()
                                      ? form.slot_number(*entity->own_slots().front().attribute).value_or(0)
                                      : 0;
      std::uint32_t position = 0;
      for (const Value value : record.arguments) {
        const Use use{instance.index(), position < count ? first + position : unknown_slot};
        ++position;
        value.for_each_reference([&](Id id) {
          if (const Index used = model_.index_of(id); used != Model::npos) visit(used, use);
        });
      }
    }
  }
}

std::span<const Extents::Use> Extents::uses(Index used) {
  if (first_use_.empty()) {
    first_use_.resize(model_.size() + 2);
    for_each_use([&](Index index, Use) { ++first_use_[index + 2]; });
    std::partial_sum(first_use_.begin(), first_use_.end(), first_use_.begin());
    uses_.resize(first_use_.back());
    for_each_use([&](Index index, Use use) { uses_[first_use_[index + 1]++] = use; });
  }
  return std::span(uses_).subspan(first_use_[used], first_use_[used + 1] - first_use_[used]);
}

std::vector<Index> Extents::extent(const Entity& entity) const {
  std::vector<Index> result;
  for (const std::vector<Index>& group : groups_)
    if (form(group[0]).is_a(entity)) append(result, group);
  if (!std::is_sorted(result.begin(), result.end())) std::sort(result.begin(), result.end());
  return result;
}

}  // namespace step::express
