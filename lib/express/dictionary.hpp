#pragma once

#include <deque>
#include <map>
#include <mutex>

#include "base/diagnostic.hpp"
#include "express/arena.hpp"
#include "express/names.hpp"
#include "express/schema.hpp"

// What is behind a Schema. The parser fills it with declarations that hold names; the resolver links them.

namespace step::express {

struct EntityNode : Entity {
  std::span<const std::string_view> supertype_names;
  const Type* as_type = nullptr;  // made when something refers to the entity
  std::uint32_t first_link = 0;   // its entries in Dictionary::attribute_links
  std::uint32_t end_link = 0;
};

struct TypeNode : DefinedType {
  Choices* choices = nullptr;
  std::string_view based_on_name;
  const Type* as_type = nullptr;
};

struct AlgorithmNode : Algorithm {
  std::span<const std::string_view> entity_names;
};

struct ConstraintNode : SubtypeConstraint {
  std::string_view entity_name;
  std::span<const std::string_view> total_over_names;
};

// One name of a declaration: its own, or one given with AS.
struct BoundName {
  std::string_view name;
  Declaration* declaration = nullptr;
  std::uint32_t next = 0;  // the next binding of the same name
};

// A set of positions in Dictionary::bindings.
class BindingSet {
 public:
  void resize(std::size_t count) { words_.resize(count / 64 + 1); }
  [[nodiscard]] bool contains(std::size_t binding) const {
    return (words_[binding / 64] >> binding % 64 & 1) != 0;
  }
  void add(std::size_t binding) { words_[binding / 64] |= std::uint64_t{1} << binding % 64; }
  // Adds what is in both sets, and tells whether anything was new.
  bool add_common(const BindingSet& a, const BindingSet& b) {
    std::uint64_t added = 0;
    for (std::size_t i = 0; i < words_.size(); ++i) {
      added |= a.words_[i] & b.words_[i] & ~words_[i];
      words_[i] |= a.words_[i] & b.words_[i];
    }
    return added != 0;
  }

 private:
  std::vector<std::uint64_t> words_;
};

struct UnitNode : SchemaUnit {
  bool built_in = false;
  std::vector<const UnitNode*> sources;  // for each import; null if it was not found
  BindingSet exported;                   // what it declares or USEs
  BindingSet visible;                    // that, and what it REFERENCEs
};

// A type, or an entity, that is declared inside a function or a rule and is known only there.
struct LocalDeclaration {
  Declaration* declaration = nullptr;
  std::string_view scope;
};

struct TypeLink {
  const Type** place = nullptr;
  std::string_view name;
  const SchemaUnit* unit = nullptr;
};

// The names in SELF\entity.attribute, or after the FOR of an inverse.
struct AttributeLink {
  std::uint32_t position = 0;  // in Entity::attributes
  bool is_inverse_target = false;
  std::string_view entity;
  std::string_view attribute;
};

struct Dictionary {
  static constexpr std::size_t most_units = 4096;
  static constexpr std::size_t most_supertypes = 256;  // of one entity, direct or not
  static constexpr std::size_t deepest_type = 256;     // of types that are defined in terms of each other
  static constexpr std::size_t most_faults = 1000;

  // What `name` means in `unit`. Local declarations count if `name` is a view into their scope.
  [[nodiscard]] Declaration* find(const SchemaUnit& unit, std::string_view name) const;
  // The same, or else any declaration of that name: interfacing brings in more than it makes visible.
  [[nodiscard]] Declaration* find_anywhere(const SchemaUnit& unit, std::string_view name) const;
  // A hint for a name that does not resolve in `unit`.
  [[nodiscard]] std::string suggest(const SchemaUnit& unit, std::string_view name) const;
  [[nodiscard]] bool has_unit(const SchemaUnit& unit) const { return units[unit.index] == &unit; }
  // Whether `name` is that of a loaded unit, give or take the suffix _lf.
  [[nodiscard]] bool is_unit_name(std::string_view name) const;

  void add_fault(Diagnostic fault);
  void add_error(const SchemaUnit& unit, std::string_view where, std::string message, std::string hint = {});
  void add_warning(const SchemaUnit& unit, std::string_view where, std::string message,
                   std::string hint = {});

  Arena arena;
  std::deque<std::string> texts;  // the names and contents of files
  std::deque<UnitNode> parsed_units;
  std::vector<const SchemaUnit*> units;  // the root, and those that it reaches
  NameMap<UnitNode*> units_by_name;
  std::vector<Diagnostic> faults;

  // Of every unit in `units`.
  std::vector<EntityNode*> all_entities;
  std::vector<TypeNode*> all_types;
  std::vector<AlgorithmNode*> all_rules;
  std::vector<ConstraintNode*> all_constraints;
  std::vector<LocalDeclaration> locals;
  std::vector<BoundName> bindings{1};  // position 0 ends a chain
  NameMap<std::uint32_t> first_binding;

  std::vector<TypeLink> type_links;
  std::vector<AttributeLink> attribute_links;

  // Those that are in the schema.
  std::vector<const Entity*> entities;
  std::vector<const DefinedType*> types;
  std::vector<const Algorithm*> rules;
  std::vector<const SubtypeConstraint*> constraints;

  std::mutex layout_mutex;
  std::map<std::vector<const Entity*>, Layout> layouts;
};

// While a schema loads, what its public pointers reach is still being written.
inline EntityNode& node_of(const Entity& entity) {
  return static_cast<EntityNode&>(const_cast<Entity&>(entity));
}
inline TypeNode& node_of(const DefinedType& type) {
  return static_cast<TypeNode&>(const_cast<DefinedType&>(type));
}
inline UnitNode& node_of(const SchemaUnit& unit) {
  return static_cast<UnitNode&>(const_cast<SchemaUnit&>(unit));
}

inline std::string_view without_lf(std::string_view name) {
  return name.size() > 3 && same_name(name.substr(name.size() - 3), "_lf") ? name.substr(0, name.size() - 3)
                                                                           : name;
}

}  // namespace step::express
