#pragma once

#include "map/routes/path.hpp"

namespace step::map {

// What is known of the value that a step starts from.
struct Scope {
  const Shape* shape = nullptr;         // entities that it certainly has
  std::vector<const Shape*> preferred;  // parts of `shape` in which to look for a name first
  const Type* type = nullptr;           // as declared, if it was reached through an attribute
};

// Looks up the names in paths. A fault throws Error, without a place.
class Binder {
 public:
  // `objects` is the ARM that `:Entity` refers to in a path over the MIM, and null for a path over the ARM.
  Binder(Shapes& shapes, const Schema* objects) : shapes_(shapes), objects_(objects) {}

  // Returns the scope at the end of the path.
  Scope bind(Path& path, Scope scope);
  void bind(std::vector<Guard>& guards, Scope& scope);
  // Where only some alternatives of a test fit the schema, the others are dropped if `lenient` is set.
  void bind(Condition& condition, const Scope& scope);

  [[nodiscard]] const Entity& entity(const std::string& name) const;
  // `name` may be qualified, as "entity.name".
  [[nodiscard]] const Slot& slot(const Scope& scope, const std::string& name) const;

  bool lenient = false;

 private:
  Scope bind(Hop& hop, const Scope& from);
  void bind(Guard& guard, Scope& scope);
  void bind(std::vector<Path>& alternatives, const Scope& scope, std::span<const Datum> constants);
  void bind_members(Hop& hop) const;
  [[nodiscard]] std::vector<const Slot*> slots_named(std::span<const Slot> slots,
                                                     const std::string& name) const;

  Shapes& shapes_;
  const Schema* objects_;
};

// Whether a value of this type can be an instance.
bool admits_instances(const Type& type);

}  // namespace step::map
