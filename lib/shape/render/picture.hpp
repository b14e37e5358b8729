#pragma once

#include "shape/render/png.hpp"
#include "shape/render/view.hpp"

namespace step::shape {

// A shaded parallel projection on white, framed to fit. `facing` is as Viewpoint gives it.
Picture draw_picture(const Scene& scene, const Transform& facing, PictureSize size);

}  // namespace step::shape
