#pragma once

#include <string>
#include <vector>

#include "express/schema.hpp"

namespace step::map {

class Mapping;

// Something in the ARM that no route carries.
struct Gap {
  enum class Status {
    missing,   // no file mentions it
    unmapped,  // an entity, as a file says
    lost,      // an attribute, likewise
    refused,   // an attribute whose route cannot reach some of the entities that it may refer to
  };

  std::string entity;
  std::string attribute;  // empty for the whole entity
  Status status = Status::missing;
  std::string reason;
};

// The name of the ARM, without its suffix.
std::string module_of(Mapping& mapping);

// In order of entity and attribute. What a subtype only inherits is listed once, at the supertype.
std::vector<Gap> find_gaps(Mapping& mapping);

// The entities that an attribute of `entity` admits in the ARM, but that none of its routes admits in the
// MIM.
std::vector<const express::Entity*> refused_members(Mapping& mapping, const express::Entity& entity,
                                                    const express::Slot& slot);

}  // namespace step::map
