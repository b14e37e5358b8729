// The items of DEXPI XML 2.0, with their attributes and links.

#include <fmt/format.h>

#include "base/number.hpp"
#include "base/text.hpp"
#include "formats/dexpi/dexpi.hpp"
#include "formats/dexpi/read/readers.hpp"

namespace step::dexpi {
namespace {

// What a reference says, in the words of Proteus. `is_inverse`: the link leads from the target to the holder.
struct ReferenceType {
  std::string_view property;
  ItemLink::Kind kind;
  bool is_inverse;
  std::string_view name{};
};

constexpr ReferenceType reference_types[] = {
    {"ParentStructure", ItemLink::Kind::part, true},
    {"PlantArea", ItemLink::Kind::part, true},
    {"PlantSystem", ItemLink::Kind::part, true},
    {"PlantTrain", ItemLink::Kind::part, true},
    {"ProcessInstrumentationFunctions", ItemLink::Kind::part, false},
    {"Chamber", ItemLink::Kind::content, true},
    {"SensingLocation", ItemLink::Kind::content, true},
    {"ActuatingLocation", ItemLink::Kind::content, true},
    {"ActuatingElectricalLocation", ItemLink::Kind::content, true},
    {"Source", ItemLink::Kind::signal, true},
    {"Target", ItemLink::Kind::signal, false},
    {"Systems", ItemLink::Kind::other, true, "fulfills"},
    {"Valve", ItemLink::Kind::other, false, "refers to"},
};

// The element that Proteus has for an object, by the property that holds it.
std::string kind_of(std::string_view property, const PlantItem& item, const PlantItem& whole) {
  if (property == "Nozzles") return "Nozzle";
  if (property == "TaggedPlantItems" || whole.kind == equipment_kind) return std::string(equipment_kind);
  if (property == "PlantStructureItems") return "PlantStructureItem";
  if (property == "SignalConveyingFunctions") return "InformationFlow";
  if (whole.kind == "ActuatingSystem") return "ActuatingSystemComponent";
  if (property != "Items" || item.class_name == "PropertyBreak") return item.class_name;
  return item.class_name.ends_with("PipeOffPageConnector") ? "PipeOffPageConnector" : "PipingComponent";
}

class DexpiObjectReader {
 public:
  DexpiObjectReader(const XmlDocument& document, Diagnostics& diagnostics)
      : reading_{document, diagnostics} {}

  Plant read() {
    const xml_node root = reading_.document.root();
    const xml_node model = root.find_child_by_attribute("Object", "type", "Core/EngineeringModel");
    if (!model)
      throw Error({reading_.document.file(), reading_.document.position(root),
                   "this DEXPI file holds no diagram, which is an object of type Core/EngineeringModel"});
    for (const xml_node import : root.children("Import"))
      libraries_[attribute_text(import, "prefix")] = attribute_text(import, "source");
    const auto text = [&](const char* property) { return trim(object_data(model, property).child_value()); };
    plant_.format = "DEXPI XML 2";
    plant_.exporter =
        trim(fmt::format("{} {}", text("OriginatingSystemName"), text("OriginatingSystemVersion")));
    plant_.time_stamp = text("ExportDateTime");

    const xml_node content =
        model.find_child_by_attribute("Components", "property", "ConceptualModel").child("Object");
    reading_.add_item(content ? content : model, 0, {});
    plant_.items[0].kind = plant_.items[0].class_name = plant_.items[0].class_id = plant_kind;
    merge_into(content, 0, "");
    for (const auto& [references, item] : references_) read_references(references, item);
    for (ItemNumber item = 1; item < plant_.items.size(); ++item)
      if (plant_.items[item].kind == "PipingNetworkSegment") read_segment(item);
    read_object_graphics(reading_);
    plant_.items[0].tag = plant_.sheet.name;
    return std::move(plant_);
  }

 private:
  void read_item(xml_node object, std::string_view property, ItemNumber whole) {
    const ItemNumber number = reading_.add_item(object, whole, attribute_text(object, "id"));
    PlantItem& item = plant_.items[number];
    const std::string_view type = attribute_text(object, "type");
    item.class_id = type;
    item.class_name = last_word(type);
    item.library = libraries_[type.substr(0, type.find('/'))];
    item.id_in_library = type.substr(type.find('/') + 1);
    item.kind = kind_of(property, item, plant_.items[whole]);
    merge_into(object, number, "");
  }

  // Pipes, ports and the title block are objects too, and what is said of them is said of their item.
  void merge_into(xml_node object, ItemNumber item, const std::string& qualifier) {
    if (const std::string_view id = attribute_text(object, "id"); !id.empty())
      reading_.by_id.try_emplace(id, item);
    for (const xml_node child : object.children()) {
      const std::string_view name = child.name();
      const std::string_view property = last_word(attribute_text(child, "property"));
      if (name == "References") references_.emplace_back(child, item);
      std::size_t ports = 0;
      for (const xml_node member : child.children()) {
        if (member.type() != pugi::node_element) continue;
        if (name == "Data") {
          read_value(member, item, {.name = std::string(property), .qualifier = qualifier});
        } else if (name != "Components") {
          ++plant_.losses[fmt::format("<{}>", name)];
        } else if (property == "PersistentIdentifiers") {
          const std::string id(trim(object_data(member, "Value").child_value()));
          if (!id.empty())
            plant_.items[item].lasting_ids.push_back({object_data(member, "Context").child_value(), id});
        } else if (property == "Nodes" || property == "Connections" || property == "MetaData") {
          merge_into(member, item, property == "Nodes" ? fmt::format("port {}", ++ports) : "");
        } else {
          read_item(member, property, item);
        }
      }
    }
  }

