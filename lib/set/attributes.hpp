#pragma once

#include "set/edited_file.hpp"

namespace step::set {

// Sets an attribute from text, or unsets it. A product also has 'identifier' and 'version', and its names and
// ids are changed where PLCS data assigns them. Says whether anything changed, or throws a BadValue.
bool set_attribute(EditedFile& target, Instance instance, std::string name,
                   std::optional<std::string_view> text);

}  // namespace step::set
