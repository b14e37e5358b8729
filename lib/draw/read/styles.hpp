#pragma once

#include <array>

#include "draw/read/geometry.hpp"
#include "draw/scene.hpp"

namespace step::draw {

// The style of each kind that applies to an item; any may be a false Instance.
struct Style {
  Instance curve;
  Instance fill;
  Instance text;
  Instance point;
  Instance colour;  // that a symbol gives to all inside it

  [[nodiscard]] std::array<Id, 5> key() const {
    return {curve.id(), fill.id(), text.id(), point.id(), colour.id()};
  }
};

// Reads the styles of ISO 10303-46. One that it does not know gets a warning and the plainest look.
class Styles {
 public:
  Styles(DrawingFile& file, Geometry& geometry) : file_(file), geometry_(geometry) {}

  // That of a styled item in `holder`, with `outer` for the kinds that it says nothing of.
  Style of(Instance styled_item, Instance holder, Style outer);

  Rgb colour(Instance instance, const Style& style);
  Pen pen(Instance curve_style, const Style& style);
  // `origin` is where the fill's pattern starts.
  Hatching hatching(Instance instance, Point origin, const Style& style);
  // Sets all of the label that its style decides.
  void apply(Label& label, const Style& style);
  Figure marker(Point place, const Style& style);

 private:
  void take(Instance assignment, Style& style, bool may_nest);
  std::optional<double> size(Instance owner, AttributeName attribute);
  std::vector<double> dashes(Instance font);
  void apply_box(Label& label, Instance text_style);

  DrawingFile& file_;
  Geometry& geometry_;
};

}  // namespace step::draw