  void read_value(xml_node value, ItemNumber item, ItemAttribute attribute) {
    const std::string_view kind = value.name();
    if (kind != "AggregatedDataValue") {
      attribute.text =
          kind == "DataReference" ? last_word(attribute_text(value, "data")) : trim(value.child_value());
      if (kind == "Double" || kind == "Integer") attribute.number = parse_real(attribute.text);
      return plant_.add_attribute(item, std::move(attribute));
    }
    if (const xml_node unit = object_data(value, "Unit")) {
      const std::string_view name = attribute_text(unit, "data");
      attribute.unit = last_word(name);
      if (name.find("PressureGauge") != std::string_view::npos) attribute.remark = "gauge pressure";
      if (name.find("PressureAbsolute") != std::string_view::npos) attribute.remark = "absolute pressure";
    }
    if (const xml_node language = object_data(value, "Language"))
      attribute.qualifier = trim(fmt::format("{} {}", attribute.qualifier, language.child_value()));
    for (const xml_node data : value.children("Data")) {
      const std::string_view property = attribute_text(data, "property");
      if (property == "Unit" || property == "Language") continue;
      ItemAttribute inner = attribute;
      if (property != "Value" && property != "SingleLanguageStrings") (inner.name += '.') += property;
      for (const xml_node member : data.children()) read_value(member, item, inner);
    }
  }

  void read_references(xml_node references, ItemNumber item) {
    const std::string_view property = last_word(attribute_text(references, "property"));
    if (property == "SourceNode" || property == "TargetNode") ++plant_.losses["ports of connections"];
    if (property == "SourceNode" || property == "TargetNode" || property == "SourceItem" ||
        property == "TargetItem")
      return;
    for (const std::string_view target : split(attribute_text(references, "objects"), ' ')) {
      if (!target.starts_with('#')) {
        plant_.add_attribute(item, {std::string(property), std::string(last_word(target))});
        continue;
      }
      const std::optional<ItemNumber> other = reading_.item_for(target.substr(1), references);
      if (!other) continue;
      ItemLink link{ItemLink::Kind::other, item, *other, std::string(property)};
      for (const ReferenceType& known : reference_types) {
        if (known.property == property)
          link = {known.kind, known.is_inverse ? *other : item, known.is_inverse ? item : *other,
                  std::string(known.name)};
      }
      plant_.links.insert(std::move(link));
    }
  }

  // Each pipe names its own ends. Those of the segment count where it has no pipes.
  void read_segment(ItemNumber segment) {
    const xml_node object = reading_.elements[segment];
    const auto end = [&](xml_node holder, const char* property) {
      return reading_.item_for(object_reference(holder, property), holder);
    };
    std::vector<ItemNumber> components;
    for (ItemNumber part = segment + 1; part < plant_.items.size() && plant_.items[part].whole >= segment;
         ++part)
      if (plant_.items[part].whole == segment) components.push_back(part);
    const xml_node pipes = object.find_child_by_attribute("Components", "property", "Connections");
    for (const xml_node pipe : pipes.children("Object")) {
      const std::optional<ItemNumber> from = end(pipe, "SourceItem");
      const std::optional<ItemNumber> to = end(pipe, "TargetItem");
      if (components.empty())
        plant_.connect(from, segment, {}, to, ItemLink::Kind::pipe);
      else if (from && to)
        plant_.links.insert({ItemLink::Kind::pipe, *from, *to});
    }
    if (pipes.child("Object")) return;
    const std::optional<ItemNumber> from = end(object, "SourceItem");
    plant_.connect(from, segment, components, end(object, "TargetItem"), ItemLink::Kind::pipe);
  }

  PlantReading reading_;
  Plant& plant_ = reading_.plant;
  std::map<std::string_view, std::string_view> libraries_;  // by prefix
  std::vector<std::pair<xml_node, ItemNumber>> references_;
};

}  // namespace

xml_node object_data(xml_node object, const char* property) {
  const xml_node value = object.find_child_by_attribute("Data", "property", property).first_child();
  return value.type() == pugi::node_element ? value : xml_node();
}

std::string_view object_reference(xml_node object, const char* property) {
  const std::string_view all =
      attribute_text(object.find_child_by_attribute("References", "property", property), "objects");
  const std::string_view first = all.substr(0, all.find(' '));
  return first.substr(first.starts_with('#') ? 1 : 0);
}

Plant read_objects(const XmlDocument& document, Diagnostics& diagnostics) {
  return DexpiObjectReader(document, diagnostics).read();
}

}  // namespace step::dexpi
