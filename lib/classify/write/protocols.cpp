#include "classify/write/protocols.hpp"

namespace step::classify {
namespace {

enum ProtocolUse : unsigned {
  in_ap203 = 1,  // the second edition
  in_ap214 = 2,
  in_ap242 = 4,
  attribute_too = 8,  // in AP203 and AP242; AP214 classifies no attributes
  in_modular = in_ap203 | in_ap242,
  in_all = in_modular | in_ap214,
};

struct ClassifiableEntity {
  EntityName name;
  unsigned uses;
};

// What describes products and their management; a user who needs more gives the protocol's own schema.
constexpr ClassifiableEntity classifiable_entities[] = {
    {"product", in_all | attribute_too},
    {"product_definition_formation", in_all | attribute_too},
    {"product_definition", in_all | attribute_too},
    {"product_concept", in_all | attribute_too},
    {"configuration_item", in_all},
    {"assembly_component_usage", in_all | attribute_too},
    {"product_definition_relationship", in_modular | attribute_too},
    {"product_definition_formation_relationship", in_modular | attribute_too},
    {"product_definition_context", in_modular | attribute_too},
    {"property_definition", in_all | attribute_too},
    {"general_property", in_all | attribute_too},
    {"material_designation", in_ap214 | in_ap242},
    {"shape_aspect", in_ap214 | in_ap242},
    {"feature_definition", in_ap214 | in_ap242},
    {"representation", in_modular | attribute_too},
    {"representation_item", in_modular | attribute_too},
    {"document_file", in_all | attribute_too},
    {"document_type", in_ap214 | in_ap242},
    {"action", in_all},
    {"action_method", in_all | attribute_too},
    {"approval", in_modular | attribute_too},
    {"approval_status", in_all | attribute_too},
    {"contract", in_all | attribute_too},
    {"organization", in_modular},
    {"organizational_project", in_all},
    {"person", in_modular},
    {"security_classification_level", in_ap214 | in_ap242},
};

}  // namespace

bool protocol_takes(std::string_view protocol, ClassModel& classes, Instance instance, bool for_attribute) {
  const bool is_ap214 = protocol == "automotive_design";
  if (!is_ap214 && !classes.schema().is_cad_core()) return true;
  if (is_ap214 && for_attribute) return false;
  const unsigned wanted = for_attribute                   ? attribute_too
                          : is_ap214                      ? in_ap214
                          : protocol.starts_with("ap203") ? in_ap203
                                                          : in_ap242;
  const auto fits = [&](const ClassifiableEntity& entity) {
    return (entity.uses & wanted) != 0 && classes.data.is(instance, entity.name);
  };
  const auto count = std::count_if(std::begin(classifiable_entities), std::end(classifiable_entities), fits);
  return is_ap214 ? count == 1 : count > 0;
}

}  // namespace step::classify
