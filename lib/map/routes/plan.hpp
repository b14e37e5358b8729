#pragma once

#include "map/routes/parsed_mappings.hpp"

namespace step::map {

struct Plan;

// One of the MIM forms of an ARM entity.
struct Variant {
  const Entity* entity = nullptr;
  std::vector<const Form*> forms;  // several if they are inherited from several supertypes
  const Shape* mim = nullptr;
  std::size_t conditions = 0;          // its own, or more if a supertype has them too
  mutable const Plan* plan = nullptr;  // kept by Mapping::plan
};

// How one attribute of an ARM object is carried.
struct AttributePlan {
  [[nodiscard]] bool is_carried() const { return !ways.empty(); }

  const Slot* slot = nullptr;
  const AttributeEntry* entry = nullptr;  // null if no file mentions the attribute
  Route ways;
  bool is_self = false;
  bool late = false;                // writing it reads what other routes write
  bool always_stored = false;       // the MIM demands a value here, so an unset attribute gets a default
  bool supplied = false;            // an arm_fill gives it a value if the MIM has none
  std::vector<Condition> unset_if;  // the fills that write a default here
};

struct BoundFill : Fill {
  const Place* place = nullptr;
  bool late = false;  // it copies from elsewhere, perhaps from another fill
};

// An instance that every MIM file has, though it stands for no ARM object.
struct RequiredInstance {
  const Shape* shape = nullptr;
  std::vector<Guard> guards;  // the first tells it from others of its entity
};

// All the routes of an ARM object that has one variant for each of its leaf entities, bound to both schemas.
struct Plan {
  std::vector<const Variant*> variants;
  const Shape* arm = nullptr;
  const Shape* mim = nullptr;
  std::vector<Guard> guards;
  std::vector<Condition> whens;
  const Attribute* split = nullptr;
  std::vector<AttributePlan> bindings;  // one for each slot of `arm`
  const AttributePlan* self = nullptr;
  std::vector<BoundFill> fills;
  std::vector<BoundFill> arm_fills;
  std::vector<const Entity*> widen;
  std::vector<const Slot*> distinct;
  const AttributePlan* separate = nullptr;
  bool shared = false;
  bool needs_a_user = false;  // an inverse attribute forbids it to stand alone
};

}  // namespace step::map
