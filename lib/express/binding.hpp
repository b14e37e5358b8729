#pragma once

#include <map>

#include "express/schema.hpp"
#include "model/batch.hpp"

namespace step::express {

// Reads instances through a schema: their entities, and their attributes by name. It caches what it looks up,
// so each thread needs its own. Without a schema it knows no entity.
class Binding {
 public:
  explicit Binding(const Schema* schema) : schema_(schema) {}

  [[nodiscard]] const Schema* schema() const { return schema_; }

  // Null if the schema has no such entity or type.
  const Entity* entity(Keyword name) { return declared(name).entity; }
  const DefinedType* type(Keyword name) { return declared(name).type; }
  // For a complex instance: the layout of the parts that the schema knows, in the order of its records.
  const Layout& layout(Instance instance);

  // Whether the instance, or any of its parts, is of that entity or of a subtype. False for a false Instance.
  bool is_a(Instance instance, const Entity* wanted);
  // By name, which also matches a record of that name that the schema does not know.
  bool is_a(Instance instance, Keyword wanted);

  // What the values of one of the instance's records are; empty if the schema does not know its entity. The
  // file may have more or fewer values.
  std::span<const Slot> slots(Instance instance, Record record);

  // The value of a stored attribute, named as for Entity::find_slot; unset if the instance has none.
  Value get(Instance instance, std::string_view attribute);
  // The same without comparing names.
  Value get(Instance instance, const Attribute& attribute);

 private:
  struct Declared {
    bool looked_up = false;
    const Entity* entity = nullptr;
    const DefinedType* type = nullptr;
  };

  const Declared& declared(Keyword name) {
    Declared& entry = declared_[name];
    if (!entry.looked_up) entry = look_up(name);
    return entry;
  }
  [[nodiscard]] Declared look_up(Keyword name) const;

  const Schema* schema_;
  KeywordMap<Declared> declared_;
  std::map<std::vector<const Entity*>, const Layout*> layouts_;
  std::vector<const Entity*> parts_;
};

// The name of an attribute among `slots` for reports and JSON: in lower case, and "entity.name" where two
// clash.
std::string attribute_label(std::span<const Slot> slots, std::size_t index);

}  // namespace step::express
