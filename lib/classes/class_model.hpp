#pragma once

#include <initializer_list>

#include "classes/statements.hpp"
#include "express/binding.hpp"
#include "model/model.hpp"

namespace step::classify {

// How classes are marked in the protocols that have no entity for them, and what links them in CAD files.
namespace marks {
constexpr std::string_view library = "class library";
constexpr std::string_view hierarchy = "class hierarchy";
constexpr std::string_view members = "class members";
constexpr std::string_view of_product = "class of product";
constexpr std::string_view of_version = "class of version";
constexpr std::string_view of_definition = "class of definition";
}  // namespace marks

// A model seen as classes and members, at ARM or MIM level. It caches, so each thread needs its own.
class ClassModel {
 public:
  // A statement that refers to something missing is left out, with a warning.
  ClassModel(const Model& model, const express::Schema& schema, Diagnostics& diagnostics);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const express::Schema& schema() const { return *binding_.schema(); }
  [[nodiscard]] const Statements& statements() const { return statements_; }
  // None for an instance that is no class, or of which no statement makes a member.
  [[nodiscard]] Number class_at(Instance instance) const {
    return instance ? class_at_[instance.index()] : none;
  }
  [[nodiscard]] Number thing_at(Instance instance) const {
    return instance ? thing_at_[instance.index()] : none;
  }
  [[nodiscard]] Instance class_instance(Number number) const {
    return model_[statements_.classes[number].instance];
  }
  [[nodiscard]] Instance thing_instance(Number number) const {
    return model_[statements_.things[number].instance];
  }

  bool is_a(Instance instance, std::string_view entity) {
    return binding_.is_a(instance, schema().find_entity(entity));
  }
  // The first of these attributes that is set; ARM and MIM often name one differently.
  Value get(Instance instance, std::initializer_list<std::string_view> attributes);
  std::string text(Instance instance, std::initializer_list<std::string_view> attributes);
  Instance follow(Instance instance, std::initializer_list<std::string_view> attributes);
  // The product of a version, or of a view or definition; otherwise a false Instance.
  Instance product_of(Instance instance);

  // What people call an instance, and its identifier. A version goes by those of its product.
  std::string name_of(Instance instance);
  std::string id_of(Instance instance);

 private:
  friend class StatementReader;

  const Model& model_;
  express::Binding binding_;
  Statements statements_;
  // By index.
  std::vector<Number> class_at_;
  std::vector<Number> thing_at_;
  std::vector<Index> id_attribute_at_;
};

}  // namespace step::classify
