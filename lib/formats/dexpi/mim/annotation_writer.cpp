#include "formats/dexpi/mim/annotation_writer.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace step::dexpi {
namespace {

// The noise of an exporter's arithmetic is no difference between two revisions.
double rounded(double number, double steps = 1e6) { return std::round(number * steps) / steps + 0.0; }
Spot rounded(Spot spot) { return {rounded(spot.real()), rounded(spot.imag())}; }

// The text has no more than its lines, without the marks for bold and the like.
std::string plain_lines(std::string text) {
  for (const std::string_view mark : {"<b>", "</b>", "<i>", "</i>", "<u>", "</u>", "\r\n"}) {
    std::string rest;
    std::size_t copied = 0;
    for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, copied)) {
      rest.append(text, copied, at - copied).append(mark[0] == '\r' ? "\n" : "");
      copied = at + mark.size();
    }
    text = rest.append(text, copied);
  }
  std::ranges::replace(text, '\r', '\n');
  std::ranges::replace(text, '\t', ' ');
  text.erase(text.find_last_not_of('\n') + 1);
  return text;
}

}  // namespace

Ref AnnotationWriter::point(Spot at) {
  return out_.add("CARTESIAN_POINT", {"", Argument::list({rounded(at.real()), rounded(at.imag())})});
}

Ref AnnotationWriter::direction(double angle) {
  return out_.shared("DIRECTION",
                     {"", Argument::list({rounded(std::cos(angle), 1e9), rounded(std::sin(angle), 1e9)})});
}

Ref AnnotationWriter::placement(Spot at, double angle) {
  const Ref origin = point(at);
  return out_.add("AXIS2_PLACEMENT_2D", {"", origin, rounded(angle) == 0 ? Argument() : direction(angle)});
}

Ref AnnotationWriter::millimetre() {
  return out_.shared_complex({{"LENGTH_UNIT"},
                              {"NAMED_UNIT", {Argument::derived()}},
                              {"SI_UNIT", {Argument::item("MILLI"), Argument::item("METRE")}}});
}

Ref AnnotationWriter::context() {
  const Ref radian = out_.shared_complex({{"NAMED_UNIT", {Argument::derived()}},
                                          {"PLANE_ANGLE_UNIT"},
                                          {"SI_UNIT", {{}, Argument::item("RADIAN")}}});
  return out_.add_complex({{"GEOMETRIC_REPRESENTATION_CONTEXT", {2}},
                           {"GLOBAL_UNIT_ASSIGNED_CONTEXT", {Argument::list({millimetre(), radian})}},
                           {"REPRESENTATION_CONTEXT", {"", "2D"}}});
}

Ref AnnotationWriter::colour(const Primitive& primitive) {
  const auto& [red, green, blue] = primitive.colour;
  return out_.shared("COLOUR_RGB", {"", rounded(red, 1e4), rounded(green, 1e4), rounded(blue, 1e4)});
}

Ref AnnotationWriter::curve_style(const Primitive& primitive) {
  // The lengths of the dashes of each line type.
  constexpr double dashes[][3] = {{}, {0.3}, {1.5}, {3}, {4, 1}, {1}, {4, 1, 1}, {2, 1}};
  constexpr double gap = 1.2;
  std::vector<Ref> patterns;
  for (const double dash : dashes[primitive.line_type])
    if (dash > 0) patterns.push_back(out_.shared("CURVE_STYLE_FONT_PATTERN", {dash, gap}));
  const Ref font = patterns.empty() ? out_.shared("PRE_DEFINED_CURVE_FONT", {"continuous"})
                                    : out_.shared("CURVE_STYLE_FONT", {"", patterns});
  const Ref width =
      out_.shared("LENGTH_MEASURE_WITH_UNIT",
                  {Argument::typed("POSITIVE_LENGTH_MEASURE", rounded(primitive.width, 1e3)), millimetre()});
  return out_.shared("CURVE_STYLE", {"", font, width, colour(primitive)});
}

Ref AnnotationWriter::styled(MimWriter::Part kind, Ref item, Ref style) {
  const Ref assignment = out_.shared("PRESENTATION_STYLE_ASSIGNMENT", {Argument::list({style})});
  return out_.add_complex({kind,
                           {"ANNOTATION_OCCURRENCE"},
                           {"DRAUGHTING_ANNOTATION_OCCURRENCE"},
                           {"GEOMETRIC_REPRESENTATION_ITEM"},
                           {"REPRESENTATION_ITEM", {""}},
                           {"STYLED_ITEM", {Argument::list({assignment}), item}}});
}

Ref AnnotationWriter::polyline(const Primitive& primitive) {
  std::vector<Spot> corners;
  for (const Spot corner : primitive.points)
    if (corners.empty() || corners.back() != rounded(corner)) corners.push_back(rounded(corner));
  if (corners.size() < 2) return {};
  std::vector<Ref> points;
  points.reserve(corners.size());
  for (const Spot corner : corners)
    points.push_back(!points.empty() && corner == corners[0] ? points[0] : point(corner));
  return out_.add("POLYLINE", {"", points});
}

