#pragma once

#include <string>

namespace step::map {

class Mapping;

// The routes of an ARM entity, inherited ones included, or of each ARM entity whose anchor is the MIM entity
// of that name. Empty if neither schema has such an entity.
std::string explain(Mapping& mapping, const std::string& name);

// "did you mean ...?" among the ARM's entities, a word that it is a type, or nothing.
std::string suggest_entity(Mapping& mapping, const std::string& name);

}  // namespace step::map
