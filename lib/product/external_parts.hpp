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
  Instance file;  // a document_file, or in AP203 a document
  // The applied_document_reference that leads to the file by way of a managed document, if it is not direct.
  Instance managed_link;
  std::vector<std::string> names;  // what the file may be called, the likeliest first
};

// Reads the references of one model to the files of its parts: those of the CAx-IF, and AP203's documents.
class ExternalParts {
 public:
  explicit ExternalParts(Population& data) : data_(data) {}

  // Views that have neither shape nor components, and that refer to a file.
  std::vector<ExternalPart> stubs();
  // All that name a file, each with what it may be called.
  std::vector<std::pair<Instance, std::vector<std::string>>> files();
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

// Names the parts that are in other STEP files, and so are missing from an answer. `is_wanted` gets the view
// of a stub, or an instance that has an edition 3 reference.
void warn_of_external_parts(Population& data, const std::function<bool(Instance)>& is_wanted = {});

}  // namespace step::product
