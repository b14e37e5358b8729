#include "express/binding.hpp"

#include "base/text.hpp"

namespace step::express {

Binding::Declared Binding::look_up(Keyword name) const {
  if (!schema_) return {.looked_up = true};
  return {.looked_up = true,
          .entity = schema_->find_entity(name.name()),
          .type = schema_->find_type(name.name())};
}

const Layout& Binding::layout(Instance instance) {
  static const Layout no_layout;
  parts_.clear();
  for (const Record record : instance.records()) {
    if (const Entity* part = entity(record.type)) parts_.push_back(part);
  }
  if (parts_.empty()) return no_layout;
  const Layout*& known = layouts_[parts_];
  if (!known) known = &schema_->layout(parts_);
  return *known;
}

std::span<const Slot> Binding::slots(Instance instance, Record record) {
  const Entity* known = entity(record.type);
  if (!known) return {};
  if (!instance.is_complex()) return known->slots;
  for (const Layout::Part& part : layout(instance).parts) {
    if (part.entity == known) return part.slots;
  }
  return {};
}

std::string attribute_label(std::span<const Slot> slots, std::size_t index) {
  const Slot& slot = slots[index];
  const auto same_name = [&](const Slot& other) { return equal_ignoring_case(other.name, slot.name); };
  if (std::count_if(slots.begin(), slots.end(), same_name) == 1) return to_lower(slot.name);
  return to_lower(slot.attribute->owner->name) + '.' + to_lower(slot.name);
}

}  // namespace step::express
