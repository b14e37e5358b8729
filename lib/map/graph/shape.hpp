#pragma once

#include <map>
#include <string>
#include <vector>

#include "express/binding.hpp"

namespace step::map {

using express::Attribute;
using express::DefinedType;
using express::Entity;
using express::Schema;
using express::Slot;
using express::Type;
using express::TypeKind;

// The entities that make up an instance, and the attributes that it therefore has.
struct Shape {
  [[nodiscard]] bool is_a(const Entity& entity) const {
    for (const Entity* own : entities)
      if (own == &entity) return true;
    return false;
  }
  // The place in `slots` of an attribute, given by its first declaration.
  [[nodiscard]] std::optional<std::size_t> position(const Attribute* attribute) const {
    for (std::size_t i = 0; i < slots.size(); ++i)
      if (slots[i].attribute == attribute) return i;
    return std::nullopt;
  }
  [[nodiscard]] bool fits(const Type& type) const;
  [[nodiscard]] bool has_ancestor_of(const Shape& other) const;
  // The leaves as the schema spells them, joined by " + ".
  [[nodiscard]] std::string name() const;

  std::vector<const Entity*> entities;  // with all supertypes, in Part 21's order of records
  std::vector<const Entity*> leaves;
  std::vector<Slot> slots;  // in the order of writing
  std::uint32_t index = 0;  // dense within its ShapeTable
};

// Makes each shape of a schema once, so that shapes compare by address.
class ShapeTable {
 public:
  explicit ShapeTable(const Schema& schema) : schema_(schema), simple_(schema.entity_count()) {}

  [[nodiscard]] const Schema& schema() const { return schema_; }
  const Shape& of(const std::vector<const Entity*>& entities);
  const Shape& of(const Entity& entity);
  // Records that the schema does not know are left out, which may leave the empty shape.
  const Shape& of(Instance instance);
  const Shape& with(const Shape& shape, const Entity& entity);
  // Null for a name that is no entity of the schema.
  const Entity* entity(Keyword name) { return binding_.entity(name); }

 private:
  const Schema& schema_;
  std::map<std::vector<const Entity*>, Shape> by_leaves_;
  std::map<std::vector<const Entity*>, const Shape*> by_request_;
  std::vector<const Shape*> simple_;
  express::Binding binding_{&schema_};
  std::vector<const Entity*> request_;
};

// The type of the members if `type` is an aggregate, and otherwise `type`.
const Type& member_type(const Type& type);
// The least number of members that an aggregate must have.
std::size_t least_members(const Type& type);

}  // namespace step::map
