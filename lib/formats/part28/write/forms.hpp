#pragma once

#include <map>
#include <unordered_map>

#include "express/binding.hpp"
#include "formats/part28/write/pending_text.hpp"

// The tags for entities and types, worked out once, so that writing an instance is little more than copying.

namespace step::part28 {

struct Tags {
  Tags() = default;
  explicit Tags(const std::string& name) : start('<' + name), end("</" + name + '>') {}

  std::string start;  // without its '>', so that attributes can follow
  std::string end;
};

struct TypeForm {
  const express::Type* base = nullptr;
  Tags wrapper;                      // empty where a value names its own element
  const TypeForm* member = nullptr;  // of an aggregate, below all of its unnamed levels
  std::size_t levels = 0;            // of an aggregate: 2 for LIST OF LIST OF REAL
  std::string aggregate_attributes;  // ifcXML's cType
};

struct SlotForm {
  const express::Slot* slot;
  Tags tags;
  const TypeForm* type;
  Kind left_out;  // the value that needs no accessor
};

struct RecordForm {
  const express::Entity* entity = nullptr;
  Tags tags;
  std::vector<SlotForm> slots;
};

struct ComplexForm {
  struct Part {
    std::size_t record;  // its place in the Part 21 instance
    RecordForm form;
  };

  std::string attributes;
  std::vector<Part> parts;  // supertypes first
};

// Fills as it is used, so each thread needs its own.
class Forms {
 public:
  Forms(const express::Schema* schema, const ElementNames& names) : binding_(schema), names_(names) {}

  // Each is null for what the schema does not have.
  const RecordForm* simple(Keyword entity);
  const ComplexForm* complex(Instance instance);
  const TypeForm* defined(Keyword type);

  express::Binding& binding() { return binding_; }

 private:
  const TypeForm& form_of(const express::Type& type);
  void fill(TypeForm& form, const express::Type& base, const std::string& wrapper);
  RecordForm record_form(const express::Entity& entity, std::span<const express::Slot> slots);

  express::Binding binding_;
  ElementNames names_;
  KeywordMap<std::unique_ptr<RecordForm>> simple_;
  KeywordMap<std::unique_ptr<TypeForm>> defined_;
  std::map<const express::Layout*, ComplexForm> complex_;
  std::unordered_map<const express::Type*, TypeForm> types_;
};

}  // namespace step::part28
