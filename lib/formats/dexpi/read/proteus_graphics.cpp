// The curves, texts and symbols of Proteus XML.

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "formats/dexpi/read/readers.hpp"

namespace step::dexpi {
namespace {

double number_at(xml_node element, const char* name, double otherwise = 0) {
  return drawing_number(attribute_text(element, name), element, otherwise);
}

Spot spot_at(xml_node element) { return {number_at(element, "X"), number_at(element, "Y")}; }

// 0 for a unit that no sheet is measured in.
double millimetres_in(std::string_view unit) {
  constexpr std::pair<std::string_view, double> units[] = {
      {"", 1},         {"mm", 1},          {"millimetre", 1}, {"millimeter", 1},
      {"cm", 10},      {"centimetre", 10}, {"m", 1000},       {"metre", 1000},
      {"meter", 1000}, {"in", 25.4},       {"inch", 25.4},    {"ft", 304.8},
      {"foot", 304.8}};
  for (const auto& [name, length] : units)
    if (equal_ignoring_case(unit, name)) return length;
  return 0;
}

int line_type_named(std::string_view name) {
  constexpr std::string_view names[] = {"solid",
                                        "dotted",
                                        "dashed",
                                        "longdash",
                                        "longdashshortdash",
                                        "shortdash",
                                        "longdashshortdashshortdash",
                                        "dashshortdash"};
  std::string bare = to_lower(name);
  std::erase_if(bare, [](char c) { return !is_letter(c) && !is_digit(c); });
  for (int type = 0; type < std::ssize(names); ++type)
    if (bare == names[type] || bare == std::to_string(type)) return type;
  return 0;
}

class ProteusGraphics {
 public:
  explicit ProteusGraphics(PlantReading& reading) : reading_(reading), sheet_(reading.plant.sheet) {
    for (ItemNumber item = 0; item < reading.elements.size(); ++item)
      items_.emplace(reading.elements[item].internal_object(), item);
  }

  void read() {
    const xml_node root = reading_.document.root();
    const xml_node information = root.child("PlantInformation");
    const std::string_view unit = attribute_text(information, "Units");
    sheet_.millimetres =
        millimetres_in(unit.empty() ? attribute_text(information.child("UnitsOfMeasure"), "Distance") : unit);
    is_plant_engineer_ = reading_.plant.exporter.starts_with("PlantEngineer");
    mirrors_y_ =
        reading_.plant.exporter.starts_with("Comos") || reading_.plant.exporter.starts_with("AutoCAD");
    turns_about_axis_ =
        reading_.plant.exporter.starts_with("P&ID Toolbox") || reading_.plant.exporter.starts_with("pnb");
    read_paper(root.child("Drawing"));
    for (const xml_node catalogue : root.children("ShapeCatalogue")) read_catalogue(catalogue);
    read_graphic(root, 0);
  }

 private:
  void read_paper(xml_node drawing) {
    sheet_.name = attribute_text(drawing, "Name");
    sheet_.revision = attribute_text(drawing, "Revision");
    try {
      Primitive background;
      read_style(drawing, background);
      sheet_.has_dark_background = drawing.child("Presentation") && std::ranges::max(background.colour) < 0.3;
      for (const xml_node corner : drawing.child("Extent").children()) sheet_.extent.add(spot_at(corner));
    } catch (const BadNumber&) {
      // The content tells the size of the sheet.
      sheet_.extent = {};
    }
  }

  void read_catalogue(xml_node catalogue) {
    const double own_unit =
        catalogue.attribute("Units") ? millimetres_in(attribute_text(catalogue, "Units")) : 0;
    for (const xml_node entry : catalogue.children()) {
      const std::string_view name = attribute_text(entry, "ComponentName");
      if (name.empty() || !symbols_.try_emplace(name, sheet_.symbols.size()).second) continue;
      Symbol symbol{std::string(name), {}};
      read_form(entry, symbol.primitives);
      for (Primitive& each : symbol.primitives)
        if (own_unit > 0 && sheet_.millimetres > 0)
          each.scale(own_unit / sheet_.millimetres, own_unit / sheet_.millimetres);
      has_forms_ = has_forms_ || !symbol.primitives.empty();
      sheet_.symbols.push_back(std::move(symbol));
    }
  }

  void read_form(xml_node entry, std::vector<Primitive>& primitives) {
    for (const xml_node child : entry.children())
      if (!read_primitive(child, {}, primitives)) read_form(child, primitives);
  }

