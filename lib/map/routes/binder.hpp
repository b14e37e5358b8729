#pragma once

#include "map/routes/path.hpp"

namespace step::map {

// What is known of the value that a step starts from.
struct BindingScope {
  const Shape* shape = nullptr;         // entities that it certainly has
  std::vector<const Shape*> preferred;  // parts of `shape` in which to look for a name first
  const Type* type = nullptr;           // as declared, if it was reached through an attribute
};

// Looks up the names in paths. A fault throws Error, without a place.
class Binder {
 public:
  // `objects` is the ARM that `:Entity` refers to in a path over the MIM, and null for a path over the ARM.
  Binder(ShapeTable& shapes, const Schema* objects) : shapes_(shapes), objects_(objects) {}

  // Returns the scope at the end of the path.
  BindingScope bind(Path& path, BindingScope scope);
  void bind(std::vector<Guard>& guards, BindingScope& scope);
  // Where only some alternatives of a test fit the schema, the others are dropped if `lenient` is set.
  void bind(Condition& condition, const BindingScope& scope);

  [[nodiscard]] const Entity& entity(const std::string& name) const;
  // `name` may be qualified, as "entity.name".
  [[nodiscard]] const Slot& slot(const BindingScope& scope, const std::string& name) const;

  bool lenient = false;

 private:
  BindingScope bind(Hop& hop, const BindingScope& from);
  void bind(Guard& guard, BindingScope& scope);
  void bind(std::vector<Path>& alternatives, const BindingScope& scope, std::span<const NodeValue> constants);
  void bind_members(Hop& hop) const;
  [[nodiscard]] std::vector<const Slot*> slots_named(std::span<const Slot> slots,
                                                     const std::string& name) const;

  ShapeTable& shapes_;
  const Schema* objects_;
};

// Whether a value of this type can be an instance.
bool admits_instances(const Type& type);

}  // namespace step::map
