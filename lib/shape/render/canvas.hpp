#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "shape/render/png.hpp"
#include "shape/render/point3.hpp"
#include "shape/render/scene.hpp"

namespace step::shape {

// In samples: x to the right, y down, z towards the viewer. The normal has y up.
struct ScreenVertex {
  Point3 point;
  Point3 normal;
};

// Some rows of a picture, at several samples to a pixel. All triangles are drawn before any line.
class Canvas {
 public:
  // `first_row` and `rows` count pixels, and `line_width` samples.
  Canvas(int width, int first_row, int rows, int samples_per_pixel, double line_width);

  // Whether anything between these heights can show.
  [[nodiscard]] bool reaches(double low_y, double high_y) const { return high_y >= top_ && low_y <= bottom_; }
  void fill(std::array<const ScreenVertex*, 3> corners, const Finish& finish);
  // A `strength` below 1 lets the surface show through the line.
  void stroke(Point3 from, Point3 to, const Colour& colour, double strength);
  void develop(Picture& picture) const;

 private:
  using Rgb = std::array<std::uint8_t, 3>;
  static constexpr float far_away = -1e30F;
  // The nearest surface of one kind.
  struct Layer {
    float depth = far_away;
    Rgb colour{255, 255, 255};
    std::uint8_t opacity = 0;
  };
  struct Sample {
    Layer solid;
    float lowest = far_away;  // how deep the solid surface may lie within a sample from here
    float bulge = 0;          // by how much its triangle may miss it, if it is curved
    Rgb ink{};
    std::uint8_t ink_strength : 7 = 0;
    bool is_ink_behind_glass : 1 = false;
  };

  static Rgb shade(const Colour& colour, Point3 normal);
  [[nodiscard]] std::size_t index_of(int x, int y) const { return std::size_t(y - top_) * width_ + x; }
  [[nodiscard]] bool is_in_sight(Point3 point) const;
  void dab(Point3 point, Rgb ink, double strength);
  [[nodiscard]] Rgb colour_at(std::size_t index) const;

  int samples_per_pixel_;
  int first_row_;
  int rows_;
  double line_width_;
  int width_;
  // With a margin, since a line just outside the rows reaches into them.
  int top_;
  int bottom_;
  std::vector<Sample> samples_;
  // These two are empty until they are needed.
  std::vector<Layer> glass_;
  std::vector<Layer> highlights_;
};

}  // namespace step::shape
