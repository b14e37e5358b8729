// The items of Proteus XML, with their attributes and links.

#include <fmt/format.h>

#include <algorithm>

#include "base/number.hpp"
#include "base/text.hpp"
#include "formats/dexpi/dexpi.hpp"
#include "formats/dexpi/read/readers.hpp"

namespace step::dexpi {
namespace {

using LinkKind = ItemLink::Kind;

// `words` has a space on both sides of each.
bool is_listed(std::string_view word, std::string_view words) {
  for (std::size_t at = words.find(word, 1); !word.empty() && at != std::string_view::npos;
       at = words.find(word, at + 1))
    if (words[at - 1] == ' ' && words[at + word.size()] == ' ') return true;
  return false;
}

constexpr std::string_view drawn_elements =
    " Position Extent Presentation Scale Line PolyLine CenterLine Shape Circle Ellipse TrimmedCurve "
    "CompositeCurve BsplineCurve Text ShapeCatalogue ";
constexpr std::string_view items_without_id =
    " Equipment Nozzle PipingNetworkSystem PipingNetworkSegment PipingComponent ProcessInstrument "
    "InformationFlow SignalLine ";

struct AssociationType {
  std::string_view name;
  std::string_view inverse;
  LinkKind kind;
};

constexpr AssociationType association_types[] = {
    {"is a collection including", "is a part of", LinkKind::part},
    {"is the location of", "is located in", LinkKind::content},
    {"is logical start of", "has logical start", LinkKind::signal},
    {"has logical end", "is logical end of", LinkKind::signal},
    {"fulfills", "is fulfilled by", LinkKind::other},
    {"refers to", "is referenced by", LinkKind::other},
    {"is a comment referring to", "is referenced in comment", LinkKind::other},
};

// Exporters spell the address of one library in several ways.
void set_class_uri(PlantItem& item, std::string_view uri) {
  const std::size_t split = uri.find_last_of("/#") + 1;
  if (split == 0 || split == uri.size()) {
    item.class_id = uri.empty() ? item.class_name : uri;
    return;
  }
  item.id_in_library = uri.substr(split);
  const bool is_posc_caesar = uri.find("posccaesar.org/") != std::string_view::npos &&
                              item.id_in_library.starts_with("RDS") &&
                              uri.find("/rdl/") != std::string_view::npos;
  item.library = is_posc_caesar ? "http://data.posccaesar.org/rdl/" : uri.substr(0, split);
  item.class_id = item.library + item.id_in_library;
}

class ProteusReader {
 public:
  ProteusReader(const XmlDocument& document, Diagnostics& diagnostics) : reading_{document, diagnostics} {}

  Plant read() {
    const xml_node root = reading_.document.root();
    reading_.add_item(root, 0, {});
    plant_.items[0].kind = plant_.items[0].class_name = plant_.items[0].class_id = plant_kind;
    read_information(root.child("PlantInformation"));
    read_children(root, 0);
    // A reference may also give a lasting id, a tag, or the id of a line or a port of the item.
    for (const auto& [id, item] : other_ids_) reading_.by_id.try_emplace(id, item);
    for (const auto& [element, item] : associations_) read_association(element, item);
    for (ItemNumber item = 1; item < plant_.items.size(); ++item) read_connection(item);
    read_proteus_graphics(reading_);
    plant_.items[0].tag = plant_.sheet.name;
    return std::move(plant_);
  }

 private:
  void read_information(xml_node information) {
    const auto text = [&](const char* name) { return attribute_text(information, name); };
    plant_.format = trim(fmt::format("Proteus XML {}", text("SchemaVersion")));
    plant_.exporter = trim(fmt::format("{} {}", text("OriginatingSystem"), text("OriginatingSystemVersion")));
    plant_.time_stamp = fmt::format("{}{}{}", text("Date"), text("Time").empty() ? "" : "T", text("Time"));
    read_xml_attributes(information, 0,
                        " SchemaVersion OriginatingSystem OriginatingSystemVersion Date Time Units Is3D ");
  }

  void read_xml_attributes(xml_node element, ItemNumber item, std::string_view used,
                           std::string_view prefix = {}) {
    for (const pugi::xml_attribute attribute : element.attributes()) {
      if (!is_listed(attribute.name(), used))
        plant_.add_attribute(item,
                             {std::string(prefix) + attribute.name(), std::string(trim(attribute.value()))});
    }
  }

