#pragma once

#include "express/known_name.hpp"
#include "express/schema_finder.hpp"
#include "express/type_table.hpp"

namespace step::express {

// The instances of a model, read by the names of their entities and attributes. A name that the schema lacks
// matches nothing, so a caller can give the ARM's and the MIM's side by side. Outside an ARM, an instance
// that the schema does not know is read through cad_core, since all protocols share those entities. A false
// Instance is of no entity and has no values. Not for several threads.
class Population {
 public:
  // `schema` may be null.
  Population(const Model& model, const Schema* schema, SchemaFinder& schemas, Diagnostics& diagnostics);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const Schema* schema() const { return types_.schema(); }
  Diagnostics& diagnostics() { return diagnostics_; }
  // Reports a loss at the instance.
  void warn(Instance instance, std::string message, std::string kind, std::string hint = {});
  // A remark on the file as a whole.
  void note(std::string message);

  // Subtypes count.
  bool is(Instance instance, EntityName entity);
  bool is(Instance instance, EntityNames entities);
  // Whether any of its entities is known.
  bool is_known(Instance instance) { return !type_of(instance).parts.empty(); }
  // Whether its entities have such a stored attribute; "entity.attribute" picks one of two of a name.
  bool has(Instance instance, AttributeName attribute) { return place_of(instance, attribute).exists; }

  Value get(Instance instance, AttributeName attribute);
  // Empty for the placeholders of PLCS.
  std::string text(Instance instance, AttributeName attribute);
  Instance follow(Instance instance, AttributeName name) { return model_.follow(get(instance, name)); }
  // Of these attributes, the first that is set, that is not blank, and that leads somewhere.
  Value get(Instance instance, AttributeNames attributes);
  std::string text(Instance instance, AttributeNames attributes);
  Instance follow(Instance instance, AttributeNames attributes);
  // Nothing unless it is finite.
  std::optional<double> number(Instance instance, AttributeName attribute);
  // All that the attribute refers to, at any depth.
  std::vector<Instance> members(Instance instance, AttributeName attribute);

  TypeTable& types() { return types_; }
  // As TypeTable::group, made on first use.
  const std::vector<std::vector<Index>>& groups();
  // In file order.
  std::vector<Instance> all(EntityNames entities);
  // The instances of `entity` whose attribute refers to `used`. Each pair of names is indexed on first use.
  std::vector<Instance> users(Instance used, EntityName entity, AttributeName attribute);
  Instance first_user(Instance used, EntityName entity, AttributeName attribute);

 private:
  struct Place {
    std::uint64_t attribute = 0;
    bool exists = false;
    Keyword record;  // in a complex instance
    std::size_t position = 0;
  };
  struct KnownType {
    const Schema* schema = nullptr;
    std::vector<const Entity*> parts;
    std::vector<Keyword> records;         // of those parts
    std::vector<std::uint64_t> entities;  // hashes of their names and of their supertypes'
    std::vector<Place> places;            // of the attributes asked for so far
  };
  using Use = std::pair<Index, Index>;  // used and user

  KnownType& type_of(Instance instance);
  const Schema* schema_for(Instance instance);
  Place place_of(Instance instance, AttributeName attribute);
  std::span<const Use> uses_of(Instance used, EntityName entity, AttributeName attribute);

  const Model& model_;
  SchemaFinder& schemas_;
  Diagnostics& diagnostics_;
  TypeTable types_;
  std::vector<KnownType> known_;  // by the number of the type
  std::vector<std::vector<Index>> groups_;
  std::map<std::pair<std::uint64_t, std::uint64_t>, std::vector<Use>> uses_;
  PositionCursor position_of_;
};

}  // namespace step::express
