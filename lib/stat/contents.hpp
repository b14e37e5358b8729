#pragma once

#include <set>
#include <string>

#include "model/header.hpp"
#include "model/id_set.hpp"

namespace step {

// What a file of product data holds. Each is counted where it is defined, however often it is used.
struct FileContents {
  std::uint64_t products = 0;
  std::uint64_t components = 0;
  std::uint64_t solids = 0;
  std::uint64_t surface_models = 0;
  std::uint64_t meshes = 0;
  std::uint64_t dimensions = 0;
  std::uint64_t tolerances = 0;
  std::uint64_t datums = 0;
  std::uint64_t annotations = 0;  // what is drawn, as opposed to what a program can read
  std::uint64_t external_files = 0;
};

// Finds those in one pass and with no schema, by the names of the entities.
class ContentCensus {
 public:
  // What an instance counts as. Of the parts of a complex one the highest decides.
  enum class Category : std::uint8_t {
    other,
    mesh_shape,
    draughting_model,
    product,
    component,
    solid,
    surface_model,
    mesh,
    triangles,
    dimension,
    tolerance,
    datum,
    drawn,
    annotation_plane,
    callout,
    document,
    document_file,
    schematic,
  };
  static Category category_of(Keyword type);

  void add_external_references(const Header& header);
  void add(Instance instance, Category category);
  [[nodiscard]] FileContents contents() const;

 private:
  FileContents counts_;
  // Annotation is drawn with triangles too, so these count only where a shape lists them.
  std::vector<Id> triangles_;
  IdSet in_mesh_shapes_;
  std::vector<Id> drawn_;
  IdSet in_callouts_;
  bool is_schematic_ = false;
};

// "AP214", "AP203 edition 2", "IFC4"; empty for a schema of no known protocol.
std::string protocol_name(const Header& header);
// The program that wrote the file, as far as the header tells.
std::string exporter_name(const Header& header);

}  // namespace step
