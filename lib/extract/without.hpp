#pragma once

#include "product/identity.hpp"

namespace step::extract {

// The model less some components, each given as a product, a version or a view, which goes wherever it is
// used, or as one usage. A part that is then used nowhere goes too, and all else stays. Says what it left
// out.
Model without_components(product::Population& data, std::span<const Instance> unwanted,
                         SchemaFinder& schemas);

}  // namespace step::extract
