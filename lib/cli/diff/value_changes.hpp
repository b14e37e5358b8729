#pragma once

#include "diff/diff.hpp"

namespace step {

// Lines such as "radius: 5. -> 6.". Of a long list, or one of references, they give only the members that
// differ.
std::vector<std::string> describe_change(const diff::Difference& difference,
                                         const diff::AttributeChange& change);

}  // namespace step
