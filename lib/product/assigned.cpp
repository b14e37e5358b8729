#include "product/assigned.hpp"

#include "base/plcs_text.hpp"
#include "base/text.hpp"

namespace step::product {
namespace {

std::string assigned_text(Population& data, Instance assignment) {
  return data.text(assignment, {"identifier", "assigned_id", "assigned_name", "name"});
}

// In lower case: "part_identification_code".
std::string role_of(Population& data, Instance identification) {
  std::string role =
      data.text(identification, "role") + data.text(data.follow(identification, "role"), "name");
  if (role.empty()) role = name_by_class(data, identification);
  return to_lower(without_library(role));
}

enum class Purpose { name, title, identifier, other };

Purpose purpose_of(Population& data, Instance identification) {
  const std::string role = role_of(data, identification);
  if (role.ends_with("title")) return Purpose::title;
  if (role.ends_with("name")) return Purpose::name;
  for (const std::string_view ending : {"code", "number", "identifier", "identification", "_id", " id"})
    if (role.ends_with(ending)) return Purpose::identifier;
  return role.empty() || role == "id" ? Purpose::identifier : Purpose::other;
}

Instance identification_for(Population& data, Instance thing, Purpose purpose) {
  for (const Instance each : data.users(thing, "IDENTIFICATION_ASSIGNMENT", "items"))
    if (!data.is(each, "ALIAS_IDENTIFICATION") && purpose_of(data, each) == purpose &&
        !assigned_text(data, each).empty())
      return each;
  return {};
}

}  // namespace

Instance naming_of(Population& data, Instance thing) {
  for (const AttributeName attribute : AttributeNames{"items", "item"})
    if (const Instance naming = data.first_user(thing, "NAME_ASSIGNMENT", attribute)) return naming;
  const Instance title = identification_for(data, thing, Purpose::title);
  return title ? title : identification_for(data, thing, Purpose::name);
}

Instance identification_of(Population& data, Instance thing) {
  return identification_for(data, thing, Purpose::identifier);
}

std::string assigned_name(Population& data, Instance thing) {
  return assigned_text(data, naming_of(data, thing));
}

std::string assigned_identifier(Population& data, Instance thing) {
  return assigned_text(data, identification_of(data, thing));
}

std::vector<Instance> classifications_of(Population& data, Instance thing) {
  return data.users(thing, "CLASSIFICATION_ASSIGNMENT", "items");
}

std::string name_by_class(Population& data, Instance thing) {
  for (const Instance assignment : classifications_of(data, thing)) {
    const Instance assigned = data.follow(assignment, "assigned_class");
    std::string name = data.text(assigned, {"name", "id", "item_id"});
    if (name.empty())
      name = data.text(data.first_user(assigned, "ID_ATTRIBUTE", "identified_item"), "attribute_value");
    if (!name.empty()) return std::string(without_library(name));
  }
  return {};
}

}  // namespace step::product
