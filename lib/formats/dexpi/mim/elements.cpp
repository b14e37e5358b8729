// The symbols of a sheet as the schematic elements of ISO/TS 10303-1205.

#include <fmt/format.h>

#include <unordered_set>

#include "formats/dexpi/mim/annotation_writer.hpp"
#include "formats/dexpi/mim/mim.hpp"

namespace step::dexpi {
namespace {

class ElementWriter {
 public:
  ElementWriter(const Plant& plant, const std::vector<Ref>& items, MimWriter& out)
      : plant_(plant), items_(items), out_(out), annotations_(out) {}

  void write() {
    const Artwork& sheet = plant_.sheet;
    const std::string name = unique_name(sheet.name.empty() ? "diagram" : sheet.name);
    for (const Graphic& graphic : sheet.graphics) {
      out_.position = graphic.position;
      for (const SymbolUse& use : graphic.uses) place(definition_of(use), graphic.item, use.at, use.angle);
      std::vector<Ref> strokes;
      for (const Primitive& primitive : graphic.primitives) annotations_.write(primitive, strokes);
      if (!strokes.empty())
        place(element("EXPLICIT_SCHEMATIC_ELEMENT_DEFINITION", unique_name(name_of(graphic.item) + " form"),
                      strokes),
              graphic.item, 0, 0);
    }
    if (usages_.empty()) return;
    const Spot size = sheet.extent.size();
    const Ref box = out_.add("PLANAR_BOX", {"", std::max(size.real(), 1.0), std::max(size.imag(), 1.0),
                                            annotations_.placement(sheet.extent.low)});
    usages_.insert(usages_.begin(), box);
    const Ref drawing = out_.add_complex({{"CLASS"},
                                          {"DRAUGHTING_MODEL"},
                                          {"DRAWING_SHEET_REVISION", {sheet.revision}},
                                          {"GROUP", {name, {}}},
                                          {"IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION"},
                                          {"PRESENTATION_AREA"},
                                          {"PRESENTATION_REPRESENTATION"},
                                          {"REPRESENTATION", {name, usages_, annotations_.context()}},
                                          {"SCHEMATIC_DRAWING"},
                                          {"SCHEMATIC_ELEMENT"},
                                          {"SCHEMATIC_ELEMENT_DEFINITION"}});
    out_.add("PRESENTATION_SIZE", {out_.identified(drawing, name), box});
    annotations_.write_layers();
  }

 private:
  [[nodiscard]] std::string name_of(ItemNumber number) const {
    const PlantItem& item = plant_.items[number];
    return number == 0 ? "frame" : item.tag.empty() || item.lasting_ids.empty() ? item.id : item.tag;
  }

  // The standard wants no two elements of one name.
  std::string unique_name(const std::string& wanted) {
    std::size_t& count = uses_[wanted];
    std::string name = wanted;
    for (; !names_.insert(name).second; name = fmt::format("{} [{}]", wanted, ++count + 1)) continue;
    return name;
  }

  // Returns the map by which other elements show this one.
  Ref element(EntityName entity, const std::string& name, std::vector<Ref> items, Ref* itself = nullptr) {
    items.insert(items.begin(), annotations_.placement(0));
    const Ref made = out_.identified(out_.add(entity, {name, {}, name, items, annotations_.context()}), name);
    if (itself) *itself = made;
    return out_.add("REPRESENTATION_MAP", {items[0], made});
  }

  // A usage can only move and turn, so each scale and mirror image of a symbol is a definition of its own.
  Ref definition_of(const SymbolUse& use) {
    const Symbol& symbol = plant_.sheet.symbols[use.symbol];
    const bool has_form = !symbol.primitives.empty();
    Ref& known = definitions_[{use.symbol, has_form ? use.x_scale : 1, has_form ? use.y_scale : 1}];
    if (known) return known;
    std::vector<Ref> strokes;
    for (Primitive primitive : symbol.primitives) {
      primitive.scale(use.x_scale, use.y_scale);
      annotations_.write(primitive, strokes);
    }
    if (!strokes.empty())
      return known = element("EXPLICIT_SCHEMATIC_ELEMENT_DEFINITION", unique_name(symbol.name), strokes);
    // A definition without a form has to be one of a library, which the file does not name.
    Ref definition;
    known = element("IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION", unique_name(symbol.name), {}, &definition);
    out_.add("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT",
             {symbol.name, out_.shared("IDENTIFICATION_ROLE", {"symbol library", {}}),
              out_.shared("EXTERNAL_SOURCE", {Argument::typed("IDENTIFIER", "symbols of the exporter")}),
              Argument::list({definition})});
    return known;
  }

  void place(Ref definition, ItemNumber item, Spot at, double angle) {
    const std::string name = unique_name(name_of(item));
    const Ref form =
        out_.add("DEFINITION_OF_SCHEMATIC_ELEMENT_OCCURRENCE", {"", definition, annotations_.placement(0)});
    Ref occurrence;
    const Ref map = element("SCHEMATIC_ELEMENT_OCCURRENCE", name, {form}, &occurrence);
    usages_.push_back(
        out_.add("USAGE_OF_SCHEMATIC_ELEMENT_OCCURRENCE", {"", map, annotations_.placement(at, angle)}));
    if (item == 0) return;
    out_.identified(out_.add("SYMBOLIZATION_BY_SCHEMATIC_ELEMENT",
                             {"", {}, occurrence, out_.shared("SYMBOLIZED_ITEM", {items_[item]})}),
                    "");
  }

  const Plant& plant_;
  const std::vector<Ref>& items_;
  MimWriter& out_;
  AnnotationWriter annotations_;
  std::map<std::tuple<std::size_t, double, double>, Ref> definitions_;
  std::vector<Ref> usages_;
  std::unordered_map<std::string, std::size_t> uses_;  // of each wanted name
  std::unordered_set<std::string> names_;
};

}  // namespace

void write_sheet(const Plant& plant, const std::vector<Ref>& items, MimWriter& out) {
  ElementWriter(plant, items, out).write();
}

}  // namespace step::dexpi
