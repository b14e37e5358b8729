#include "classify/write/form.hpp"

#include <fmt/format.h>

#include "express/catalog.hpp"

namespace step::classify {
namespace {

// The built-in CAD schema has the entities of all protocols; a file may hold only those of its own.
std::string_view protocol_of(const ClassModel& classes) {
  if (!classes.schema().is_cad_core()) return express::cad_protocol(classes.schema().name());
  for (const std::string& name : classes.model().header().schemas()) {
    if (const std::string_view protocol = express::cad_protocol(name); !protocol.empty()) return protocol;
  }
  return "automotive_design";
}

bool has_attribute(const express::Schema& schema, EntityName entity_name, AttributeName attribute) {
  const express::Entity* entity = schema.find_entity(entity_name.text);
  return entity && entity->find_slot(attribute.text);
}

}  // namespace

std::unique_ptr<ClassForm> make_form(ClassModel& classes, Additions& additions, Diagnostics& diagnostics) {
  const express::Schema& schema = classes.schema();
  const std::string_view protocol = protocol_of(classes);
  if (protocol == "config_control_design") return make_document_form(classes, additions);
  if (protocol != "pdm_schema" && additions.schema_has("class")) {
    if (has_attribute(schema, "applied_classification_assignment", "items") ||
        has_attribute(schema, "classification_assignment", "items"))
      return make_assignment_form(classes, additions, diagnostics, protocol);
    if (has_attribute(schema, "classification", "classified"))
      return make_ap221_form(classes, additions, diagnostics);
  }
  if (additions.schema_has("product_category_relationship") && additions.schema_has("id_attribute"))
    return make_category_form(classes, additions);
  throw Error({.file = classes.model().header().file,
               .message = fmt::format("the schema {} has no way to classify", schema.name()),
               .hint = "classes can be written into AP203, AP214, AP221, AP239, AP242 and PDM files"});
}

std::vector<Id> numbers_of(std::span<const Instance> instances) {
  return transformed(instances, [](Instance instance) { return instance.id(); });
}

}  // namespace step::classify
