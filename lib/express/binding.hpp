#pragma once

#include <map>

#include "express/schema.hpp"
#include "model/batch.hpp"

namespace step::express {

// Finds the entities and attributes behind the keywords of a stream. It caches what it looks up, so each
// thread needs its own. Without a schema it knows no entity.
class Binding {
 public:
  explicit Binding(const Schema* schema) : schema_(schema) {}

  [[nodiscard]] const Schema* schema() const { return schema_; }

  // Null if the schema has no such entity or type.
  const Entity* entity(Keyword name) { return declared(name).entity; }
  const DefinedType* type(Keyword name) { return declared(name).type; }
  // For a complex instance: the layout of the parts that the schema knows, in the order of its records.
  const Layout& layout(Instance instance);

  // What the values of one of the instance's records are; empty if the schema does not know its entity. The
  // file may have more or fewer values.
  std::span<const Slot> slots(Instance instance, Record record);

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
