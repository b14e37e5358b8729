#pragma once

#include "express/population.hpp"

namespace step::edit {

// Merges equal instances that serve as mere values: points, directions and placements inside geometry, units,
// and the parts of styles. One that anything else refers to, such as a style or a layer, has an identity and
// stays. Of each group the first remains, under its number.
void dedupe(express::Population& data, Sink& sink);

}  // namespace step::edit
