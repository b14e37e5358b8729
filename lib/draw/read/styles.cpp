#include "draw/read/styles.hpp"

#include <algorithm>
#include <numbers>

#include "base/text.hpp"

namespace step::draw {
namespace {

std::optional<Rgb> named_colour(std::string_view name) {
  static const std::map<std::string_view, Rgb> colours{
      {"black", black},      {"blue", 0x0000FF}, {"cyan", 0x00FFFF}, {"green", 0x00FF00},
      {"magenta", 0xFF00FF}, {"red", 0xFF0000},  {"white", white},   {"yellow", 0xFFFF00}};
  const auto found = colours.find(name);
  return found == colours.end() ? std::nullopt : std::optional(found->second);
}

// In millimetres.
const std::vector<double>* named_dashes(std::string_view name) {
  static const std::map<std::string_view, std::vector<double>> fonts{
      {"continuous", {}},
      {"dashed", {4, 1.5}},
      {"dotted", {1, 1}},
      {"chain", {7, 1, 1, 1}},
      {"chain double dash", {7, 1, 1, 1, 1, 1}}};
  const auto found = fonts.find(name);
  return found == fonts.end() ? nullptr : &found->second;
}

// Around the origin, and two across.
Contour marker_outline(std::string_view name) {
  if (name == "dot" || name == "ring" || name == "circle") return Contour::circle({}, 1);
  if (name == "square") return Contour::rectangle({-1, -1}, {2, 2});
  if (name == "triangle") return Contour::through({{0, 1}, {-0.866, -0.5}, {0.866, -0.5}, {0, 1}});
  Contour rays;
  for (int eighth = 0; eighth < 4; ++eighth) {
    if (name == (eighth % 2 == 0 ? "x" : "plus")) continue;
    const Point tip{std::cos(eighth * std::numbers::pi / 4), std::sin(eighth * std::numbers::pi / 4)};
    rays.lift();
    rays.add(Contour::through({tip, tip * -1}));
  }
  return rays;
}

}  // namespace

Style Styles::of(Instance styled_item, Instance holder, Style outer) {
  // Of several, the later has the last word: that for this very context, then a general one, then any.
  const auto rank = [&](Instance assignment) {
    const Instance context = file_.follow(assignment, "style_context");
    return context == holder ? 2 : context ? 0 : 1;
  };
  std::vector<Instance> assignments = file_.members(styled_item, "styles");
  std::stable_sort(assignments.begin(), assignments.end(),
                   [&](Instance a, Instance b) { return rank(a) < rank(b); });
  for (const Instance assignment : assignments) take(assignment, outer, true);
  return outer;
}

void Styles::take(Instance assignment, Style& style, bool may_nest) {
  for (const Instance each : file_.members(assignment, "styles")) {
    if (file_.is(each, "curve_style")) {
      style.curve = each;
    } else if (file_.is(each, "fill_area_style")) {
      style.fill = each;
    } else if (file_.is(each, "text_style")) {
      style.text = each;
    } else if (file_.is(each, "point_style")) {
      style.point = each;
    } else if (file_.is(each, "symbol_style")) {
      const Instance inner = file_.follow(each, "style_of_symbol");
      if (file_.is(inner, "symbol_colour")) style.colour = file_.follow(inner, "colour_of_symbol");
      if (may_nest) take(file_.follow(inner, "style_of_symbol"), style, false);
    } else {
      file_.warn_once(each, "is no style of a schematic, and is ignored");
    }
  }
}

Rgb Styles::colour(Instance instance, const Style& style) {
  if (style.colour) instance = style.colour;
  if (!instance) return black;
  if (file_.is(instance, "colour_rgb")) {
    Rgb mixed = 0;
    for (const AttributeName channel : AttributeNames{"red", "green", "blue"}) {
      mixed =
          mixed << 8 | std::lround(255 * std::clamp(file_.number(instance, channel).value_or(0), 0.0, 1.0));
    }
    return mixed;
  }
  if (file_.is(instance, "background_colour")) return white;
  const std::optional<Rgb> named = named_colour(to_lower(file_.text(instance, "name")));
  if (!named) file_.warn_once(instance, "is an unknown colour, and is drawn black");
  return named.value_or(black);
}

std::optional<double> Styles::size(Instance owner, AttributeName attribute) {
  if (const std::optional<double> bare = file_.number(owner, attribute)) return geometry_.length(*bare);
  const Instance measure = file_.follow(owner, attribute);
  const std::optional<double> value = file_.number(measure, "value_component");
  if (!value) return std::nullopt;
  const double millimetres = *value * file_.units.of(file_.follow(measure, "unit_component")).factor * 1000;
  return std::isfinite(millimetres) ? std::optional(millimetres) : std::nullopt;
}

Pen Styles::pen(Instance curve_style, const Style& style) {
  Pen pen{.colour = colour(file_.follow(curve_style, "curve_colour"), style)};
  if (const std::optional<double> width = size(curve_style, "curve_width"); width > 0) pen.width = *width;
  Instance font = file_.follow(curve_style, "curve_font");
  double scaling = 1;
  if (file_.is(font, "curve_style_font_and_scaling")) {
    scaling = file_.number(font, "curve_font_scaling").value_or(1);
    font = file_.follow(font, "curve_font");
  }
  pen.dashes = dashes(font);
  for (double& dash : pen.dashes) dash = std::abs(dash * scaling);
  // Round ends would eat into the gaps.
  const Value ends = file_.get(curve_style, "curve_ends");
  pen.has_round_ends = ends.is(Kind::enumeration) ? ends.text() == "ROUNDED" : pen.dashes.empty();
  pen.has_round_corners = file_.get(curve_style, "curve_corners").text() != "SQUARED";
  return pen;
}

std::vector<double> Styles::dashes(Instance font) {
  std::vector<double> lengths;
  for (const Instance pattern : file_.members(font, "pattern_list")) {
    lengths.push_back(geometry_.length(pattern, "visible_segment_length"));
    lengths.push_back(geometry_.length(pattern, "invisible_segment_length"));
  }
  if (!font || !lengths.empty()) return lengths;
  const std::string name = file_.text(font, {"item_id", "name"});
  if (const std::vector<double>* named = named_dashes(to_lower(name))) return *named;
  file_.warn_once(font, "is an unknown line font, and is drawn continuous");
  return {};
}

Hatching Styles::hatching(Instance instance, Point origin, const Style& style) {
  const double angle = geometry_.angle(geometry_.number(instance, "hatch_line_angle"));
  const Point along{std::cos(angle), std::sin(angle)};
  const Point on_line = geometry_.point(geometry_.follow(instance, "point_of_reference_hatch_line"));
  const Point start = geometry_.point(geometry_.follow(instance, "pattern_start"));
  const Instance repeat = geometry_.follow(instance, "start_of_next_hatch_line");
  const Point step = geometry_.vector(geometry_.follow(repeat, "repeat_factor"));
  if (!(std::abs(along.cross(step)) > 1e-6)) throw Undrawable{instance, "has no gap between its lines"};
  return {pen(file_.follow(instance, "hatch_line_appearance"), style),
          PlaneTransform::at(origin + on_line + along * along.dot(start - on_line), along), step};
}

void Styles::apply(Label& label, const Style& style) {
  const Instance glyphs = file_.follow(style.text, "character_appearance");
  Instance ink = file_.follow(glyphs, "text_colour");
  for (const AttributeName attribute : AttributeNames{"stroke_style", "outline_style"}) {
    if (!ink) ink = file_.follow(file_.follow(glyphs, attribute), "curve_colour");
  }
  label.colour = colour(ink, style);
  apply_box(label, style.text);
  const Value spacing = file_.get(style.text, "character_spacing");
  label.spacing = spacing.type().name() == "RATIO_MEASURE"
                      ? label.height * spacing.untyped().number().value_or(0)
                      : size(style.text, "character_spacing").value_or(0);
  if (const Instance mirror = file_.follow(style.text, "mirror_placement")) {
    const PlaneTransform axis = geometry_.frame(mirror);
    label.frame = axis * PlaneTransform::scaling(1, -1) * axis.inverse() * label.frame;
  }
}

void Styles::apply_box(Label& label, Instance text_style) {
  double width = 0;
  double slant = 0;
  for (const Value characteristic : file_.get(text_style, "characteristics")) {
    const std::string_view name = characteristic.type().name();
    const double value = characteristic.untyped().number().value_or(0);
    if (!std::isfinite(value)) continue;
    if (name == "BOX_HEIGHT" && value > 0) label.height = geometry_.length(value);
    if (name == "BOX_WIDTH") width = value;
    if (name == "BOX_SLANT_ANGLE") slant = geometry_.angle(value);
    if (name == "BOX_ROTATE_ANGLE") label.letter_turn = geometry_.angle(value);
  }
  // Writers give the width as a factor, or as a length like the height. The one that distorts less is meant.
  double stretch = 1;
  if (width > 0) {
    const double as_length = geometry_.length(width) / label.height;
    stretch = std::abs(std::log(width)) <= std::abs(std::log(as_length)) ? width : as_length;
  }
  label.frame = label.frame * PlaneTransform{{stretch, 0}, {std::tan(slant), 1}, {}};
}

Figure Styles::marker(Point place, const Style& style) {
  constexpr double usual_size = 2;
  const Instance named = file_.follow(style.point, "marker");
  const std::string name =
      to_lower(named ? file_.text(named, "name") : file_.get(style.point, "marker").untyped().text());
  const double radius = size(style.point, "marker_size").value_or(usual_size) / 2;
  const Rgb ink = colour(file_.follow(style.point, "marker_colour"), style);
  Contour outline;
  outline.add(marker_outline(name), PlaneTransform::at(place, {radius, 0}));
  if (name == "dot") return {Area{std::move(outline), ink}};
  return {Stroke{std::move(outline), {.colour = ink}}};
}

}  // namespace step::draw
