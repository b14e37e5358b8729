#pragma once

#include <map>
#include <set>

#include "formats/dexpi/sheet.hpp"

namespace step::dexpi {

struct ItemAttribute {
  std::string name;
  std::string text;
  std::optional<double> number{};
  std::string unit{};
  std::string qualifier{};  // a language, or a port
  std::string remark{};     // such as the name of a vendor's own set
};

struct PlantItem {
  struct LastingId {
    std::string context;
    std::string value;
  };

  // The text of the first attribute of that name.
  [[nodiscard]] std::string text_of(std::string_view attribute) const;

  ItemNumber whole = 0;  // what the file nests it in, which comes before it
  std::string kind;      // as Proteus names its element: Equipment, Nozzle
  std::string class_name;
  std::string class_id;  // a URI where there is one
  std::string library;
  std::string id_in_library;
  std::string tag;
  std::string export_id;
  std::vector<LastingId> lasting_ids;
  std::string id;  // set by name_items
  std::vector<ItemAttribute> attributes;
  Position position;
};

struct ItemLink {
  enum class Kind { part, content, pipe, signal, other };

  Kind kind;
  ItemNumber from;  // the whole, the container, or what is upstream
  ItemNumber to;
  std::string name{};  // of another kind

  auto operator<=>(const ItemLink&) const = default;
};

// What a diagram says, whichever format it came in.
struct Plant {
  // Connects each to the next. `segment` comes between the ends if it has no components.
  void connect(std::optional<ItemNumber> from, ItemNumber segment, std::vector<ItemNumber> components,
               std::optional<ItemNumber> to, ItemLink::Kind kind);
  // Passes over one without a value.
  void add_attribute(ItemNumber item, ItemAttribute attribute);

  std::string format;
  std::string exporter;
  std::string time_stamp;
  std::vector<PlantItem> items;  // the first is the plant as a whole, with the title block
  std::set<ItemLink> links;
  Artwork sheet;
  std::map<std::string, std::size_t> losses;  // by what they are
};

// Finds each item's tag among its attributes, and gives it an id that a new export would give it too.
void name_items(Plant& plant);

}  // namespace step::dexpi
