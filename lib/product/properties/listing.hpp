#pragma once

#include <functional>

#include "product/identity.hpp"
#include "product/properties/property.hpp"

namespace step::product {

// Gives a row for each value of each property and material, in file order.
void list_properties(Population& data, const PropertyOptions& options,
                     const std::function<void(const PropertyRow&)>& take);

}  // namespace step::product
