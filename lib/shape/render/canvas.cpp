#include "shape/render/canvas.hpp"

#include <algorithm>
#include <cmath>

namespace step::shape {
namespace {

// In samples. Of two faces in one plane the first drawn shows, where rounding would mottle them.
constexpr float same_depth = 0.05F;
constexpr double steepest_slope = 6;
constexpr double greatest_sag = 2;
constexpr int full_ink = 127;
constexpr int hidden_highlight_opacity = 110;

// Samples lie at whole coordinates. A span holds its start and not its end, so neighbours share no sample.
int first_sample_from(double coordinate, int low, int high) {
  return static_cast<int>(
      std::clamp(std::ceil(coordinate), static_cast<double>(low), static_cast<double>(high)));
}

// Both triangles at an edge compute this from the same numbers, which leaves no gap between them.
double crossing_of(const Point3& upper, const Point3& lower, int y) {
  return upper.x + (lower.x - upper.x) * ((y - upper.y) / (lower.y - upper.y));
}

// How far a curved surface lies from the straight side between two of its points.
double sag_between(const ScreenVertex& a, const ScreenVertex& b) {
  const Point3 turn = b.normal.unit() - a.normal.unit(), way = b.point - a.point;
  return std::abs(turn.x * way.x - turn.y * way.y + turn.z * way.z) / 8;
}

std::uint8_t to_byte(double share) {
  return static_cast<std::uint8_t>(std::lround(std::min(share, 1.0) * 255));
}

void blend_into(std::array<std::uint8_t, 3>& below, const std::array<std::uint8_t, 3>& above, int opacity) {
  for (std::size_t i = 0; i < 3; ++i)
    below[i] = (above[i] * opacity + below[i] * (255 - opacity) + 127) / 255;
}

}  // namespace

Canvas::Canvas(int width, int first_row, int rows, int samples_per_pixel, double line_width)
    : samples_per_pixel_(samples_per_pixel),
      first_row_(first_row),
      rows_(rows),
      line_width_(line_width),
      width_(width * samples_per_pixel),
      top_(first_row * samples_per_pixel - static_cast<int>(line_width) - 3),
      bottom_((first_row + rows) * samples_per_pixel + static_cast<int>(line_width) + 3),
      samples_(index_of(0, bottom_)) {}

// The lights move with the viewer: the main one from the upper left, so that the three sides of a box differ,
// and one at the eye. The sheen gives black parts their form, and white ones stay darker than the background.
Canvas::Rgb Canvas::shade(const Colour& colour, Point3 normal) {
  const double size = std::sqrt(normal.x * normal.x + normal.y * normal.y + normal.z * normal.z);
  const double scale = size > 0 ? 1 / size : 0;
  const double main = std::max(0.0, (-0.48 * normal.x + 0.58 * normal.y + 0.66 * normal.z) * scale);
  const double light = 0.46 + 0.34 * main + 0.18 * std::abs(normal.z) * scale;
  double gloss = std::max(0.0, (-0.2 * normal.x + 0.36 * normal.y + 0.91 * normal.z) * scale);
  for (int i = 0; i < 5; ++i) gloss *= gloss;
  const double sheen = 0.17 * main * main + 0.04 + 0.22 * gloss;
  const double brightest = std::max({colour.red, colour.green, colour.blue});
  const double added = sheen * (1 - 0.85 * brightest);
  return {to_byte(colour.red * light + added), to_byte(colour.green * light + added),
          to_byte(colour.blue * light + added)};
}

void Canvas::fill(std::array<const ScreenVertex*, 3> corners, const Finish& finish) {
  const auto order = [&](std::size_t i) {
    if (corners[i]->point.y > corners[i + 1]->point.y) std::swap(corners[i], corners[i + 1]);
  };
  order(0), order(1), order(0);
  const ScreenVertex &a = *corners[0], &b = *corners[1], &c = *corners[2];
  const int first_y = first_sample_from(a.point.y, top_, bottom_);
  const int end_y = first_sample_from(c.point.y, top_, bottom_);
  if (first_y >= end_y) return;
  const Point3 ab = b.point - a.point, ac = c.point - a.point;
  const double area = ab.x * ac.y - ab.y * ac.x;
  if (std::abs(area) < 1e-12) return;

  const double depth_by_x = (ab.z * ac.y - ac.z * ab.y) / area,
               depth_by_y = (ac.z * ab.x - ab.z * ac.x) / area;
  const double slope = std::min(std::abs(depth_by_x) + std::abs(depth_by_y), steepest_slope);
  // The back of a face is lit like its front, since open shells and badly oriented faces show it.
  const Point3 sum = a.normal + b.normal + c.normal;
  const double side = -depth_by_x * sum.x + depth_by_y * sum.y + sum.z < 0 ? -1 : 1;
  const Point3 normal = a.normal * side, turn_b = b.normal * side - normal, turn_c = c.normal * side - normal;
  const Point3 normal_by_x = (turn_b * ac.y - turn_c * ab.y) * (1 / area);
  const Point3 normal_by_y = (turn_c * ab.x - turn_b * ac.x) * (1 / area);
  const bool is_flat = turn_b.dot(turn_b) + turn_c.dot(turn_c) < 1e-8;
  const Rgb flat_colour = is_flat ? shade(finish.colour, normal) : Rgb{};

  // Two bodies with a curved surface in common are meshed differently, and would mottle each other too.
  const auto bulge = static_cast<float>(
      is_flat ? 0
              : std::min(std::max({sag_between(a, b), sag_between(b, c), sag_between(a, c)}), greatest_sag) *
                    (1.5 + slope));

  const std::uint8_t opacity = to_byte(1 - finish.colour.transparency);
  const bool is_glass = opacity < 255;
  if (is_glass) glass_.resize(samples_.size());
  if (finish.is_highlight) highlights_.resize(samples_.size());

  for (int y = first_y; y < end_y; ++y) {
    const double long_side = crossing_of(a.point, c.point, y);
    const double short_side =
        y < b.point.y ? crossing_of(a.point, b.point, y) : crossing_of(b.point, c.point, y);
    const int end_x = first_sample_from(std::max(long_side, short_side), 0, width_);
    for (int x = first_sample_from(std::min(long_side, short_side), 0, width_); x < end_x; ++x) {
      const double dx = x - a.point.x, dy = y - a.point.y;
      const auto depth = static_cast<float>(a.point.z + depth_by_x * dx + depth_by_y * dy);
      const std::size_t index = index_of(x, y);
      Layer& layer = is_glass ? glass_[index] : samples_[index].solid;
      const float other_bulge = is_glass ? 0 : samples_[index].bulge;
      const float doubt = bulge > 0 && other_bulge > 0 ? std::max(bulge, other_bulge) : 0;
      const bool is_nearest = depth > layer.depth + same_depth + doubt;
      const bool is_nearest_highlight = finish.is_highlight && depth > highlights_[index].depth + same_depth;
      if (!is_nearest && !is_nearest_highlight) continue;
      const Layer drawn{
          depth, is_flat ? flat_colour : shade(finish.colour, normal + normal_by_x * dx + normal_by_y * dy),
          opacity};
      if (is_nearest) layer = drawn;
      if (is_nearest && !is_glass) {
        samples_[index].lowest = static_cast<float>(depth - slope);
        samples_[index].bulge = bulge;
      }
      if (is_nearest_highlight) highlights_[index] = drawn;
    }
  }
}

// Only the middle of a line is tested. Testing its whole width would need a tolerance so wide that the edges
// behind a thin sheet came through.
bool Canvas::is_in_sight(Point3 point) const {
  const int left = static_cast<int>(std::floor(point.x)), top = static_cast<int>(std::floor(point.y));
  if (left < 0 || left + 1 >= width_ || top < top_ || top + 1 >= bottom_) return false;
  const Sample* upper = &samples_[index_of(left, top)];
  const Sample* lower = upper + width_;
  return point.z + 2 * same_depth >=
         std::min({upper[0].lowest, upper[1].lowest, lower[0].lowest, lower[1].lowest});
}

void Canvas::dab(Point3 point, Rgb ink, double strength) {
  const double radius = line_width_ / 2 + 0.5;
  const bool is_behind_glass =
      !glass_.empty() &&
      glass_[index_of(static_cast<int>(point.x), static_cast<int>(std::floor(point.y)))].depth >
          point.z + steepest_slope;
  const int end_x = first_sample_from(point.x + radius, 0, width_);
  const int end_y = first_sample_from(point.y + radius, top_, bottom_);
  for (int y = first_sample_from(point.y - radius, top_, bottom_); y < end_y; ++y) {
    for (int x = first_sample_from(point.x - radius, 0, width_); x < end_x; ++x) {
      const double distance = std::sqrt((x - point.x) * (x - point.x) + (y - point.y) * (y - point.y));
      const int cover = static_cast<int>(std::min(radius - distance, 1.0) * strength * full_ink);
      Sample& sample = samples_[index_of(x, y)];
      if (cover <= sample.ink_strength) continue;
      sample.ink = ink;
      sample.ink_strength = cover;
      sample.is_ink_behind_glass = is_behind_glass;
    }
  }
}

void Canvas::stroke(Point3 from, Point3 to, const Colour& colour, double strength) {
  if (!reaches(std::min(from.y, to.y), std::max(from.y, to.y))) return;
  const Rgb ink{to_byte(colour.red), to_byte(colour.green), to_byte(colour.blue)};
  const Point3 way = to - from;
  const int steps = static_cast<int>(std::hypot(way.x, way.y) / 0.7) + 1;
  for (int step = 0; step <= steps; ++step) {
    const Point3 point = from + way * (static_cast<double>(step) / steps);
    if (is_in_sight(point)) dab(point, ink, strength);
  }
}

Canvas::Rgb Canvas::colour_at(std::size_t index) const {
  const Sample& sample = samples_[index];
  Rgb colour = sample.solid.colour;
  const int ink_opacity = sample.ink_strength * 255 / full_ink;
  if (!highlights_.empty() && highlights_[index].opacity > 0 &&
      highlights_[index].depth + same_depth < sample.solid.depth)
    blend_into(colour, highlights_[index].colour, hidden_highlight_opacity);
  if (sample.is_ink_behind_glass) blend_into(colour, sample.ink, ink_opacity);
  if (!glass_.empty() && glass_[index].depth > sample.solid.depth + same_depth)
    blend_into(colour, glass_[index].colour, glass_[index].opacity);
  if (ink_opacity > 0 && !sample.is_ink_behind_glass) blend_into(colour, sample.ink, ink_opacity);
  return colour;
}

void Canvas::develop(Picture& picture) const {
  const int count = samples_per_pixel_ * samples_per_pixel_;
  std::uint8_t* pixel = &picture.pixels[std::size_t{3} * first_row_ * picture.width];
  for (int row = first_row_; row < first_row_ + rows_; ++row) {
    for (int column = 0; column < picture.width; ++column) {
      std::array<int, 3> sum{};
      for (int y = row * samples_per_pixel_; y < (row + 1) * samples_per_pixel_; ++y) {
        for (int x = column * samples_per_pixel_; x < (column + 1) * samples_per_pixel_; ++x) {
          const Rgb colour = colour_at(index_of(x, y));
          for (std::size_t i = 0; i < 3; ++i) sum[i] += colour[i];
        }
      }
      for (const int channel : sum) *pixel++ = (channel + count / 2) / count;
    }
  }
}

}  // namespace step::shape
