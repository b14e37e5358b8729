#include "product/identity.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/catalog.hpp"
#include "product/assigned.hpp"

namespace step::product {
namespace {

std::vector<Instance> joined(std::vector<Instance> first, const std::vector<Instance>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

bool is_in_category(Population& data, Instance product, std::string_view name) {
  const auto has_name = [&](Instance category) {
    return equal_ignoring_case(data.text(category, "name"), name);
  };
  const std::vector<Instance> categories =
      data.users(product, "PRODUCT_RELATED_PRODUCT_CATEGORY", "products");
  const std::vector<Instance> assignments = data.users(product, "PRODUCT_CATEGORY_ASSIGNMENT", "products");
  return std::any_of(categories.begin(), categories.end(), has_name) ||
         std::any_of(assignments.begin(), assignments.end(),
                     [&](Instance assignment) { return has_name(data.follow(assignment, "category")); });
}

// The reports would otherwise pass over tasks, resources and the like in silence.
void note_unknown_entities(Population& data) {
  std::set<std::string> names;
  std::size_t count = 0;
  for (const std::vector<Index>& group : data.groups()) {
    if (data.is_known(data.model()[group.front()])) continue;
    names.insert(data.model()[group.front()].type_name());
    count += group.size();
  }
  if (count == 0) return;
  data.note(fmt::format("not read: {} of AP239 entities that are not built in, such as {}",
                        counted(count, "instance"), *names.begin()));
}

}  // namespace

Population read_product_data(const Model& model, SchemaFinder& schemas, Diagnostics& diagnostics) {
  const auto refusal = [&](std::string message) {
    return Error({model.header().file,
                  {},
                  std::move(message),
                  "step-stat, step-grep and step-to-json read files of any schema"});
  };
  const auto is_ifc = [](std::string_view name) { return to_lower(trim(name)).starts_with("ifc"); };
  if (std::ranges::any_of(model.header().schemas(), is_ifc) &&
      Population(model, nullptr, schemas, diagnostics).all({"PRODUCT_DEFINITION"}).empty())
    throw refusal("this tool does not read IFC files");
  const express::Schema& schema = schemas.require(model);
  for (const EntityName root : EntityNames{
           "product", "product_definition", "action", "activity", "schematic_element", "property_definition",
           "general_property", "assigned_property", "independent_property", "resource_property", "class"}) {
    if (!schema.find_entity(root.text)) continue;
    Population data(model, &schema, schemas, diagnostics);
    if (schema.is_stand_in() && !schema.is_cad_core()) note_unknown_entities(data);
    return data;
  }
  throw refusal(fmt::format(
      "this tool does not read files of schema {}, which has no STEP products, activities or properties",
      printable(schema.name())));
}

std::string_view protocol_of(const Population& data) {
  if (!data.schema()->is_cad_core()) return express::cad_protocol(data.schema()->name());
  for (const std::string& name : data.model().header().schemas())
    if (const std::string_view protocol = express::cad_protocol(name); !protocol.empty()) return protocol;
  return "automotive_design";
}

bool is_view(Population& data, Instance instance) {
  return data.is(instance, {"PRODUCT_DEFINITION", "PRODUCT_VIEW_DEFINITION"});
}

bool is_version(Population& data, Instance instance) {
  return data.is(instance, {"PRODUCT_DEFINITION_FORMATION", "PRODUCT_VERSION"});
}

bool is_activity(Population& data, Instance instance) { return data.is(instance, {"ACTION", "ACTIVITY"}); }

bool relates_views(Population& data, Instance instance) {
  return data.is(instance, {"PRODUCT_DEFINITION_RELATIONSHIP", "VIEW_DEFINITION_RELATIONSHIP"});
}

bool is_usage(Population& data, Instance instance) {
  return data.is(instance, {"PRODUCT_DEFINITION_USAGE", "VIEW_DEFINITION_USAGE"});
}

Instance relating_end(Population& data, Instance link) {
  return data.follow(link, {"relating_product_definition", "relating_view",
                            "relating_product_definition_formation", "relating_version", "relating_action",
                            "relating_activity", "assigned_action", "assigned_activity"});
}

Instance related_end(Population& data, Instance link) {
  const Instance related =
      data.follow(link, {"related_product_definition", "related_view", "related_product_definition_formation",
                         "related_version", "related_action", "related_activity"});
  return related ? related : data.model().follow(data.get(link, "items")[0]);
}

Instance version_of(Population& data, Instance instance) {
  if (is_view(data, instance)) return data.follow(instance, {"formation", "defined_version"});
  return is_version(data, instance) ? instance : Instance();
}

Instance product_of(Population& data, Instance instance) {
  return data.is(instance, "PRODUCT") ? instance : data.follow(version_of(data, instance), "of_product");
}

std::vector<Instance> versions_of(Population& data, Instance product) {
  return joined(data.users(product, "PRODUCT_DEFINITION_FORMATION", "of_product"),
                data.users(product, "PRODUCT_VERSION", "of_product"));
}

std::vector<Instance> views_of(Population& data, Instance version) {
  return joined(data.users(version, "PRODUCT_DEFINITION", "formation"),
                data.users(version, "PRODUCT_VIEW_DEFINITION", "defined_version"));
}

std::vector<Instance> identified_things(Population& data) {
  return data.all({"PRODUCT", "PRODUCT_DEFINITION_FORMATION", "PRODUCT_DEFINITION", "PRODUCT_VERSION",
                   "PRODUCT_VIEW_DEFINITION", "INDIVIDUAL_ACTIVITY", "SCHEMATIC_ELEMENT"});
}

bool is_document(Population& data, Instance instance) {
  const Instance product = product_of(data, instance);
  return data.is(product, "DOCUMENT") || is_in_category(data, product, "document");
}

bool is_of_a_breakdown(Population& data, Instance instance) {
  constexpr std::string_view categories[] = {
      "breakdown",        "breakdown element", "conceptual product", "functional breakdown",
      "functionality",    "hybrid breakdown",  "hybrid element",     "physical breakdown",
      "system breakdown", "system element",    "zone breakdown",     "zone element"};
  const Instance product = product_of(data, instance);
  // CAD files have categories of any name.
  return data.is(product, {"BREAKDOWN", "BREAKDOWN_ELEMENT"}) ||
         (data.schema() && data.schema()->find_entity("breakdown_of") && !data.schema()->is_cad_core() &&
          std::ranges::any_of(categories,
                              [&](std::string_view name) { return is_in_category(data, product, name); }));
}

bool is_part(Population& data, Instance instance) {
  const Instance product = product_of(data, instance);
  return !is_document(data, product) && !is_of_a_breakdown(data, product) &&
         !data.is(product, {"REQUIREMENT", "INTERFACE_SPECIFICATION"}) &&
         !is_in_category(data, product, "requirement") &&
         !is_in_category(data, product, "interface specification");
}

bool names_stock(Population& data, Instance link) {
  if (data.is(link, {"MAKE_FROM_USAGE_OPTION", "MAKE_FROM_RELATIONSHIP"})) return true;
  // An ARM without those entities leaves a plain relationship, known by its name or by what it leads to.
  if (link.type_name() != "VIEW_DEFINITION_RELATIONSHIP" &&
      link.type_name() != "PRODUCT_DEFINITION_RELATIONSHIP")
    return false;
  const auto is_raw = [&](Instance end) {
    return is_in_category(data, product_of(data, end), "raw material");
  };
  return equal_ignoring_case(data.text(link, {"relation_type", "name"}), "make from") ||
         (is_raw(related_end(data, link)) && !is_raw(relating_end(data, link)));
}

bool is_design_view(Population& data, Instance view) {
  return equal_ignoring_case(
      data.text(data.follow(view, {"frame_of_reference", "initial_context"}), "life_cycle_stage"), "design");
}

bool stands_alone(Population& data, Instance version) {
  return data.is(version, {"CLASS", "PRODUCT_AS_INDIVIDUAL_VERSION"});
}

Instance principal_of(Population& data, Instance instance) {
  const Instance version = version_of(data, instance);
  if (stands_alone(data, version)) return version;
  const Instance product = product_of(data, instance);
  return product ? product : instance;
}

std::string identifier_of(Population& data, Instance instance) {
  const Instance product = product_of(data, instance);
  std::string identifier = data.text(product ? product : instance, {"id", "product_id"});
  if (identifier.empty())
    identifier = data.text(data.first_user(instance, "ID_ATTRIBUTE", "identified_item"), "attribute_value");
  return identifier.empty() ? assigned_identifier(data, product ? product : instance) : identifier;
}

std::string version_id_of(Population& data, Instance instance) {
  const Instance version = version_of(data, instance);
  const std::string id(trim(data.text(version, "id")));
  return id.empty() ? assigned_identifier(data, version) : id;
}

std::string stated_name_of(Population& data, Instance instance) {
  const Instance principal = principal_of(data, instance);
  std::string name = data.text(
      principal, {"name", "group.name", "class.name", "property_type", "relation_type", "last_name"});
  const Instance product = product_of(data, principal);
  if (name.empty()) name = data.text(product, {"name"});
  if (name.empty()) name = assigned_name(data, principal);
  if (!name.empty()) return name;
  // The latest version has the name of today.
  std::vector<Instance> others = product == principal ? versions_of(data, product) : std::vector{product};
  for (; name.empty() && !others.empty(); others.pop_back()) name = assigned_name(data, others.back());
  return name;
}

std::string name_of(Population& data, Instance instance) {
  const Instance principal = principal_of(data, instance);
  std::string name = stated_name_of(data, principal);
  if (name.empty()) name = identifier_of(data, principal);
  const bool is_named_by_class =
      name.empty() && data.is(principal, {"ACTION", "ACTIVITY", "ASSIGNED_PROPERTY", "INDEPENDENT_PROPERTY",
                                          "PROPERTY_DEFINITION", "GENERAL_PROPERTY"});
  return is_named_by_class ? name_by_class(data, principal) : name;
}

std::string mention(Population& data, Instance instance) {
  const std::string name = name_of(data, instance);
  return name.empty() ? fmt::format("#{}", instance.id()) : fmt::format("'{}' #{}", name, instance.id());
}

}  // namespace step::product