// Finds the principal axes, which scaling may have turned away from the given ones.
Ref AnnotationWriter::ellipse(const Primitive& primitive) {
  const auto [u, v] = primitive.axes;
  const double skew = (u * std::conj(v)).real();
  const double shift =
      std::abs(skew) <= 1e-9 * std::norm(u) ? 0 : std::atan2(2 * skew, std::norm(u) - std::norm(v)) / 2;
  const Spot major = u * std::cos(shift) + v * std::sin(shift);
  const Spot minor = v * std::cos(shift) - u * std::sin(shift);
  const double radii[] = {rounded(std::abs(major)), rounded(std::abs(minor))};
  if (radii[0] == 0 || radii[1] == 0) return {};
  const Ref centre = placement(primitive.points[0], std::arg(major));
  const Ref whole = radii[0] == radii[1] ? out_.add("CIRCLE", {"", centre, radii[0]})
                                         : out_.add("ELLIPSE", {"", centre, radii[0], radii[1]});
  if (!primitive.arc) return whole;
  const auto [start, end] = *primitive.arc;
  const bool is_mirrored = (std::conj(major) * minor).imag() < 0;
  const auto within_turn = [](double t) {
    return rounded(t - full_turn * std::floor(t / full_turn + 1e-9), 1e9);
  };
  const double first = within_turn(is_mirrored ? shift - end : start - shift);
  const double last = within_turn(is_mirrored ? shift - start : end - shift);
  return out_.add("TRIMMED_CURVE", {"", whole, Argument::list({Argument::typed("PARAMETER_VALUE", first)}),
                                    Argument::list({Argument::typed("PARAMETER_VALUE", last)}),
                                    Argument::item("T"), Argument::item("PARAMETER")});
}

Ref AnnotationWriter::area(const Primitive& primitive, Ref boundary) {
  const Ref origin = point(0);
  const Ref fill =
      primitive.fill == Primitive::Fill::solid
          ? out_.shared("FILL_AREA_STYLE_COLOUR", {"", colour(primitive)})
          : out_.add("FILL_AREA_STYLE_HATCHING",
                     {"", curve_style(primitive),
                      out_.add("ONE_DIRECTION_REPEAT_FACTOR",
                               {"", out_.add("VECTOR", {"", direction(from_degrees(135)), 1.0})}),
                      origin, origin, rounded(from_degrees(45), 1e9)});
  const Ref region = out_.add("ANNOTATION_FILL_AREA", {"", Argument::list({boundary})});
  return styled({"ANNOTATION_FILL_AREA_OCCURRENCE", {origin}}, region,
                out_.shared("FILL_AREA_STYLE", {"", Argument::list({fill})}));
}

// ISO 10303-504 places text by its baseline only, and measures it by a capital.
void AnnotationWriter::write_text(const Primitive& primitive, std::vector<Ref>& items) {
  const double size = rounded(primitive.height) > 0 ? primitive.height : 2.5;
  const double capital = 0.7 * size;
  const double leading = 1.15 * size;
  const std::string text = plain_lines(primitive.text);
  const std::vector<std::string_view> lines = split(text, '\n');
  const std::string_view alignment = primitive.alignment;
  const double below_first = leading * (static_cast<double>(lines.size()) - 1);
  double rise = alignment.ends_with("Top")      ? -capital
                : alignment.ends_with("Center") ? (below_first - capital) / 2
                                                : below_first;
  const char* side = alignment.starts_with("Center")  ? "baseline centre"
                     : alignment.starts_with("Right") ? "baseline right"
                                                      : "baseline left";
  for (const std::string_view line : lines) {
    const Spot at = primitive.points[0] + std::polar(1.0, primitive.angle) * Spot(0, rise);
    rise -= leading;
    if (trim(line).empty()) continue;
    const Ref style = out_.shared(
        "TEXT_STYLE_WITH_BOX_CHARACTERISTICS",
        {"", out_.shared("TEXT_STYLE_FOR_DEFINED_FONT", {colour(primitive)}),
         Argument::list({Argument::typed("BOX_HEIGHT", std::max(rounded(capital), 1e-6)),
                         Argument::typed("BOX_WIDTH", 1.0), Argument::typed("BOX_SLANT_ANGLE", 0.0),
                         Argument::typed("BOX_ROTATE_ANGLE", 0.0)})});
    const Ref literal =
        out_.add("TEXT_LITERAL", {"", line, placement(at, primitive.angle), side, Argument::item("RIGHT"),
                                  out_.shared("PRE_DEFINED_TEXT_FONT", {"ISO 3098"})});
    items.push_back(styled({"ANNOTATION_TEXT_OCCURRENCE"}, literal, style));
  }
}

void AnnotationWriter::write(const Primitive& primitive, std::vector<Ref>& items) {
  const std::size_t first = items.size();
  if (primitive.kind == Primitive::Kind::text) {
    write_text(primitive, items);
  } else if (const Ref curve =
                 primitive.kind == Primitive::Kind::ellipse ? ellipse(primitive) : polyline(primitive)) {
    const bool is_closed = primitive.kind == Primitive::Kind::ellipse
                               ? !primitive.arc
                               : primitive.points.front() == primitive.points.back();
    if (primitive.fill != Primitive::Fill::none && is_closed) items.push_back(area(primitive, curve));
    items.push_back(styled({"ANNOTATION_CURVE_OCCURRENCE"}, curve, curve_style(primitive)));
  }
  for (std::size_t i = first; i < items.size() && !primitive.layer.empty(); ++i)
    layers_[primitive.layer].push_back(items[i]);
}

void AnnotationWriter::write_layers() {
  for (const auto& [name, items] : layers_) {
    const Ref layer = out_.add("PRESENTATION_LAYER_ASSIGNMENT", {name, "", items});
    if (name == "HiddenObjects") out_.add("INVISIBILITY", {Argument::list({layer})});
  }
}

}  // namespace step::dexpi
