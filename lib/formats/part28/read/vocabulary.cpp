#include "formats/part28/read/vocabulary.hpp"

#include <algorithm>

#include "base/quick_hash.hpp"
#include "base/text.hpp"
#include "formats/former_layouts.hpp"

namespace step::part28 {
namespace {

constexpr std::string_view escaped_xml = "X-m-l";

std::string express_name(std::string_view name) {
  return name.starts_with(escaped_xml) ? "xml" + std::string(name.substr(escaped_xml.size()))
                                       : std::string(name);
}

bool spells(std::string_view name, std::string_view declared) {
  // Mostly only the first letter has another case.
  if (name.size() == declared.size() && !name.empty())
    return to_lower(name[0]) == to_lower(declared[0]) &&
           (is_same_name(name.substr(1), declared.substr(1)) || equal_ignoring_case(name, declared));
  return name.starts_with(escaped_xml) && equal_ignoring_case(express_name(name), declared);
}

bool is_accessor_of(std::string_view accessor, const express::Slot& slot) {
  if (spells(accessor, slot.name) || spells(accessor, slot.attribute->name)) return true;
  const std::size_t dot = accessor.find('.');
  return dot != std::string_view::npos && spells(accessor.substr(0, dot), slot.attribute->owner->name) &&
         spells(accessor.substr(dot + 1), slot.name);
}

void add_part(RecordLayout& shape, const express::Entity& entity, std::span<const express::Slot> slots) {
  shape.parts.push_back({&entity, Keyword(entity.upper_name), slots});
  for (const express::Slot& slot : slots) shape.slots.push_back(&slot);
}

}  // namespace

std::optional<std::size_t> RecordLayout::find(std::string_view accessor, std::size_t from) const {
  for (std::size_t step = 0; step < slots.size(); ++step) {
    const std::size_t at = from + step < slots.size() ? from + step : from + step - slots.size();
    if (is_accessor_of(accessor, *slots[at])) return at;
  }
  return std::nullopt;
}

const express::Slot* RecordLayout::find_computed(std::string_view accessor) const {
  for (const express::Slot& slot : computed) {
    if (is_accessor_of(accessor, slot)) return &slot;
  }
  return nullptr;
}

const Vocabulary::Meaning& Vocabulary::meaning(std::string_view local_name) {
  auto& recent = recent_meanings_[quick_hash(local_name) % recent_meanings_.size()];
  if (!recent || !is_same_name(recent->first, local_name)) {
    const auto known = meanings_.find(local_name);
    recent = &*(known != meanings_.end() ? known : meanings_.emplace(local_name, look_up(local_name)).first);
  }
  return recent->second;
}

Vocabulary::Meaning Vocabulary::look_up(std::string_view local_name) {
  if (!schema_) return {};
  std::string name = express_name(local_name);
  for (const std::string_view suffix : {"-wrapper", "-value"}) {
    if (name.ends_with(suffix)) name.erase(name.size() - suffix.size());
  }
  if (const express::Entity* known = schema_->find_entity(name)) return {.shape = &simple(*known)};
  if (const express::DefinedType* type = schema_->find_type(name)) {
    return {.type = type, .type_keyword = Keyword(type->upper_name)};
  }
  std::vector<const express::Entity*> parts;
  for (const std::string_view leaf : split(name, '-')) {
    const express::Entity* known = schema_->find_entity(leaf);
    if (!known) return {};
    parts.insert(parts.end(), known->lineage.begin(), known->lineage.end());
  }
  return {.shape = parts.empty() ? nullptr : &complex(std::move(parts))};
}

const express::Entity* Vocabulary::entity(std::string_view local_name) {
  const RecordLayout* shape = meaning(local_name).shape;
  return shape && !shape->is_complex ? shape->parts.front().entity : nullptr;
}

const RecordLayout& Vocabulary::simple(const express::Entity& entity) {
  RecordLayout& shape = simple_[&entity];
  if (shape.parts.empty()) {
    add_part(shape, entity, entity.slots);
    shape.computed = entity.computed;
  }
  return shape;
}

const RecordLayout& Vocabulary::former(const RecordLayout& shape) {
  const RecordLayout::Part& part = shape.parts.front();
  const express::Entity* entity = shape.is_complex ? nullptr : former_layout_of(*part.entity, *schema_);
  if (!entity) return shape;
  RecordLayout& former = former_.try_emplace(&shape, simple(*entity)).first->second;
  former.parts.front().keyword = part.keyword;
  return former;
}

const RecordLayout& Vocabulary::complex(std::vector<const express::Entity*> parts) {
  std::sort(parts.begin(), parts.end(), [](const express::Entity* a, const express::Entity* b) {
    return std::pair(a->upper_name, a->index) < std::pair(b->upper_name, b->index);
  });
  parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
  RecordLayout& shape = complex_[parts];
  if (shape.parts.empty()) {
    const express::Layout& layout = schema_->layout(parts);
    for (const express::Layout::Part& part : layout.parts) add_part(shape, *part.entity, part.slots);
    shape.computed = layout.computed;
    shape.is_complex = true;
  }
  return shape;
}

}  // namespace step::part28
