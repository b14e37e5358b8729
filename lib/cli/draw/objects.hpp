#pragma once

#include "draw/page.hpp"
#include "product/population.hpp"

namespace step {

// Gathers what step-classify, step-props and step-tree would say of these instances, and of all that is
// related to them.
draw::Objects describe_objects(product::Population& data, const std::set<Id>& ids, Diagnostics& diagnostics);

}  // namespace step
