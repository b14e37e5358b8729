// The curves, texts and symbols of DEXPI XML 2.0, in which y points down and angles run clockwise.

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "formats/dexpi/read/readers.hpp"

namespace step::dexpi {
namespace {

double number_in(xml_node object, const char* property, double otherwise = 0) {
  return drawing_number(trim(object_data(object, property).child_value()), object, otherwise);
}

std::string_view choice_in(xml_node object, const char* property) {
  return last_word(attribute_text(object_data(object, property), "data"));
}
xml_node members_of(xml_node object, const char* property) {
  return object.find_child_by_attribute("Components", "property", property);
}

std::array<double, 3> colour_in(xml_node colour) {
  const auto part = [&](const char* name) { return std::clamp(number_in(colour, name) / 255, 0.0, 1.0); };
  return {part("R"), part("G"), part("B")};
}

class ObjectGraphics {
 public:
  explicit ObjectGraphics(PlantReading& reading) : reading_(reading), sheet_(reading.plant.sheet) {}

  void read() {
    const xml_node model =
        reading_.document.root().find_child_by_attribute("Object", "type", "Core/EngineeringModel");
    for (const xml_node catalogue : members_of(model, "ShapeCatalogues").children("Object")) {
      for (const xml_node shape : members_of(catalogue, "Shapes").children("Object")) {
        Graphic form;
        for (const xml_node each : members_of(shape, "Primitives").children("Object"))
          read_element(each, form);
        symbols_.try_emplace(attribute_text(shape, "id"), sheet_.symbols.size());
        sheet_.symbols.push_back({object_data(shape, "Name").child_value(), std::move(form.primitives)});
      }
    }
    const xml_node diagram = members_of(model, "Diagram").child("Object");
    sheet_.name = trim(object_data(diagram, "Name").child_value());
    try {
      top_ = number_in(diagram, "MinY") + number_in(diagram, "MaxY");
      sheet_.extent.add({number_in(diagram, "MinX"), number_in(diagram, "MinY")});
      sheet_.extent.add({number_in(diagram, "MaxX"), number_in(diagram, "MaxY")});
      const xml_node background = object_data(diagram, "BackgroundColor");
      sheet_.has_dark_background = background && std::ranges::max(colour_in(background)) < 0.3;
    } catch (const BadNumber& bad) {
      bad.report(reading_);
    }
    find_ports(diagram);
    read_group(diagram, 0);
  }

 private:
  void find_ports(xml_node group) {
    for (const xml_node port : members_of(group, "NodePositions").children("Object"))
      ports_.try_emplace(attribute_text(port, "id"), port);
    for (const xml_node inner : members_of(group, "Groups").children("Object")) find_ports(inner);
  }

  void read_group(xml_node group, ItemNumber item) {
    item = reading_.item_for(object_reference(group, "Represents"), group).value_or(item);
    Graphic graphic{.item = item, .position = reading_.document.position(group)};
    for (const xml_node element : members_of(group, "Elements").children("Object"))
      read_element(element, graphic);
    if (!graphic.primitives.empty() || !graphic.uses.empty()) sheet_.graphics.push_back(std::move(graphic));
    for (const xml_node inner : members_of(group, "Groups").children("Object")) read_group(inner, item);
  }

  void read_element(xml_node object, Graphic& graphic) {
    const std::string_view type = last_word(attribute_text(object, "type"));
    try {
      if (type == "ShapeUsage" || type == "SymbolUsage") {
        graphic.uses.push_back(read_use(object));
      } else if (type == "Text") {
        if (Primitive text = read_text(object); !trim(text.text).empty())
          graphic.primitives.push_back(std::move(text));
      } else if (type == "Ellipse" || type == "EllipseArc") {
        graphic.primitives.push_back(read_ellipse(object));
      } else if (type == "PolyLine" || type == "Polygon" || type == "ConnectorLine") {
        graphic.primitives.push_back(read_line(object, type));
      } else {
        ++reading_.plant.losses[fmt::format("graphics of type {}", type)];
      }
    } catch (const BadNumber& bad) {
      bad.report(reading_);
    }
  }

  [[nodiscard]] Spot spot_of(xml_node point) const {
    return {number_in(point, "X"), top_ - number_in(point, "Y")};
  }

