#pragma once

#include "express/population.hpp"
#include "shape/mesh.hpp"

namespace step::shape {

// The triangles of a tessellated solid, shell, set or face of AP242, in the frame of the representation that
// holds it. `millimetres` is the size of that representation's unit. Throws, naming the instance, for an
// index or a coordinate that is wrong.
std::vector<FaceMesh> read_tessellated(express::Population& data, Instance body, double millimetres);

}  // namespace step::shape
