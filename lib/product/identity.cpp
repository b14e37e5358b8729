#include "product/identity.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace step::product {
namespace {

std::string first_text(Population& data, Instance instance, Names attributes) {
  for (const std::string_view attribute : attributes) {
    std::string text = data.text(instance, attribute);
    if (!trim(text).empty()) return text;
  }
  return {};
}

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

}  // namespace

bool is_view(Population& data, Instance instance) {
  return data.is_any(instance, {"PRODUCT_DEFINITION", "PRODUCT_VIEW_DEFINITION"});
}

bool is_version(Population& data, Instance instance) {
  return data.is_any(instance, {"PRODUCT_DEFINITION_FORMATION", "PRODUCT_VERSION"});
}

Instance version_of(Population& data, Instance instance) {
  if (is_view(data, instance)) return data.follow_any(instance, {"formation", "defined_version"});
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

bool is_document(Population& data, Instance instance) {
  const Instance product = product_of(data, instance);
  return data.is(product, "DOCUMENT") || is_in_category(data, product, "document");
}

bool names_stock(Population& data, Instance link) {
  if (data.is_any(link, {"MAKE_FROM_USAGE_OPTION", "MAKE_FROM_RELATIONSHIP"})) return true;
  // An ARM without those entities leaves a plain relationship, known by its name or by what it leads to.
  if (link.type_name() != "VIEW_DEFINITION_RELATIONSHIP" &&
      link.type_name() != "PRODUCT_DEFINITION_RELATIONSHIP")
    return false;
  const auto is_raw = [&](Names end) {
    return is_in_category(data, product_of(data, data.follow_any(link, end)), "raw material");
  };
  return equal_ignoring_case(first_text(data, link, {"relation_type", "name"}), "make from") ||
         (is_raw({"related_view", "related_product_definition"}) &&
          !is_raw({"relating_view", "relating_product_definition"}));
}

bool stands_alone(Population& data, Instance version) {
  return data.is_any(version, {"CLASS", "PRODUCT_AS_INDIVIDUAL_VERSION"});
}

Instance principal_of(Population& data, Instance instance) {
  const Instance version = version_of(data, instance);
  if (stands_alone(data, version)) return version;
  const Instance product = product_of(data, instance);
  return product ? product : instance;
}

std::string identifier_of(Population& data, Instance instance) {
  const Instance product = product_of(data, instance);
  std::string identifier = first_text(data, product ? product : instance, {"id", "product_id"});
  if (!identifier.empty()) return identifier;
  return data.text(data.first_user(instance, "ID_ATTRIBUTE", "identified_item"), "attribute_value");
}

std::string name_of(Population& data, Instance instance) {
  const Instance principal = principal_of(data, instance);
  std::string name = first_text(data, principal, {"name", "group.name", "class.name", "property_type"});
  if (name.empty()) name = first_text(data, product_of(data, principal), {"name"});
  return name.empty() ? identifier_of(data, principal) : name;
}

}  // namespace step::product