  void read_item(xml_node element, ItemNumber whole) {
    const ItemNumber number = reading_.add_item(element, whole, attribute_text(element, "ID"));
    PlantItem& item = plant_.items[number];
    item.kind = element.name();
    item.tag = attribute_text(element, "TagName");
    item.class_name = attribute_text(element, "ComponentClass");
    if (item.class_name.empty()) item.class_name = item.kind;
    set_class_uri(item, attribute_text(element, "ComponentClassURI"));
    note_id(attribute_text(element, "TagName"), number);
    // SmartPlant refers to an item without the first two letters of its id.
    if (const std::string_view id = attribute_text(element, "ID"); id.starts_with("SP"))
      note_id(id.substr(2), number);
    read_xml_attributes(element, number, " ID TagName ComponentClass ComponentClassURI ComponentName ");
    read_children(element, number);
  }

  void read_children(xml_node parent, ItemNumber item) {
    for (const xml_node child : parent.children()) {
      const std::string_view name = child.name();
      if (name.empty() || name == "Connection" || name == "PlantInformation") continue;
      if (name == "CenterLine") note_id(attribute_text(child, "ID"), item);
      if (is_listed(name, drawn_elements)) continue;
      if (name == "GenericAttributes") {
        read_attribute_set(child, item, "");
      } else if (name == "ConnectionPoints") {
        read_ports(child, item);
      } else if (name == "Association") {
        associations_.emplace_back(child, item);
      } else if (name == "PersistentID") {
        const std::string_view id = attribute_text(child, "Identifier");
        if (!id.empty())
          plant_.items[item].lasting_ids.push_back(
              {std::string(attribute_text(child, "Context")), std::string(id)});
        note_id(id, item);
      } else if (name == "Drawing" || name == "MetaData" || name == "CrossPageConnection" ||
                 name == "LinkedPersistentID") {
        read_xml_attributes(child, item, " ID ComponentClass ComponentClassURI ", name);
        read_children(child, item);
      } else if (is_proteus_annotation(name)) {
        note_id(attribute_text(child, "ID"), item);
        if (child.child("GenericAttributes")) ++plant_.losses["attributes of labels"];
      } else if (child.attribute("ID") || is_listed(name, items_without_id)) {
        read_item(child, item);
      } else {
        read_value_element(child, item, "");
      }
    }
  }

  // Such as <NominalDiameter Value="50" Units="mm"/> and <Description>.
  void read_value_element(xml_node element, ItemNumber item, const std::string& port) {
    if (element.attribute("Value")) return read_attribute(element, element.name(), item, port, {});
    plant_.add_attribute(
        item, {.name = element.name(), .text = std::string(trim(element.child_value())), .qualifier = port});
    if (element.first_attribute() || element.first_child().type() == pugi::node_element)
      ++plant_.losses[fmt::format("<{}>", element.name())];
  }

  void read_attribute_set(xml_node set, ItemNumber item, const std::string& port) {
    const std::string_view name = attribute_text(set, "Set");
    for (const xml_node attribute : set.children("GenericAttribute"))
      read_attribute(attribute, plain_attribute_name(attribute_text(attribute, "Name")), item, port,
                     name.starts_with("Dexpi") ? "" : name);
  }

  void read_attribute(xml_node element, std::string_view name, ItemNumber item, const std::string& port,
                      std::string_view set) {
    const std::string_view text = attribute_text(element, "Value");
    if (text.empty()) return;
    const std::string_view format = attribute_text(element, "Format");
    const std::string_view unit = attribute_text(element, "Units");
    const bool is_numeric = !unit.empty() || format == "double" || format == "integer" || format == "float";
    plant_.add_attribute(item,
                         {std::string(name), std::string(text), is_numeric ? parse_real(text) : std::nullopt,
                          std::string(unit),
                          std::string(trim(fmt::format("{} {}", port, attribute_text(element, "Language")))),
                          std::string(set)});
    if (!attribute_text(element, "AttributeURI").empty() || !attribute_text(element, "ValueURI").empty())
      ++plant_.losses["URIs of attributes"];
  }

