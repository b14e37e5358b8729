#pragma once

#include <unordered_map>

#include "formats/dexpi/plant.hpp"
#include "formats/xml_document.hpp"

namespace step::dexpi {

using pugi::xml_node;

Plant read_proteus(const XmlDocument& document, Diagnostics& diagnostics);
// DEXPI XML 2.0, in which everything is an Object.
Plant read_objects(const XmlDocument& document, Diagnostics& diagnostics);

// What the readers of items and of graphics share.
struct PlantReading {
  ItemNumber add_item(xml_node element, ItemNumber whole, std::string_view export_id);
  // Nothing for an empty id, and for one that names no item, which gets a warning at `user`.
  std::optional<ItemNumber> item_for(std::string_view id, xml_node user);
  void warn(xml_node element, std::string message, std::string kind) const;

  const XmlDocument& document;
  Diagnostics& diagnostics;
  Plant plant{};
  std::vector<xml_node> elements{};  // by item
  std::unordered_map<std::string_view, ItemNumber> by_id{};
};

// Thrown for a curve, a text or a symbol whose numbers cannot be used. The rest is drawn.
struct BadNumber {
  xml_node element;
  std::string text;

  void report(const PlantReading& reading) const;
};

// `otherwise` if the text is empty. Throws BadNumber.
double drawing_number(std::string_view text, xml_node element, double otherwise = 0);

// These come after all items are read.
void read_proteus_graphics(PlantReading& reading);
void read_object_graphics(PlantReading& reading);

// Labels, arrows and the like, which have ids and are no items.
bool is_proteus_annotation(std::string_view element);
// Proteus ends the names of texts and choices in words that DEXPI 2.0 does not have.
std::string_view plain_attribute_name(std::string_view name);

// The value of an object's property: the element inside its Data.
xml_node object_data(xml_node object, const char* property);
// The first id that a property refers to, without its '#'.
std::string_view object_reference(xml_node object, const char* property);
// "Pipe" for Plant/Piping.Pipe.
std::string_view last_word(std::string_view qualified);

}  // namespace step::dexpi
