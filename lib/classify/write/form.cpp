#include "classify/write/form.hpp"

#include <fmt/format.h>

#include "express/catalog.hpp"
#include "product/identity.hpp"

namespace step::classify {
namespace {

bool has_attribute(const express::Schema& schema, EntityName entity_name, AttributeName attribute) {
  const express::Entity* entity = schema.find_entity(entity_name.text);
  return entity && entity->find_slot(attribute.text);
}

}  // namespace

std::unique_ptr<ClassForm> make_form(ClassModel& classes, Editor& editor, Diagnostics& diagnostics) {
  const express::Schema& schema = classes.schema();
  const std::string_view protocol = product::protocol_of(classes.data);
  if (protocol == "config_control_design") return make_document_form(classes, editor);
  if (protocol != "pdm_schema" && editor.schema_has("class")) {
    if (has_attribute(schema, "applied_classification_assignment", "items") ||
        has_attribute(schema, "classification_assignment", "items"))
      return make_assignment_form(classes, editor, diagnostics, protocol);
    if (has_attribute(schema, "classification", "classified"))
      return make_ap221_form(classes, editor, diagnostics);
  }
  if (editor.schema_has("product_category_relationship") && editor.schema_has("id_attribute"))
    return make_category_form(classes, editor);
  throw Error({.file = classes.model().header().file,
               .message = fmt::format("the schema {} has no way to classify", schema.name()),
               .hint = "classes can be written into AP203, AP214, AP221, AP239, AP242 and PDM files"});
}

std::vector<Id> numbers_of(std::span<const Instance> instances) {
  return transformed(instances, [](Instance instance) { return instance.id(); });
}

}  // namespace step::classify
