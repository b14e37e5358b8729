#pragma once

#include "product/identity.hpp"

namespace step::product {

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
  explicit ExternalParts(Population& data) : data_(data) {}

  // Views that have neither shape nor components, and that refer to a document_file.
  std::vector<ExternalPart> stubs();
  // The view that a stub of that product id stands for: the one with the id, or else the only one that no
  // assembly uses. Nothing if there is no one such view.
  std::optional<PartView> find_view(const std::string& product_id);

 private:
  PartView view_of(Instance definition);
  bool is_stub(const PartView& view);
  bool is_document(Instance definition);
  std::vector<std::string> names_of(Instance file);
  void add_stubs(Instance file, std::vector<ExternalPart>& stubs);

  Population& data_;
};

}  // namespace step::product