  void read_graphic(xml_node element, ItemNumber item) {
    if (const auto own = items_.find(element.internal_object()); own != items_.end()) item = own->second;
    Graphic graphic{.item = item, .position = reading_.document.position(element)};
    std::vector<xml_node> inner;
    for (const xml_node child : element.children()) {
      const std::string_view name = child.name();
      if (read_primitive(child, item, graphic.primitives)) continue;
      if (name == "Drawing" || is_proteus_annotation(name) || items_.contains(child.internal_object()))
        inner.push_back(child);
    }
    read_use(element, graphic);
    if (!graphic.primitives.empty() || !graphic.uses.empty()) sheet_.graphics.push_back(std::move(graphic));
    for (const xml_node child : inner) read_graphic(child, item);
  }

  void read_use(xml_node element, Graphic& graphic) {
    const xml_node position = element.child("Position");
    const std::string_view name = attribute_text(element, "ComponentName");
    const auto symbol = symbols_.find(name);
    if (!position || name.empty()) return;
    if (symbol == symbols_.end()) {
      if (graphic.primitives.empty()) ++reading_.plant.losses["symbols that the catalogue lacks"];
      return;
    }
    // An empty entry among full ones is meant to show nothing, as for a tee. Otherwise the forms are in
    // another file.
    if (sheet_.symbols[symbol->second].primitives.empty() && (has_forms_ || !graphic.primitives.empty()))
      return;
    try {
      const xml_node scale = element.child("Scale");
      const bool is_mirrored = number_at(position.child("Axis"), "Z") < 0;
      const double angle = std::arg(spot_at(position.child("Reference")));
      const auto factor = [&](const char* axis) {
        return number_at(scale, axis) == 0 ? 1 : number_at(scale, axis);
      };
      graphic.uses.push_back({symbol->second, spot_at(position.child("Location")),
                              is_mirrored && turns_about_axis_ ? -angle : angle,
                              is_mirrored && !mirrors_y_ ? -factor("X") : factor("X"),
                              is_mirrored && mirrors_y_ ? -factor("Y") : factor("Y")});
    } catch (const BadNumber& bad) {
      bad.report(reading_);
    }
  }

  // False for an element of any other kind. Text in the catalogue has no `item`.
  bool read_primitive(xml_node element, std::optional<ItemNumber> item, std::vector<Primitive>& primitives) {
    const std::string_view name = element.name();
    try {
      if (name == "Line" || name == "PolyLine" || name == "CenterLine" || name == "Shape") {
        Primitive line = styled(element, Primitive::Kind::polyline);
        for (const xml_node corner : element.children("Coordinate")) line.points.push_back(spot_at(corner));
        if (name == "Shape" && !line.points.empty()) line.points.push_back(line.points.front());
        if (std::ranges::adjacent_find(line.points, std::not_equal_to()) != line.points.end())
          primitives.push_back(std::move(line));
      } else if (name == "Circle" || name == "Ellipse") {
        primitives.push_back(read_ellipse(element));
      } else if (name == "TrimmedCurve" && (element.child("Circle") || element.child("Ellipse"))) {
        primitives.push_back(read_arc(element));
      } else if (name == "Text") {
        if (Primitive text = read_text(element, item); !trim(text.text).empty())
          primitives.push_back(std::move(text));
      } else if (name == "CompositeCurve") {
        read_form(element, primitives);
      } else if (name == "BsplineCurve" || name == "TrimmedCurve") {
        ++reading_.plant.losses["splines"];
      } else {
        return false;
      }
    } catch (const BadNumber& bad) {
      bad.report(reading_);
    }
    return true;
  }

  void read_style(xml_node element, Primitive& primitive) const {
    const xml_node style = element.child("Presentation");
    primitive.colour = {number_at(style, "R"), number_at(style, "G"), number_at(style, "B")};
    const double most = std::ranges::max(primitive.colour) > 1 ? 255 : 1;
    for (double& part : primitive.colour) part = std::clamp(part / most, 0.0, 1.0);
    const std::string_view weight = attribute_text(style, "LineWeight");
    const std::size_t unit = std::min(weight.find_first_not_of("0123456789.,eE+- "), weight.size());
    primitive.width = drawing_number(trim(weight.substr(0, unit)), style);
    if (unit < weight.size() && sheet_.millimetres > 0)
      primitive.width *= millimetres_in(weight.substr(unit)) / sheet_.millimetres;
    primitive.line_type = line_type_named(attribute_text(style, "LineType"));
    primitive.layer = attribute_text(style, "Layer");
  }

