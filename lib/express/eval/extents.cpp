#include "express/eval/extents.hpp"

#include <algorithm>
#include <numeric>

namespace step::express {
namespace {

// Of two records for one entity, only the first is read.
bool has_wrong_count(Instance instance, const InstanceType& type) {
  const InstanceType::Part* part = type.parts.data();
  if (!instance.is_complex())
    return part->entity && instance.arguments().size() != part->entity->slots.size();
  const Entity* previous = nullptr;
  for (const Record record : instance.records()) {
    const Entity* entity = part++->entity;
    if (entity && std::exchange(previous, entity) != entity &&
        record.arguments.size() != entity->own_slot_count)
      return true;
  }
  return false;
}

}  // namespace

std::optional<std::uint32_t> InstanceForm::slot_number(const Attribute& attribute) const {
  for (std::uint32_t number = 0; number < stored.size() + computed.size(); ++number)
    if (slot(number).attribute == &attribute) return number;
  return std::nullopt;
}

Extents::Extents(const Model& model, const Schema& schema)
    : model_(model), schema_(schema), types_(&schema), form_of_(model.size()), is_miscounted_(model.size()) {
  std::vector<const InstanceForm*> forms;  // by type
  Index index = 0;
  for (const Instance instance : model) {
    const std::size_t number = types_.number_of(instance);
    const InstanceType& type = types()[number];
    if (number == forms.size()) {
      std::vector<const Entity*> parts;
      bool is_known = true;
      for (const InstanceType::Part& part : type.parts) {
        if (part.entity && std::find(parts.begin(), parts.end(), part.entity) == parts.end())
          parts.push_back(part.entity);
        is_known = is_known && part.entity;
      }
      forms.push_back(&find_form(parts, instance.is_complex(), is_known));
      groups_.emplace_back();
    }
    form_of_[index] = forms[number];
    if (has_wrong_count(instance, type)) is_miscounted_[index] = true;
    groups_[number].push_back(index++);
  }
}

const InstanceForm& Extents::complex_form(const std::vector<const Entity*>& parts) {
  const std::lock_guard lock(forms_mutex_);
  return find_form(parts, true, true);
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

void Extents::index_uses() {
  const std::lock_guard lock(uses_mutex_);
  if (has_uses_) return;
  Binding binding(&schema_);
  std::vector<std::pair<Index, Use>> found;
  found.reserve(model_.size() + model_.size() / 2);
  // Counted two places up, so that filling moves each start to where it belongs.
  first_use_.assign(model_.size() + std::size_t{2}, 0);
  for (const Instance instance : model_) {
    if (std::ranges::none_of(instance.tokens(), &Token::is_reference)) continue;
    const Index user = instance.index();
    for (const Record record : instance.records()) {
      const Entity* entity = binding.entity(record.type);
      const std::size_t count = !entity                 ? 0
                                : instance.is_complex() ? entity->own_slot_count
                                                        : entity->slots.size();
      const std::uint32_t first =
          count > 0 && instance.is_complex()
              ? form(user).slot_number(*entity->own_slots().front().attribute).value_or(0)
              : 0;
      std::uint32_t position = 0;
      for (const Value value : record.arguments) {
        const Use use{user, position < count ? first + position : unknown_slot};
        ++position;
        value.for_each_reference([&](Id id) {
          const Index used = model_.index_of(id);
          if (used == Model::npos) return;
          ++first_use_[used + std::size_t{2}];
          found.emplace_back(used, use);
        });
      }
    }
  }
  std::partial_sum(first_use_.begin(), first_use_.end(), first_use_.begin());
  uses_.resize(found.size());
  for (const auto& [used, use] : found) uses_[first_use_[used + 1]++] = use;
  has_uses_.store(true, std::memory_order_release);
}

std::vector<Index> Extents::extent(const Entity& entity) const {
  std::vector<Index> result;
  for (const std::vector<Index>& group : groups_)
    if (form(group[0]).is_a(entity)) append(result, group);
  if (std::is_sorted(result.begin(), result.end())) return result;
  // For a large part of the file, a pass over all of it is quicker than sorting.
  if (result.size() < model_.size() / 16) {
    std::sort(result.begin(), result.end());
    return result;
  }
  result.clear();
  for (Index index = 0; index < model_.size(); ++index)
    if (form(index).is_a(entity)) result.push_back(index);
  return result;
}

}  // namespace step::express
