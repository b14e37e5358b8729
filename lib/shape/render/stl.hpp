#pragma once

#include "base/output.hpp"
#include "shape/render/scene.hpp"

namespace step::shape {

// Binary STL: every placed triangle, in millimetres and in the model's own axes.
void write_stl(Output& output, const Scene& scene);

}  // namespace step::shape
