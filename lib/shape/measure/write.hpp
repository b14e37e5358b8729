#pragma once

#include "shape/measure/measure.hpp"

namespace step::shape {

// Sends the model with the measures as properties of its products. Those of an earlier run are replaced, or
// removed where the measure is now unknown.
void write_measures(const ShapeAssembly& assembly, const Measurement& measurement, Sink& sink);

}  // namespace step::shape