  [[nodiscard]] Primitive styled(xml_node element, Primitive::Kind kind) const {
    const std::string_view fill = attribute_text(element, "Filled");
    Primitive primitive{.kind = kind,
                        .fill = fill == "Solid"   ? Primitive::Fill::solid
                                : fill == "Hatch" ? Primitive::Fill::hatch
                                                  : Primitive::Fill::none};
    read_style(element, primitive);
    return primitive;
  }

  // PlantEngineer gives whole axes, and all others half.
  [[nodiscard]] Primitive read_ellipse(xml_node element) const {
    Primitive ellipse = styled(element, Primitive::Kind::ellipse);
    const xml_node position = element.child("Position");
    const Spot heading = std::polar(1.0, std::arg(spot_at(position.child("Reference"))));
    const auto radius = [&](const char* axis) {
      return element.attribute("Radius") ? number_at(element, "Radius")
                                         : number_at(element, axis) / (is_plant_engineer_ ? 2 : 1);
    };
    ellipse.points = {spot_at(position.child("Location"))};
    ellipse.axes = {heading * radius("PrimaryAxis"), heading * Spot(0, radius("SecondaryAxis"))};
    return ellipse;
  }

  // PlantEngineer does not say which way an arc runs. Where it would be most of a circle, it means a shallow
  // dome.
  [[nodiscard]] Primitive read_arc(xml_node element) const {
    Primitive arc =
        read_ellipse(element.child("Circle") ? element.child("Circle") : element.child("Ellipse"));
    double start = number_at(element, "StartAngle");
    double end = number_at(element, "EndAngle", 360);
    constexpr double widest_dome = 135;
    if (is_plant_engineer_ && end < start && start - end < widest_dome) std::swap(start, end);
    const double sweep = std::fmod(std::fmod(end - start, 360) + 360, 360);
    if (sweep > 0) arc.arc = {from_degrees(start), from_degrees(start + sweep)};
    return arc;
  }

  Primitive read_text(xml_node element, std::optional<ItemNumber> item) {
    Primitive text = styled(element, Primitive::Kind::text);
    const xml_node position = element.child("Position");
    text.points = {spot_at(position.child("Location"))};
    text.height = number_at(element, "Height");
    text.alignment = attribute_text(element, "Justification");
    // The Reference either repeats the angle or is not turned.
    const double angle = from_degrees(
        number_at(element, "TextAngle", drawing_number(trim(element.child_value("TextAngle")), element)));
    text.angle = angle != 0 ? angle : std::arg(spot_at(position.child("Reference")));
    text.text = element.attribute("String").value();
    for (const xml_node line : element.children("String"))
      text.text += fmt::format("{}{}", text.text.empty() ? "" : "\n",
                               line.attribute("Value").as_string(line.child_value()));
    if (!text.text.empty() || !item) return text;
    const auto named = reading_.by_id.find(attribute_text(element, "ItemID"));
    text.text = filled_in(attribute_text(element, "DependantAttribute"),
                          named == reading_.by_id.end() ? *item : named->second);
    return text;
  }

  // A template is the name of an attribute, or text with such names in brackets.
  [[nodiscard]] std::string filled_in(std::string_view pattern, ItemNumber item) const {
    const auto value_of = [&](std::string_view name) {
      const std::string own(attribute_text(reading_.elements[item], std::string(name).c_str()));
      return own.empty() ? reading_.plant.items[item].text_of(plain_attribute_name(name)) : own;
    };
    if (pattern.find('[') == std::string_view::npos) return value_of(pattern);
    std::string text;
    for (const std::string_view piece : split(pattern, '[')) {
      const std::size_t close = piece.find(']');
      if (close != std::string_view::npos) text += value_of(piece.substr(0, close));
      text += piece.substr(close + 1);
    }
    return text;
  }

  PlantReading& reading_;
  Artwork& sheet_;
  std::unordered_map<const void*, ItemNumber> items_;  // by element
  std::unordered_map<std::string_view, std::size_t> symbols_;
  bool has_forms_ = false;
  bool is_plant_engineer_ = false;
  // Whether a mirrored symbol's angle is about its axis, which points into the sheet, and so clockwise.
  bool turns_about_axis_ = false;
  // Whether a position is a frame in space, whose reference is the x axis also when it is mirrored.
  bool mirrors_y_ = false;
};

}  // namespace

void read_proteus_graphics(PlantReading& reading) { ProteusGraphics(reading).read(); }

}  // namespace step::dexpi
