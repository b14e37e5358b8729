#include "classes/class_model.hpp"

#include "classes/statement_reader.hpp"

namespace step::classify {

ClassModel::ClassModel(const Model& model, const express::Schema& schema, Diagnostics& diagnostics)
    : model_(model),
      binding_(&schema),
      class_at_(model.size(), none),
      thing_at_(model.size(), none),
      id_attribute_at_(model.size(), Model::npos) {
  StatementReader(*this, diagnostics).read();
}

Value ClassModel::get(Instance instance, std::initializer_list<std::string_view> attributes) {
  if (!instance) return {};
  for (const std::string_view attribute : attributes) {
    const Value value = binding_.get(instance, attribute);
    if (!value.is(Kind::unset) && !value.is(Kind::derived)) return value.untyped();
  }
  return {};
}

std::string ClassModel::text(Instance instance, std::initializer_list<std::string_view> attributes) {
  for (const std::string_view attribute : attributes) {
    if (std::string found = get(instance, {attribute}).string(); !found.empty()) return found;
  }
  return {};
}

Instance ClassModel::follow(Instance instance, std::initializer_list<std::string_view> attributes) {
  return model_.follow(get(instance, attributes));
}

Instance ClassModel::product_of(Instance instance) {
  const Instance version = follow(instance, {"formation", "defined_version"});
  return follow(version ? version : instance, {"of_product"});
}

std::string ClassModel::name_of(Instance instance) {
  if (const Number number = class_at(instance); number != none) return statements_.classes[number].name;
  const Instance product = product_of(instance);
  std::string name = text(product ? product : instance, {"name", "relation_type", "last_name"});
  return name.empty() ? id_of(instance) : name;
}

std::string ClassModel::id_of(Instance instance) {
  if (const Number number = class_at(instance); number != none) return statements_.classes[number].id;
  const Index id_attribute = id_attribute_at_[instance.index()];
  if (id_attribute != Model::npos) return text(model_[id_attribute], {"attribute_value"});
  const Instance product = product_of(instance);
  return text(product ? product : instance, {"id"});
}

}  // namespace step::classify
