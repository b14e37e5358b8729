#include "draw/svg.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numbers>
#include <numeric>

#include "base/diagnostic.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "base/xml_text.hpp"
#include "draw/schematic.hpp"

namespace step::draw {
namespace {

constexpr std::size_t largest_svg = std::size_t{256} << 20;
// Of the font's size, in common sans-serif fonts.
constexpr double capital_share = 0.72;
constexpr double line_pitch = 1.4;

// Rounding hides the last bits, in which machines differ.
std::string svg_number(double value) {
  if (!std::isfinite(value)) throw Error("the drawing has a coordinate that is too large");
  return fmt::format("{:.9g}", std::abs(value) < 1e9 ? std::round(value * 1e6) / 1e6 + 0.0 : value);
}

std::string svg_point(Point point) { return svg_number(point.x) + ' ' + svg_number(point.y); }

std::string svg_transform(const PlaneTransform& transform, std::string_view attribute = "transform") {
  if (transform == PlaneTransform()) return {};
  if (transform == PlaneTransform::at(transform.origin)) {
    return fmt::format(R"x( {}="translate({})")x", attribute, svg_point(transform.origin));
  }
  return fmt::format(R"x( {}="matrix({} {} {})")x", attribute, svg_point(transform.x), svg_point(transform.y),
                     svg_point(transform.origin));
}

double degrees(double radians) { return radians * 180 / std::numbers::pi; }

std::string path_data(const Contour& path) {
  std::string data;
  const Contour::Step* start = nullptr;
  const std::vector<Contour::Step>& steps = path.steps();
  for (const Contour::Step& step : steps) {
    if (step.kind == Contour::Step::Kind::arc) {
      const Contour::Arc& arc = path.arcs()[step.arc];
      const PlaneTransform& frame = arc.frame;
      const bool is_anticlockwise = (arc.to > arc.from) == (frame.x.cross(frame.y) > 0);
      data += fmt::format("A{} {} 0 {:d} ", svg_point({frame.x.length(), frame.y.length()}),
                          svg_number(degrees(std::atan2(frame.x.y, frame.x.x))), is_anticlockwise);
    } else {
      data += step.kind == Contour::Step::Kind::move ? 'M' : 'L';
    }
    data += svg_point(step.end);
    if (step.kind == Contour::Step::Kind::move) start = &step;
    const bool ends_run = &step == &steps.back() || (&step + 1)->kind == Contour::Step::Kind::move;
    if (ends_run && coincide(step.end, start->end)) data += 'Z';
  }
  return data;
}

std::string pen_attributes(const Pen& pen, double scale) {
  std::string text =
      fmt::format(R"( stroke="#{:06x}" stroke-width="{}")", pen.colour, svg_number(pen.width / scale));
  std::vector<std::string> dashes;
  dashes.reserve(pen.dashes.size());
  for (const double dash : pen.dashes) dashes.push_back(svg_number(dash / scale));
  if (!dashes.empty()) text += fmt::format(R"( stroke-dasharray="{}")", join(dashes, " "));
  if (!pen.has_round_ends) text += R"( stroke-linecap="butt")";
  if (!pen.has_round_corners) text += R"( stroke-linejoin="miter")";
  return text;
}

// One a line, since a name may hold any other character.
std::string layer_attribute(const std::vector<std::string>& layers) {
  return layers.empty() ? "" : fmt::format(R"( data-layer="{}")", xml_text(join(layers, "\n")));
}

std::string symbolizes_attribute(const std::vector<Id>& ids) {
  std::string text;
  for (const Id id : ids) text += (text.empty() ? "" : " ") + std::to_string(id);
  return text.empty() ? "" : fmt::format(R"( data-symbolizes="{}")", text);
}

// Writes one sheet, and finds its extent on the way. `to_sheet` is always the sum of the transforms around.
class SvgPainter {
 public:
  // `patterns` numbers the definitions of fills, for all sheets.
  SvgPainter(std::map<std::string, std::size_t>& patterns, std::size_t& bytes)
      : patterns_(patterns), bytes_(bytes) {}

  void paint_content(const Placed& node, const PlaneTransform& to_sheet) {
    if (node.figures) paint(*node.figures, to_sheet);
    for (const Placed& child : node.children) paint(child, to_sheet);
  }

  std::string text;
  Box extent;

 private:
  void put(std::string_view markup) {
    bytes_ += markup.size() + 1;
    if (bytes_ > largest_svg)
      throw Error(fmt::format("the drawing would be larger than {} MiB", largest_svg >> 20));
    (text += markup) += '\n';
  }

  void paint(const Placed& node, const PlaneTransform& to_sheet) {
    std::string attributes = svg_transform(node.transform) + layer_attribute(node.layers);
    if (const Element* occurrence = node.occurrence) {
      attributes = fmt::format(R"( data-id="{}"{} data-name="{}"{})", occurrence->id(),
                               symbolizes_attribute(node.symbolizes), xml_text(occurrence->name), attributes);
    }
    if (!attributes.empty()) put("<g" + attributes + '>');
    paint_content(node, to_sheet * node.transform);
    if (!attributes.empty()) put("</g>");
  }

  void paint(const std::vector<Figure>& figures, const PlaneTransform& to_sheet) {
    for (const Figure& figure : figures) {
      if (!figure.layers.empty()) put("<g" + layer_attribute(figure.layers) + '>');
      std::visit([&](const auto& shape) { paint(shape, to_sheet); }, figure.shape);
      if (!figure.layers.empty()) put("</g>");
    }
  }

  void paint(const Inset& inset, const PlaneTransform& to_sheet) {
    put("<g" + svg_transform(inset.transform) + '>');
    paint(*inset.figures, to_sheet * inset.transform);
    put("</g>");
  }

  void paint(const Stroke& stroke, const PlaneTransform& to_sheet) {
    stroke.path.extend(extent, to_sheet, stroke.pen.width / 2);
    put(fmt::format(R"(<path d="{}"{}/>)", path_data(stroke.path),
                    pen_attributes(stroke.pen, to_sheet.scale())));
  }

  void paint(const Area& area, const PlaneTransform& to_sheet) {
    area.outline.extend(extent, to_sheet, 0);
    const std::string data = path_data(area.outline);
    const auto fill = [&](const std::string& paint) {
      put(fmt::format(R"(<path d="{}" fill="{}"/>)", data, paint));
    };
    if (area.colour) fill(fmt::format("#{:06x}", *area.colour));
    for (const Hatching& hatching : area.hatchings) fill(pattern(hatching, to_sheet.scale()));
    for (const Tiling& tiling : area.tilings) fill(pattern(tiling, to_sheet.scale()));
  }

  void paint(const Label& label, const PlaneTransform& to_sheet) {
    if (label.text.empty()) return;
    extend_by(label, to_sheet * label.frame);
    std::string attributes = fmt::format(R"({} font-size="{}" fill="#{:06x}")",
                                         svg_transform(label.frame * PlaneTransform::scaling(1, -1)),
                                         svg_number(label.height / capital_share), label.colour);
    if (label.anchor == Label::Anchor::middle) attributes += R"( text-anchor="middle")";
    if (label.anchor == Label::Anchor::end) attributes += R"( text-anchor="end")";
    if (label.spacing != 0) attributes += fmt::format(R"( letter-spacing="{}")", svg_number(label.spacing));
    if (label.letter_turn != 0)
      attributes += fmt::format(R"( rotate="{}")", svg_number(-degrees(label.letter_turn)));
    if (label.is_underlined) attributes += R"( text-decoration="underline")";
    if (label.is_overlined) attributes += R"( text-decoration="overline")";
    put(fmt::format(R"(<text xml:space="preserve"{}>{}</text>)", attributes, letters_of(label)));
  }

  // How far up each letter stands from the one before.
  static double rise_of(const Label& label) {
    const double pitch = label.height * line_pitch + label.spacing;
    return label.flow == Label::Flow::up ? pitch : label.flow == Label::Flow::down ? -pitch : 0;
  }

  static std::string letters_of(const Label& label) {
    if (label.flow == Label::Flow::right) return xml_text(label.text);
    std::vector<std::string> letters;
    for (std::string_view rest = label.text; !rest.empty();) {
      std::string letter;
      append_utf8(letter, take_character(rest));
      const double y = -rise_of(label) * static_cast<double>(letters.size());
      letters.push_back(label.flow == Label::Flow::left ? xml_text(letter)
                                                        : fmt::format(R"(<tspan x="0" y="{}">{}</tspan>)",
                                                                      svg_number(y), xml_text(letter)));
    }
    if (label.flow == Label::Flow::left) std::reverse(letters.begin(), letters.end());
    return join(letters, "");
  }

  void extend_by(const Label& label, const PlaneTransform& frame) {
    const double rise = rise_of(label) * static_cast<double>(count_characters(label.text) - 1);
    const double width = rise == 0 ? label.estimated_width() : label.height;
    const double left = label.anchor == Label::Anchor::start ? 0
                        : label.anchor == Label::Anchor::end ? -width
                                                             : -width / 2;
    const Point corner{left, std::min(rise, 0.0) - label.height / 3};
    Contour::rectangle(corner, {width, std::abs(rise) + label.height * line_pitch}).extend(extent, frame, 0);
  }

  // The cell is sheared so that dashes shift from line to line as the step says.
  std::string pattern(const Hatching& hatching, double scale) {
    const Point along = hatching.first_line.x;
    const double gap = std::abs(along.cross(hatching.step));
    const double period =
        std::accumulate(hatching.pen.dashes.begin(), hatching.pen.dashes.end(), 0.0) / scale;
    const double width = period > 0 ? period : gap;
    const Point across = period > 0 ? hatching.step * (1 / gap) : along.normal();
    const PlaneTransform cell{along, across, hatching.first_line.origin - across * (gap / 2)};
    return define({width, gap}, cell,
                  fmt::format(R"(<path d="M{}H{}" fill="none"{}/>)", svg_point({-width, gap / 2}),
                              svg_number(2 * width), pen_attributes(hatching.pen, scale)));
  }

  // A cell cuts off what reaches beyond it, so it gets its neighbours' tiles too.
  std::string pattern(const Tiling& tiling, double scale) {
    const Point size{tiling.cell.x.length(), tiling.cell.y.length()};
    const PlaneTransform axes{tiling.cell.x.unit(), tiling.cell.y.unit(), {}};
    SvgPainter tiles(patterns_, bytes_);
    for (const double column : {-1, 0, 1}) {
      for (const double row : {-1, 0, 1}) {
        tiles.paint(Inset{PlaneTransform::at({column * size.x, row * size.y}) * axes.inverse(), tiling.tile},
                    PlaneTransform::scaling(scale, scale) * axes);
      }
    }
    return define(size, PlaneTransform::at(tiling.cell.origin) * axes,
                  "<g fill=\"none\">\n" + tiles.text + "</g>");
  }

  std::string define(Point size, const PlaneTransform& cell, const std::string& content) {
    const std::string rest =
        fmt::format(R"(patternUnits="userSpaceOnUse" width="{}" height="{}"{}>{})", svg_number(size.x),
                    svg_number(size.y), svg_transform(cell, "patternTransform"), content);
    return fmt::format("url(#fill-{})", patterns_.try_emplace(rest, patterns_.size() + 1).first->second);
  }

  std::map<std::string, std::size_t>& patterns_;
  std::size_t& bytes_;
};

}  // namespace

double Label::estimated_width() const {
  constexpr double letter_share = 0.85;
  return static_cast<double>(count_characters(text)) * (height * letter_share + spacing);
}

std::string make_svg(std::span<const Sheet> sheets) {
  constexpr double margin = 5;
  std::map<std::string, std::size_t> patterns;
  std::size_t bytes = 0;
  std::string body;
  Box all;  // with y downwards
  for (const Sheet& sheet : sheets) {
    SvgPainter painter(patterns, bytes);
    painter.paint_content(sheet.content, {});
    Box box = sheet.paper;
    if (painter.extent.empty() && box.empty()) painter.extent.add({});
    if (!painter.extent.empty()) {
      for (const Point corner : {painter.extent.low, painter.extent.high})
        box.add(corner, sheet.paper.empty() ? margin : 0);
    }
    // The first sheet keeps its own coordinates, with y negated.
    const Point shift =
        all.empty() ? Point() : Point{all.low.x - box.low.x, all.high.y + margin + box.high.y};
    const PlaneTransform flip = PlaneTransform::at(shift) * PlaneTransform::scaling(1, -1);
    all.add(flip(box.low));
    all.add(flip(box.high));
    const Element& element = *sheet.content.occurrence;
    body += fmt::format("<g data-sheet=\"{}\"{} data-name=\"{}\"{}>\n{}</g>\n", element.id(),
                        symbolizes_attribute(sheet.content.symbolizes), xml_text(element.name),
                        svg_transform(flip), painter.text);
  }
  std::string definitions;
  for (const auto& [rest, number] : patterns)
    definitions += fmt::format("<pattern id=\"fill-{}\" {}</pattern>\n", number, rest);
  return fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}mm\" height=\"{1}mm\" viewBox=\"{2} {0} {1}\"\n"
      "  style=\"background:#fff\" fill=\"none\" fill-rule=\"evenodd\" stroke-linecap=\"round\" "
      "stroke-linejoin=\"round\"\n"
      "  font-family=\"Arial, Helvetica, sans-serif\">\n<title>{3}</title>\n{4}{5}</svg>\n",
      svg_number(all.size().x), svg_number(all.size().y), svg_point(all.low),
      xml_text(sheets.front().content.occurrence->name),
      definitions.empty() ? "" : "<defs>\n" + definitions + "</defs>\n", body);
}

}  // namespace step::draw
