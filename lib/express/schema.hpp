#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// The resolved dictionary of an EXPRESS schema (ISO 10303-11). Every pointer, span and view below belongs to
// the Schema and lives as long as it does. Nothing changes after loading, so threads may share it.
// Names keep their declared spelling; every lookup ignores case. Expressions stay text until they are run.

namespace step::express {

struct Entity;
struct DefinedType;

struct Import {
  struct Item {
    std::string_view name;
    std::string_view alias;  // after AS, or empty
  };
  std::string_view schema;
  std::span<const Item> items;  // empty for the whole schema
  bool is_use = true;           // USE FROM; otherwise REFERENCE FROM
};

struct Declaration;

// One SCHEMA ... END_SCHEMA block. A long form is one unit; a short form brings in those that it imports.
struct SchemaUnit {
  std::string_view name;
  std::string_view file;
  std::string_view file_text;  // every view of this unit's source points into it
  std::span<const Import> imports;
  std::span<const Declaration* const> declarations;  // in source order, whether or not the root takes them
  std::uint32_t index = 0;                           // in Schema::units()
};

enum class DeclarationKind : std::uint8_t { entity, type, constant, function, procedure, rule, constraint };

struct Declaration {
  DeclarationKind kind = DeclarationKind::entity;
  bool in_schema = false;  // whether the root unit has it, explicitly or implicitly
  std::string_view name;
  std::string_view upper_name;  // as Part 21 spells it
  std::string_view text;        // the whole declaration
  const SchemaUnit* unit = nullptr;
};

// A WHERE or UNIQUE rule.
struct Rule {
  std::string_view label;  // may be empty
  std::string_view text;   // the expression, or the list of attributes
};

enum class TypeKind : std::uint8_t {
  integer,
  real,
  number,
  boolean,
  logical,
  string,
  binary,
  array,
  list,
  set,
  bag,
  aggregate,  // only as a parameter, like the two generic kinds
  enumeration,
  select,
  entity,
  defined,
  generic,
  generic_entity,
};

// A bound or a width.
struct Bound {
  [[nodiscard]] bool is_expression() const { return !value && !text.empty() && text != "?"; }

  std::string_view text;              // empty if none is given
  std::optional<std::int64_t> value;  // absent for `?` and for an expression that has to be evaluated
};

// The values of an enumeration or a select, with its extensions and what it is based on merged in.
struct Choices {
  std::span<const std::string_view> own;  // as this declaration lists them
  const DefinedType* based_on = nullptr;
  bool extensible = false;
  bool generic_entity = false;

  std::span<const std::string_view> items;      // enumeration
  std::span<const Declaration* const> members;  // select: entities and types, nested selects not opened
  std::span<const Entity* const> entities;      // select, flattened
  std::span<const DefinedType* const> types;    // select, flattened: those written as TYPE(value)
  std::span<const DefinedType* const> selects;  // the nested selects that flattening opened
};

struct Type {
  TypeKind kind = TypeKind::generic;
  bool unique = false;                   // ARRAY or LIST OF UNIQUE
  bool optional_elements = false;        // ARRAY OF OPTIONAL
  bool fixed = false;                    // STRING or BINARY (width) FIXED
  const Entity* entity = nullptr;        // kind entity
  const DefinedType* defined = nullptr;  // kind defined
  const Type* element = nullptr;         // aggregates
  const Choices* choices = nullptr;      // kinds enumeration and select
  Bound lower;                           // aggregates
  Bound upper;                           // aggregates; also a width, or a REAL's precision
  std::string_view text;                 // as written; empty for a bare simple type

  // What is under any number of defined types: never of kind defined.
  [[nodiscard]] const Type& base() const;
  [[nodiscard]] bool is_aggregate() const { return kind >= TypeKind::array && kind <= TypeKind::aggregate; }
  // Whether an instance of `candidate` is a value of this type (an entity or a select, not an aggregate).
  [[nodiscard]] bool accepts(const Entity& candidate) const;
  // Whether `candidate` can stand here or inside aggregates here, at any depth.
  [[nodiscard]] bool can_refer_to(const Entity& candidate) const;
  // On one line, with names in lower case: "SET [1:?] OF product_context".
  [[nodiscard]] std::string to_string() const;
};

struct DefinedType : Declaration {
  const Type* underlying = nullptr;
  std::span<const Rule> where;
  std::uint32_t index = 0;  // dense

  [[nodiscard]] const Type& base() const { return underlying->base(); }
  // Whether this is `other`, or is defined in terms of it.
  [[nodiscard]] bool is_a(const DefinedType& other) const;
};

enum class AttributeKind : std::uint8_t { stored, derived, inverse };  // EXPRESS says explicit for stored

// An attribute as one entity declares or redeclares it.
struct Attribute {
  AttributeKind kind = AttributeKind::stored;
  bool optional = false;
  std::string_view name;  // the new one after RENAMED
  const Entity* owner = nullptr;
  const Type* type = nullptr;
  const Attribute* original = nullptr;    // the first declaration: itself unless this is a redeclaration
  std::string_view expression;            // derived
  const Attribute* inverse_of = nullptr;  // inverse: the first declaration of the attribute after FOR
  std::string_view text;

