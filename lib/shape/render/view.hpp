#pragma once

#include <string_view>

#include "shape/render/scene.hpp"

namespace step::shape {

// Where the viewer stands, in degrees: round to the right from the front, and above the horizon.
struct Viewpoint {
  double turn = 0;
  double height = 0;

  // "iso", "front", "top" and the like, or "30,20". Throws for anything else.
  static Viewpoint parse(std::string_view text);
  // Turns a model so that x goes to the right, y up and z to the viewer.
  [[nodiscard]] Transform facing(UpAxis up) const;
};

struct PictureSize {
  int width = 1024;
  int height = 768;

  // "800x600", or "256" for a square. Throws for anything else.
  static PictureSize parse(std::string_view text);
};

}  // namespace step::shape