  // A shape that the file lacks is in a profile, and goes by its name there.
  SymbolUse read_use(xml_node object) {
    std::string_view shape = object_reference(object, "Shape");
    if (shape.empty()) shape = object_reference(object, "Symbol");
    const auto [symbol, is_new] = symbols_.try_emplace(shape, sheet_.symbols.size());
    if (is_new) sheet_.symbols.push_back({std::string(last_word(shape)), {}});
    const bool is_mirrored = trim(object_data(object, "IsMirrored").child_value()) == "true";
    return {symbol->second, spot_of(object_data(object, "Position")),
            -from_degrees(number_in(object, "Rotation")),
            number_in(object, "ScaleX", 1) * (is_mirrored ? -1 : 1), number_in(object, "ScaleY", 1)};
  }

  [[nodiscard]] Primitive read_text(xml_node object) const {
    return {.kind = Primitive::Kind::text,
            .points = {spot_of(object_data(object, "Position"))},
            .text = object_data(object, "Text").child_value(),
            .height = number_in(object, "Size"),
            .angle = -from_degrees(number_in(object, "Rotation")),
            .alignment = std::string(choice_in(object, "Alignment")),
            .colour = colour_in(object_data(object, "Color"))};
  }

  static Primitive stroked(xml_node object, Primitive::Kind kind) {
    // In the order of Proteus's numbers.
    constexpr std::string_view dashes[] = {"Solid",
                                           "Dot",
                                           "Dash",
                                           "LongDash",
                                           "LongDashShortDash",
                                           "ShortDash",
                                           "LongDashShortDashShortDash",
                                           "DashShortDash"};
    const xml_node stroke = object_data(object, "Stroke");
    const std::string_view fill = choice_in(object, "FillStyle");
    return {.kind = kind,
            .fill = fill == "Solid"   ? Primitive::Fill::solid
                    : fill == "Hatch" ? Primitive::Fill::hatch
                                      : Primitive::Fill::none,
            .colour = colour_in(object_data(stroke, "Color")),
            .width = number_in(stroke, "Width"),
            .line_type = static_cast<int>(
                (std::ranges::find(dashes, choice_in(stroke, "DashStyle")) - dashes) % std::size(dashes))};
  }

  [[nodiscard]] Primitive read_ellipse(xml_node object) const {
    Primitive ellipse = stroked(object, Primitive::Kind::ellipse);
    const Spot heading = std::polar(1.0, -from_degrees(number_in(object, "Rotation")));
    ellipse.points = {spot_of(object_data(object, "Center"))};
    ellipse.axes = {heading * number_in(object, "HorizontalSemiAxis"),
                    heading * Spot(0, -number_in(object, "VerticalSemiAxis"))};
    const double start = number_in(object, "StartAngle");
    const double sweep = std::fmod(std::fmod(number_in(object, "EndAngle") - start, 360) + 360, 360);
    if (sweep > 0) ellipse.arc = {from_degrees(start), from_degrees(start + sweep)};
    return ellipse;
  }

  Primitive read_line(xml_node object, std::string_view type) {
    Primitive line = stroked(object, Primitive::Kind::polyline);
    const auto add_port = [&](const char* end) {
      const std::string_view id = object_reference(object, end);
      if (const auto port = ports_.find(id); port != ports_.end() && !id.empty())
        line.points.push_back(spot_of(object_data(port->second, "Position")));
      else if (!id.empty())
        reading_.warn(object, fmt::format("'{}' names nothing in the file, and the line ends short", id),
                      "links to nothing");
    };
    add_port("Source");
    for (const xml_node point :
         object
             .find_child_by_attribute("Data", "property", type == "ConnectorLine" ? "InnerPoints" : "Points")
             .children("AggregatedDataValue"))
      line.points.push_back(spot_of(point));
    add_port("Target");
    if (type == "Polygon" && !line.points.empty()) line.points.push_back(line.points.front());
    return line;
  }

  PlantReading& reading_;
  Artwork& sheet_;
  double top_ = 0;  // 0 while the catalogue is read
  std::unordered_map<std::string_view, std::size_t> symbols_;
  std::unordered_map<std::string_view, xml_node> ports_;
};

}  // namespace

void read_object_graphics(PlantReading& reading) { ObjectGraphics(reading).read(); }

}  // namespace step::dexpi
