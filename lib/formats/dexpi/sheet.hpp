#pragma once

#include <array>
#include <complex>
#include <numbers>
#include <optional>
#include <vector>

#include "base/diagnostic.hpp"

// The graphics of a diagram, with y up and angles anticlockwise in radians.
namespace step::dexpi {

using ItemNumber = std::uint32_t;
using Spot = std::complex<double>;

constexpr double full_turn = 2 * std::numbers::pi;
constexpr double from_degrees(double degrees) { return degrees * full_turn / 360; }

struct Primitive {
  enum class Kind { polyline, ellipse, text };
  enum class Fill { none, solid, hatch };

  // Scales, which a negative factor makes a mirror image. Text stays legible.
  void scale(double x, double y);

  Kind kind = Kind::polyline;
  std::vector<Spot> points;  // the corners, the centre, or where the text is
  // An ellipse is its centre + axes[0] cos t + axes[1] sin t, which any scaling keeps true.
  std::array<Spot, 2> axes{};
  std::optional<std::pair<double, double>> arc;  // t rises from the first to the second
  Fill fill = Fill::none;

  std::string text;
  double height = 0;
  double angle = 0;
  std::string alignment;  // such as LeftBottom

  std::array<double, 3> colour{};
  double width = 0;
  int line_type = 0;  // as Proteus numbers them
  std::string layer;
};

struct Symbol {
  std::string name;
  std::vector<Primitive> primitives;  // none if its form is in another file
};

struct SymbolUse {
  std::size_t symbol = 0;
  Spot at;
  double angle = 0;  // turned after it is scaled
  double x_scale = 1;
  double y_scale = 1;
};

// What is drawn for one item, or for one of its labels. Item 0 has the frame and the notes.
struct Graphic {
  ItemNumber item = 0;
  std::vector<Primitive> primitives;  // on the sheet
  std::vector<SymbolUse> uses;
  Position position;
};

struct Bounds {
  void add(Spot spot);
  [[nodiscard]] bool empty() const { return low.real() > high.real(); }
  [[nodiscard]] Spot size() const { return high - low; }

  Spot low{1e300, 1e300};
  Spot high{-1e300, -1e300};
};

struct Artwork {
  std::string name;
  std::string revision;
  double millimetres = 1;  // in the unit of all lengths; 0 if that is not known
  bool has_dark_background = false;
  Bounds extent;
  std::vector<Symbol> symbols;
  std::vector<Graphic> graphics;
};

// Turns lengths into millimetres and colours into some that show on white, and makes the extent hold all.
void fit_to_paper(Artwork& sheet, const std::string& file, Diagnostics& diagnostics);

}  // namespace step::dexpi
