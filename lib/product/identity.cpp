#include "product/identity.hpp"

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
  if (data.is(product, "DOCUMENT")) return true;
  for (const Instance category : data.users(product, "PRODUCT_RELATED_PRODUCT_CATEGORY", "products")) {
    if (equal_ignoring_case(data.text(category, "name"), "document")) return true;
  }
  return false;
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
