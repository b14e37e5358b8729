#include "formats/part28/write/forms.hpp"

#include "base/text.hpp"

namespace step::part28 {
namespace {

std::string_view collection_word(const express::Type& type) {
  switch (type.kind) {
    case express::TypeKind::array: return "array";
    case express::TypeKind::set: return "set";
    case express::TypeKind::bag: return "bag";
    default: return type.unique ? "list-unique" : "list";
  }
}

std::string leaf_attribute(const express::Layout& layout) {
  // A reader adds the supertypes of the leaves, which would change an instance that lacks some.
  if (layout.entities.size() != layout.parts.size()) return {};
  std::vector<std::string> leaves;
  leaves.reserve(layout.leaves.size());
  for (const express::Entity* leaf : layout.leaves) leaves.push_back(to_lower(leaf->name));
  std::sort(leaves.begin(), leaves.end());
  return " entities=\"" + join(leaves, " ") + '"';
}

}  // namespace

const RecordForm* Forms::simple(Keyword entity) {
  std::unique_ptr<RecordForm>& form = simple_[entity];
  if (!form) {
    const express::Entity* known = binding_.entity(entity);
    if (known) form = std::make_unique<RecordForm>(record_form(*known, known->slots));
  }
  return form.get();
}

const ComplexForm* Forms::complex(Instance instance) {
  std::vector<const express::Entity*> entities;
  for (const Record record : instance.records()) {
    const express::Entity* known = binding_.entity(record.type);
    if (!known || std::find(entities.begin(), entities.end(), known) != entities.end()) return nullptr;
    entities.push_back(known);
  }
  const express::Layout& layout = binding_.layout(instance);
  ComplexForm& form = complex_[&layout];
  if (!form.parts.empty()) return &form;

  form.attributes = leaf_attribute(layout);
  for (const express::Layout::Part& part : layout.parts) {
    form.parts.push_back({form.parts.size(), record_form(*part.entity, part.slots)});
  }
  std::stable_sort(form.parts.begin(), form.parts.end(), [](const auto& a, const auto& b) {
    return a.form.entity->lineage.size() < b.form.entity->lineage.size();
  });
  return &form;
}

const TypeForm* Forms::defined(Keyword type) {
  std::unique_ptr<TypeForm>& form = defined_[type];
  if (!form) {
    const express::DefinedType* known = binding_.type(type);
    if (!known) return nullptr;
    form = std::make_unique<TypeForm>();
    fill(*form, known->base(), names_.wrapper(*known));
  }
  return form.get();
}

const TypeForm& Forms::form_of(const express::Type& type) {
  TypeForm& form = types_[&type];
  if (!form.base) fill(form, type.base(), names_.wrapper(type));
  return form;
}

void Forms::fill(TypeForm& form, const express::Type& base, const std::string& wrapper) {
  form.base = &base;
  if (!wrapper.empty()) form.wrapper = Tags(wrapper);
  if (!base.is_aggregate()) return;
  std::vector<std::string> words;
  const express::Type* level = &base;
  for (; level->is_aggregate(); level = level->element) words.emplace_back(collection_word(*level));
  form.levels = words.size();
  if (!names_.is_default()) form.aggregate_attributes = " ex:cType=\"" + join(words, " ") + '"';
  form.member = &form_of(*level);
}

RecordForm Forms::record_form(const express::Entity& entity, std::span<const express::Slot> slots) {
  RecordForm form{&entity, Tags(names_.entity(entity)), {}};
  for (const express::Slot& slot : slots) {
    form.slots.push_back({&slot, Tags(names_.accessor(slots, slot)), &form_of(*slot.type),
                          is_derived(*binding_.schema(), slot) ? Kind::derived : Kind::unset});
  }
  return form;
}

}  // namespace step::part28
