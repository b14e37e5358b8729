#pragma once

#include "set/target.hpp"

namespace step::set {

// Sets an attribute from text, or unsets it. A product also has 'identifier' and 'version', and its names and
// ids are changed where PLCS data assigns them. Says whether anything changed, or throws a Misfit.
bool set_attribute(Target& target, Instance instance, std::string name, std::optional<std::string_view> text);

}  // namespace step::set
