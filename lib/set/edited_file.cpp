#include "set/edited_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "express/catalog.hpp"

namespace step::set {

EditedFile::EditedFile(Population& population)
    : data(population),
      editor(data.model(), *data.schema(), "properties"),
      is_arm(express::is_arm(data.schema()->name())),
      protocol(protocol_of(data)) {}

bool EditedFile::has(EntityName entity) const {
  const auto is_among = [&](EntityNames names) {
    return std::ranges::count(names, entity.hash, &EntityName::hash) > 0;
  };
  const bool is_first_ap203 = protocol == "config_control_design";
  if (is_first_ap203 &&
      is_among({"descriptive_representation_item", "measure_representation_item", "general_property"}))
    return false;
  if ((is_first_ap203 || protocol == "pdm_schema") &&
      is_among({"value_range", "qualified_representation_item", "multi_language_attribute_assignment"}))
    return false;
  // As published, a rule of AP214 fails every uncertainty.
  if (protocol == "automotive_design" && is_among({"standard_uncertainty"})) return false;
  return editor.schema_has(entity);
}

bool EditedFile::admits(EntityName entity, AttributeName attribute, Instance instance) {
  const express::Entity* owner = data.schema()->find_entity(entity.text);
  const express::Slot* slot = owner ? owner->find_attribute(attribute.text) : nullptr;
  for (const Record record : instance.records()) {
    const express::Entity* own = data.schema()->find_entity(record.type.name());
    if (slot && own && slot->type->can_refer_to(*own)) return true;
  }
  return false;
}

std::vector<Instance> EditedFile::users_of(Instance instance) {
  if (!index_) index_.emplace(data.model());
  return instance ? data.model().at(index_->users(instance.index())) : std::vector<Instance>();
}

void EditedFile::replace(Instance instance, AttributeName attribute, const Editor::Content& content) {
  const Value old = data.get(instance, attribute);
  if (old.tokens().data() == Value().tokens().data())
    throw BadValue(fmt::format("#{} has too few values to hold its {}", instance.id(), attribute.text),
                   "step-validate shows what is wrong with it");
  editor.replace(instance, old, content);
}

bool EditedFile::is_part_of_a_value(Instance instance) {
  return !data.is(instance, {"SHAPE_REPRESENTATION", "GEOMETRIC_REPRESENTATION_CONTEXT"}) &&
         data.is(instance,
                 {"REPRESENTATION", "REPRESENTATION_ITEM", "REPRESENTATION_CONTEXT", "MEASURE_WITH_UNIT",
                  "VALUE_WITH_UNIT", "NAMED_UNIT", "DERIVED_UNIT", "UNIT", "DERIVED_UNIT_ELEMENT",
                  "DIMENSIONAL_EXPONENTS", "TYPE_QUALIFIER", "UNCERTAINTY_QUALIFIER", "PRECISION_QUALIFIER",
                  "GENERAL_PROPERTY", "PHYSICAL_QUANTITY_INSTANCE", "ATTRIBUTE_VALUE_ROLE",
                  "CLASSIFICATION_ROLE", "LANGUAGE"});
}

bool EditedFile::only_describes(Instance user, Instance described) {
  if (data.is(described, "PHYSICAL_QUANTITY_SPACE")) return false;
  return data.is(user,
                 {"ID_ATTRIBUTE", "NAME_ATTRIBUTE", "DESCRIPTION_ATTRIBUTE", "MEASURE_QUALIFICATION",
                  "IDENTIFICATION_OF_PROPERTY", "MATHS_VALUE_CONTEXT", "SPACE_FOR_PHYSICAL_QUANTITY"}) ||
         data.follow(user, "considered_instance") == described ||
         (data.is(user, "MULTI_LANGUAGE_ATTRIBUTE_ASSIGNMENT") && data.follow(user, "role") != described);
}

// Whether it refers to a removed instance other than as one of several members of a list.
bool EditedFile::needs_removed(Instance user) {
  for (const Record record : user.records()) {
    for (const Value value : record.arguments) {
      std::size_t gone = 0;
      std::size_t all = 0;
      value.for_each_reference([&](Id id) {
        ++all;
        gone += editor.is_removed(data.model().find(id)) ? 1 : 0;
      });
      if (gone > 0 && gone == all) return true;
    }
  }
  return false;
}

void EditedFile::remove(Instance instance) {
  for (std::vector<Instance> pending{instance}; !pending.empty();) {
    const Instance next = pending.back();
    pending.pop_back();
    if (editor.is_removed(next)) continue;
    editor.remove(next);
    next.for_each_reference([&](Id id) { release(data.model().find(id)); });
    for (const Instance user : users_of(next)) {
      if (!editor.still_uses(user, next)) continue;
      editor.mend_lists_of(user);
      if (!needs_removed(user)) continue;
      pending.push_back(user);
      if (data.is(user, {"APPROVAL_ASSIGNMENT", "CLASSIFICATION_ASSIGNMENT", "DATE_ASSIGNMENT",
                         "DATE_AND_TIME_ASSIGNMENT", "DATE_OR_DATE_TIME_ASSIGNMENT", "DOCUMENT_REFERENCE",
                         "DOCUMENT_ASSIGNMENT", "IDENTIFICATION_ASSIGNMENT"}))
        data.warn(user,
                  fmt::format("#{} ({}) is removed with #{}, which it was assigned to", user.id(),
                              user.type_name(), next.id()),
                  "assignments that are removed");
    }
  }
}

void EditedFile::finish() {
  // In rounds, so that a unit which thousands of values share is looked at once in each.
  while (!released_.empty()) {
    std::vector<Instance> round = std::exchange(released_, {});
    std::ranges::sort(round, {}, &Instance::id);
    round.erase(std::unique(round.begin(), round.end()), round.end());
    for (const Instance each : round) {
      if (!each || editor.is_removed(each) || editor.is_newly_used(each) || !is_part_of_a_value(each))
        continue;
      const auto keeps_it = [&](Instance user) {
        return editor.still_uses(user, each) && !only_describes(user, each);
      };
      if (std::ranges::none_of(users_of(each), keeps_it)) remove(each);
    }
  }
}

}  // namespace step::set