  [[nodiscard]] bool is_redeclaration() const { return original != this; }
};

// An attribute as an instance has it, after all redeclarations.
struct Slot {
  const Attribute* attribute = nullptr;  // the first declaration: its identity, first name and owner
  const Attribute* effective = nullptr;  // the most specific declaration
  std::string_view name;                 // after RENAMED
  const Type* type = nullptr;
  bool optional = false;
  bool derived = false;  // among stored attributes: a subtype derives it, and Part 21 writes `*`
};

struct Entity : Declaration {
  std::uint32_t index = 0;                    // dense, below Schema::entity_count()
  bool abstract = false;                      // by its own declaration or by a subtype constraint
  std::span<const Entity* const> supertypes;  // direct, in SUBTYPE OF order
  std::span<const Entity* const> subtypes;    // direct, those in the schema, sorted by name
  std::span<const Entity* const> lineage;     // all supertypes in Part 21 order, then itself
  std::span<const Attribute> attributes;      // all that it declares or redeclares, of every kind
  std::span<const Slot> slots;                // the values of a simple Part 21 record, in order
  std::span<const Slot> computed;             // derived and inverse attributes, inherited ones included
  std::uint32_t own_slot_count = 0;           // the last so many of `slots`: its record in a complex instance
  std::span<const Rule> where;
  std::span<const Rule> unique;
  std::string_view supertype_expression;  // inside SUPERTYPE OF ( )

  // Whether this is `other` or one of its subtypes.
  [[nodiscard]] bool is_a(const Entity& other) const {
    for (const Entity* ancestor : lineage)
      if (ancestor == &other) return true;
    return false;
  }
  [[nodiscard]] bool is_a(std::string_view entity_name) const;
  [[nodiscard]] std::span<const Slot> own_slots() const { return slots.last(own_slot_count); }
  // The position in `slots` of an attribute, by its present or first name, or as "entity.name".
  [[nodiscard]] std::optional<std::size_t> find_slot(std::string_view attribute_name) const;
  // The same search through `slots` and then `computed`.
  [[nodiscard]] const Slot* find_attribute(std::string_view attribute_name) const;
};

// The attributes of a complex instance, each with the redeclarations of all its entities applied.
struct Layout {
  struct Part {
    const Entity* entity = nullptr;
    std::span<const Slot> slots;  // the values of this entity's record
  };
  struct Place {
    std::size_t part = 0;
    std::size_t slot = 0;
  };
  std::vector<Part> parts;              // the entities asked for, in that order
  std::vector<const Entity*> entities;  // those and all their supertypes, in Part 21's order of records
  std::vector<const Entity*> leaves;    // those of which no subtype is present, in the same order
  std::vector<Slot> slots;              // of `parts` one after another, then of supertypes not among them
  std::vector<Slot> computed;

  [[nodiscard]] bool is_a(const Entity& other) const;
  // Where in `parts` an attribute is; names as for Entity::find_slot.
  [[nodiscard]] std::optional<Place> find_slot(std::string_view attribute_name) const;
};

struct Constant : Declaration {
  const Type* type = nullptr;
  std::string_view expression;
};

// A function, a procedure or a global rule.
struct Algorithm : Declaration {
  std::span<const Entity* const> entities;  // a rule's FOR list
};

struct SubtypeConstraint : Declaration {
  const Entity* entity = nullptr;
  bool abstract = false;
  std::span<const Entity* const> total_over;
  std::string_view expression;
};

// Null for none, and for a declaration of another kind.
inline const Entity* as_entity(const Declaration* declaration) {
  return declaration && declaration->kind == DeclarationKind::entity ? static_cast<const Entity*>(declaration)
                                                                     : nullptr;
}

inline const DefinedType* as_defined_type(const Declaration* declaration) {
  return declaration && declaration->kind == DeclarationKind::type
             ? static_cast<const DefinedType*>(declaration)
             : nullptr;
}

struct Dictionary;

// A root unit with all that it declares and interfaces, explicitly or implicitly. See Catalog for loading.
class Schema {
 public:
  explicit Schema(std::unique_ptr<Dictionary> dictionary);
  ~Schema();

  [[nodiscard]] std::string_view name() const { return root().name; }
  [[nodiscard]] const SchemaUnit& root() const { return *units().front(); }
  [[nodiscard]] std::span<const SchemaUnit* const> units() const;
  [[nodiscard]] bool is_built_in() const;
  [[nodiscard]] bool is_cad_core() const;
  // Whether it has only a part of the protocol that it stands in for, as cad_core and the built-in AP239 do.
  [[nodiscard]] bool is_stand_in() const;

  // Null if the schema has nothing of that name. Entities and types are also found by their short names.
  [[nodiscard]] const Declaration* find(std::string_view name) const;
  [[nodiscard]] const Entity* find_entity(std::string_view name) const;
  [[nodiscard]] const DefinedType* find_type(std::string_view name) const;
  // What `name` means inside `unit`.
  [[nodiscard]] const Declaration* find_in(const SchemaUnit& unit, std::string_view name) const;

  // In the order of their units and declarations.
  [[nodiscard]] std::span<const Entity* const> entities() const;
  [[nodiscard]] std::span<const DefinedType* const> types() const;
  [[nodiscard]] std::span<const Algorithm* const> rules() const;
  [[nodiscard]] std::span<const SubtypeConstraint* const> constraints() const;
  // The size of a table by Entity::index. It also counts what imported units declare and the root leaves out.
  [[nodiscard]] std::size_t entity_count() const;

  // Takes a lock, and computes each layout once: keep the result for each distinct list of entities.
  [[nodiscard]] const Layout& layout(std::span<const Entity* const> parts) const;
  // "did you mean ...?" among entities and types, or nothing.
  [[nodiscard]] std::string suggest(std::string_view name) const;
  // For the compiler of rules.
  [[nodiscard]] const Dictionary& dictionary() const { return *dictionary_; }

 private:
  std::unique_ptr<Dictionary> dictionary_;
};

// The long name, in upper case, for a short name such as CRTPNT; empty if it is none.
std::string_view expand_short_name(std::string_view name);

}  // namespace step::express
