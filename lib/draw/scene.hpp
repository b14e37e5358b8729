#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>

#include "draw/plane.hpp"
#include "model/token.hpp"

// What is to be painted, with nothing of STEP left in it but instance numbers.

namespace step::draw {

using Rgb = std::uint32_t;  // 0xRRGGBB
constexpr Rgb black = 0x000000;
constexpr Rgb white = 0xFFFFFF;

// Its measures are those on the sheet, however the symbol is scaled.
struct Pen {
  Rgb colour = black;
  double width = 0.25;
  std::vector<double> dashes{};  // drawn and left out in turn
  bool has_round_ends = true;
  bool has_round_corners = true;
};

struct Figure;
// Shared between all the places where a symbol stands.
using DrawnFigures = std::shared_ptr<const std::vector<Figure>>;

struct Stroke {
  Contour path;
  Pen pen;
};

struct Hatching {
  Pen pen;
  PlaneTransform first_line;  // which runs along its x axis
  Point step;                 // to the next line
};

struct Tiling {
  PlaneTransform cell;  // its axes lead to the next tiles
  DrawnFigures tile;    // drawn at the cell's origin
};

struct Area {
  Contour outline;
  std::optional<Rgb> colour;
  std::vector<Hatching> hatchings{};
  std::vector<Tiling> tilings{};
};

struct Label {
  enum class Anchor { start, middle, end };
  enum class Flow { right, left, up, down };

  std::string text;
  PlaneTransform frame;  // of the baseline
  double height = 2.5;   // of a capital
  Rgb colour = black;
  Anchor anchor = Anchor::start;
  Flow flow = Flow::right;
  double spacing = 0;
  double letter_turn = 0;  // in radians
  bool is_underlined = false;
  bool is_overlined = false;

  // About that of a wide sans-serif font.
  [[nodiscard]] double estimated_width() const;
};

struct Inset {
  PlaneTransform transform;
  DrawnFigures figures;
};

struct Figure {
  std::variant<Stroke, Area, Label, Inset> shape;
  std::vector<std::string> layers{};
};

struct Element;

// A sheet, an occurrence in its place, or a form that one of those borrows from a definition.
struct Placed {
  const Element* occurrence = nullptr;  // or the sheet; null for a borrowed form
  const Element* definition = nullptr;  // that gives an occurrence its form
  std::vector<Id> symbolizes;
  PlaneTransform transform;
  DrawnFigures figures;
  std::vector<std::string> layers;
  std::vector<Placed> children;
};

struct Sheet {
  Placed content;
  Box paper;  // empty if the file gives no size
};

}  // namespace step::draw
