#pragma once

#include "express/schema_finder.hpp"
#include "model/model.hpp"

namespace step::edit {

// Merges equal instances that serve as mere values: points, directions and placements inside geometry, units,
// and the parts of styles. One that anything else refers to, such as a style or a layer, has an identity and
// stays. Of each group the first remains, under its number.
void dedupe(const Model& model, SchemaFinder& schemas, Sink& sink, Diagnostics& diagnostics);

}  // namespace step::edit
