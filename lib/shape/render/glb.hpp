#pragma once

#include "base/output.hpp"
#include "shape/render/scene.hpp"

namespace step::shape {

// Binary glTF 2.0, which is in metres with y up. The points of a part are written once, however often and in
// whatever colours it is used.
void write_glb(Output& output, const Scene& scene, UpAxis up);

}  // namespace step::shape
