#pragma once

#include "express/binding.hpp"
#include "model/graph.hpp"

namespace step::edit {

// The instances that make up one view of a part, as far as the file has them.
struct PartView {
  Instance product;
  Instance formation;
  Instance definition;
  Instance shape;       // product_definition_shape
  Instance shape_link;  // shape_definition_representation
  Instance representation;
};

// A view that a file only names, and leaves to another file to define.
struct ExternalPart {
  PartView stub;
  Instance file;  // document_file
  // The applied_document_reference that leads to the file by way of a managed document, if it is not direct.
  Instance managed_link;
  std::vector<std::string> names;  // what the file may be called, the likeliest first
};

// Reads the CAx-IF external references of one model.
class ExternalParts {
 public:
  ExternalParts(const Model& model, const express::Schema& resources);

  // Views that have neither shape nor components, and that refer to a document_file.
  std::vector<ExternalPart> stubs();
  // The view that a stub of that product id stands for: the one with the id, or else the only one that no
  // assembly uses. Nothing if there is no one such view.
  std::optional<PartView> find_view(const std::string& product_id);
  // The length unit of a representation in metres, or nothing.
  std::optional<double> length_unit(Instance representation);

  Value get(Instance instance, std::string_view attribute) { return binding_.get(instance, attribute); }
  Instance follow(Instance instance, std::string_view attribute) {
    return model_.follow(get(instance, attribute));
  }
  [[nodiscard]] const ReverseIndex& index() const { return index_; }

 private:
  bool is_a(Instance instance, std::string_view entity) { return binding_.is_a(instance, Keyword(entity)); }
  // The instances of an entity whose attribute is, or holds, `used`.
  std::vector<Instance> users_by(Instance used, std::string_view entity, std::string_view attribute);
  PartView view_of(Instance definition);
  bool is_stub(const PartView& view);
  bool is_document(Instance definition);
  std::vector<std::string> names_of(Instance file);
  void add_stubs(Instance file, std::vector<ExternalPart>& stubs);

  const Model& model_;
  express::Binding binding_;
  ReverseIndex index_;
};

}  // namespace step::edit
