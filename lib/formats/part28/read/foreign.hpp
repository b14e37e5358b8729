#pragma once

#include <optional>
#include <string_view>

#include "base/diagnostic.hpp"

namespace step::part28 {

// Says what kind of XML has this root, unless it can be Part 28. `tag` is its whole start tag.
std::optional<Error> name_foreign_xml(std::string_view root, std::string_view tag);

}  // namespace step::part28
