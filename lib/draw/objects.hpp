#pragma once

#include "draw/page.hpp"
#include "product/identity.hpp"

namespace step::draw {

// Gathers what step-classify, step-props and step-tree would say of these instances, and of all that is
// related to them.
Objects describe_objects(product::Population& data, const std::set<Id>& ids);

}  // namespace step::draw