  // AP221 has no ports, so what is said of one is said of its item.
  void read_ports(xml_node points, ItemNumber item) {
    std::size_t ports = 0;
    for (const xml_node node : points.children("Node")) {
      note_id(attribute_text(node, "ID"), item);
      // The first is the item's own origin, unless it has a type.
      const std::string_view type = attribute_text(node, "Type");
      if (type == "process" || (type.empty() && node != points.child("Node"))) ++ports;
      const std::string port = fmt::format("port {}", ports);
      for (const xml_node child : node.children()) {
        if (std::string_view(child.name()) == "GenericAttributes") read_attribute_set(child, item, port);
        if (child.attribute("Value")) read_value_element(child, item, port);
      }
    }
    for (const xml_node set : points.children("GenericAttributes")) read_attribute_set(set, item, "ports");
  }

  void note_id(std::string_view id, ItemNumber item) {
    if (!id.empty()) other_ids_.emplace_back(id, item);
  }

  // Most are stated from both sides.
  void read_association(xml_node element, ItemNumber item) {
    const std::string_view id = attribute_text(element, "ItemID");
    const std::optional<ItemNumber> other =
        reading_.item_for(id.empty() ? attribute_text(element, "TagName") : id, element);
    if (!other) return;
    const std::string_view type = attribute_text(element, "Type");
    ItemLink link{LinkKind::other, item, *other, std::string(type)};
    for (const AssociationType& known : association_types) {
      if (type != known.name && type != known.inverse) continue;
      link = {known.kind, item, *other, std::string(known.kind == LinkKind::other ? known.name : "")};
      if (type == known.inverse) std::swap(link.from, link.to);
      if (known.kind == LinkKind::signal)
        known.name == "has logical end" ? has_end_.insert(link.from) : has_start_.insert(link.to);
    }
    plant_.links.insert(std::move(link));
  }

  // The components of a segment are joined by their order alone. A signal's logical ends win over those of
  // its line.
  void read_connection(ItemNumber item) {
    const xml_node element = reading_.elements[item];
    const xml_node connection = element.child("Connection");
    const bool is_segment = plant_.items[item].kind == "PipingNetworkSegment";
    if (!connection && !is_segment) return;
    std::vector<ItemNumber> components;
    for (ItemNumber part = item + 1;
         is_segment && part < plant_.items.size() && plant_.items[part].whole >= item; ++part)
      if (plant_.items[part].whole == item) components.push_back(part);
    const auto end = [&](const char* name, const std::set<ItemNumber>& stated) -> std::optional<ItemNumber> {
      const std::string_view id = attribute_text(connection, name);
      if (stated.contains(item)) return std::nullopt;
      for (const ItemNumber own : components)
        if (!id.empty() && plant_.items[own].export_id == id) return own;
      return reading_.item_for(id, connection);
    };
    const std::optional<ItemNumber> from = end("FromID", has_start_);
    plant_.connect(from, item, components, end("ToID", has_end_),
                   is_segment ? LinkKind::pipe : LinkKind::signal);
    for (const char* node : {"FromNode", "ToNode"})
      if (connection.attribute(node)) ++plant_.losses["ports of connections"];
  }

  PlantReading reading_;
  Plant& plant_ = reading_.plant;
  std::vector<std::pair<std::string_view, ItemNumber>> other_ids_;
  std::vector<std::pair<xml_node, ItemNumber>> associations_;
  std::set<ItemNumber> has_start_;
  std::set<ItemNumber> has_end_;
};

}  // namespace

bool is_proteus_annotation(std::string_view element) {
  return is_listed(element,
                   " Label PipeFlowArrow PipeSlopeSymbol InsulationSymbol DrawingBorder Symbol ScopeBubble ");
}

std::string_view plain_attribute_name(std::string_view name) {
  for (const std::string_view ending : {"AssignmentClass", "Specialization"})
    if (name.size() > ending.size() && name.ends_with(ending))
      return name.substr(0, name.size() - ending.size());
  return name;
}

Plant read_proteus(const XmlDocument& document, Diagnostics& diagnostics) {
  return ProteusReader(document, diagnostics).read();
}

}  // namespace step::dexpi
