#pragma once

#include "diff/diff.hpp"

namespace step::diff {

// Lines such as "radius: 5. -> 6.". Of a long list, or one of references, they give only the members that
// differ.
std::vector<std::string> describe_change(const Difference& difference, const AttributeChange& change);

}  // namespace step::diff
