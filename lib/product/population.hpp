#pragma once

#include <initializer_list>
#include <map>
#include <string>
#include <vector>

#include "express/binding.hpp"
#include "express/schema_finder.hpp"
#include "model/model.hpp"

namespace step::product {

using Names = std::initializer_list<std::string_view>;

// Throws for a kind of file, such as IFC, in which an empty answer would only mean that nothing was
// understood.
void require_product_schema(const Model& model, SchemaFinder& schemas);

// A model read through its schema. Entities and attributes go by name, and one that the schema lacks matches
// nothing, so a caller can name the ARM's and the MIM's side by side. Not for several threads.
class Population {
 public:
  // A file of another product protocol, such as AP209, is read through cad_core with a warning when its own
  // schema is not at hand.
  Population(const Model& model, SchemaFinder& schemas, Diagnostics& diagnostics);

  [[nodiscard]] const Model& model() const { return model_; }
  express::Binding& binding() { return binding_; }
  // Reports a loss at the instance.
  void warn(Instance instance, std::string message, std::string kind);
  // A remark on the file as a whole.
  void note(std::string message);

  bool is(Instance instance, std::string_view entity) { return binding_.is_a(instance, keyword(entity)); }
  bool is_any(Instance instance, Names entities);

  // Whether its entities have such a stored attribute.
  bool has(Instance instance, std::string_view attribute);
  Value get(Instance instance, std::string_view attribute) { return binding_.get(instance, attribute); }
  std::string text(Instance instance, std::string_view attribute);
  Instance follow(Instance instance, std::string_view attribute);
  // Through the first of these attributes that leads somewhere.
  Instance follow_any(Instance instance, Names attributes);
  // All that the attribute refers to, at any depth.
  std::vector<Instance> members(Instance instance, std::string_view attribute);

  // In file order, subtypes included. Geometry and topology, the bulk of a CAD file, are never listed.
  std::vector<Instance> all(Names entities);
  // All but that bulk, in groups that have the same entities, each in file order.
  [[nodiscard]] const std::vector<std::vector<Index>>& groups() const { return groups_; }
  // The instances of `entity` whose attribute refers to `used`. Each pair of names is indexed on first use.
  std::vector<Instance> users(Instance used, std::string_view entity, std::string_view attribute);
  // The first of them, or a false Instance.
  Instance first_user(Instance used, std::string_view entity, std::string_view attribute);

 private:
  using Use = std::pair<Index, Index>;  // used and user

  Keyword keyword(std::string_view name);
  void sort_by_type();
  std::span<const Use> uses_of(Instance used, std::string_view entity, std::string_view attribute);

  const Model& model_;
  Diagnostics& diagnostics_;
  express::Binding binding_;
  std::map<std::string, Keyword, std::less<>> keywords_;
  std::vector<std::vector<Index>> groups_;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<Use>> uses_;
};

}  // namespace step::product
