#include <fmt/format.h>

#include <cmath>

#include "formats/dexpi/dexpi.hpp"
#include "formats/dexpi/mim/mim.hpp"

namespace step::dexpi {
namespace {

class ItemWriter {
 public:
  ItemWriter(const Plant& plant, MimWriter& out) : plant_(plant), out_(out) {}

  std::vector<Ref> write() {
    std::vector<Ref> products;
    for (const PlantItem& item : plant_.items) {
      out_.position = item.position;
      products.push_back(out_.add(
          "PRODUCT_AS_INDIVIDUAL",
          {item.id, item.tag.empty() ? item.class_name : item.tag, item.kind, Argument::list({context_})}));
      versions_.push_back(out_.add("PRODUCT_AS_PLANNED", {"", {}, products.back()}));
      out_.add("CLASSIFICATION",
               {class_of(item), out_.shared("CLASSIFICATION_ROLE", {"member", {}}), versions_.back()});
      write_ids(item, products.back());
      write_properties(item, versions_.back());
    }
    out_.add("PRODUCT_RELATED_PRODUCT_CATEGORY", {"physically realized product", {}, products});
    write_links();
    return std::move(versions_);
  }

 private:
  Ref class_of(const PlantItem& item) {
    Ref& known = classes_[{item.class_id, item.class_name}];
    if (known) return known;
    const Ref product = out_.add("PRODUCT", {item.class_id, item.class_name, {}, Argument::list({context_})});
    known =
        out_.identified(out_.add("CLASS_OF_PRODUCT", {"", {}, product, item.class_name, {}}), item.class_id);
    if (!item.library.empty())
      out_.add("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT",
               {item.id_in_library, out_.shared("IDENTIFICATION_ROLE", {"class library", {}}),
                out_.shared("EXTERNAL_SOURCE", {Argument::typed("IDENTIFIER", item.library)}),
                Argument::list({known})});
    return known;
  }

  void write_ids(const PlantItem& item, Ref product) {
    const auto assign = [&](std::string_view id, std::string_view role, std::string_view context) {
      out_.add("APPLIED_IDENTIFICATION_ASSIGNMENT",
               {id, out_.shared("IDENTIFICATION_ROLE", {role, Argument::optional(context)}),
                Argument::list({product})});
    };
    if (!item.export_id.empty()) assign(item.export_id, export_id_role, {});
    for (const PlantItem::LastingId& id : item.lasting_ids) assign(id.value, "persistent id", id.context);
  }

  void write_properties(const PlantItem& item, Ref version) {
    if (item.attributes.empty()) return;
    const Ref view =
        out_.add("PRODUCT_AS_INDIVIDUAL_VIEW",
                 {"", {}, version, out_.shared("PRODUCT_DEFINITION_CONTEXT", {"", application_, "design"})});
    for (const ItemAttribute& attribute : item.attributes) {
      if (attribute.number && std::isfinite(*attribute.number)) {
        write_quantity(attribute, *attribute.number, view);
        continue;
      }
      const Ref property =
          out_.add("PROPERTY_DEFINITION", {attribute.name, Argument::optional(attribute.remark), view});
      const Ref value =
          out_.add("DESCRIPTIVE_REPRESENTATION_ITEM",
                   {attribute.qualifier,
                    attribute.unit.empty() ? attribute.text : attribute.text + ' ' + attribute.unit});
      const Ref representation = out_.add(
          "REPRESENTATION",
          {"", Argument::list({value}), out_.shared("REPRESENTATION_CONTEXT", {"attributes", "text"})});
      out_.add("PROPERTY_DEFINITION_REPRESENTATION", {property, representation});
    }
  }

  // In AP221 a quantity is a thing of its own, which a number on a scale identifies.
  void write_quantity(const ItemAttribute& attribute, double number, Ref view) {
    const Ref quantity = out_.identified(
        out_.add("PHYSICAL_QUANTITY_INSTANCE", {"", attribute.name, {}, attribute.qualifier, {}}), "");
    const Ref possession = out_.add("POSSESSION_OF_PROPERTY_BY_PRODUCT",
                                    {attribute.name, Argument::optional(attribute.remark), view});
    out_.add("POSSESSED_PROPERTY", {"", {}, quantity, possession});
    const auto [space, scale] = scale_of(attribute.unit);
    out_.add("SPACE_FOR_PHYSICAL_QUANTITY", {"member", {}, space, quantity});
    out_.add("MEMBERSHIP_OF_MATHS_SPACE_CONTEXT",
             {scale, out_.add("MATHS_VALUE_CONTEXT",
                              {"", "", {}, Argument::typed("MATHS_REAL", number), quantity})});
  }

  std::pair<Ref, Ref> scale_of(const std::string& spelling) {
    const std::string_view symbol = spelling.empty() ? "" : unit_symbol(spelling);
    auto& [space, scale] = scales_[symbol];
    if (space) return {space, scale};
    const std::string name = symbol.empty() ? "numbers" : fmt::format("quantities in {}", symbol);
    space = out_.identified(out_.add("PHYSICAL_QUANTITY_SPACE", {name, name, {}, name, {}}), name);
    const Ref reals = out_.shared("ELEMENTARY_SPACE", {Argument::item("ES_REALS")});
    scale = symbol.empty() ? out_.add("DEFINED_MATHS_SPACE_CONTEXT", {"", "", {}, reals, space})
                           : out_.add("UNIT_DEFINED_MATHS_SPACE_CONTEXT",
                                      {symbol, symbol, {}, reals, space, write_unit(symbol, out_)});
    return {space, scale};
  }

  // An item belongs to the plant as a whole only if it belongs to nothing else.
  void write_links() {
    std::set<ItemLink> links = plant_.links;
    std::vector<bool> is_part(plant_.items.size());
    for (const ItemLink& link : links)
      if (link.kind == ItemLink::Kind::part && link.from != link.to) is_part[link.to] = true;
    for (ItemNumber number = 1; number < plant_.items.size(); ++number) {
      const ItemNumber whole = plant_.items[number].whole;
      // What the file nests an item in comes first, and so counts as its own whole.
      if (whole != 0 || !is_part[number]) write_link({ItemLink::Kind::part, whole, number});
      if (whole != 0) links.erase({ItemLink::Kind::part, whole, number});
    }
    for (const ItemLink& link : links) write_link(link);
  }

  void write_link(const ItemLink& link) {
    struct LinkForm {
      EntityName entity;
      std::string_view name;
    };
    static constexpr LinkForm forms[] = {{"COMPOSITION_OF_INDIVIDUAL_PRODUCT", "part"},
                                         {"CONTAINMENT_OF_INDIVIDUAL_PRODUCT", "location"},
                                         {"CONNECTION_OF_INDIVIDUAL_PRODUCT", "pipe"},
                                         {"CONNECTION_OF_INDIVIDUAL_PRODUCT", signal_connection},
                                         {"PRODUCT_DEFINITION_FORMATION_RELATIONSHIP", ""}};
    const auto& [entity, name] = forms[static_cast<int>(link.kind)];
    out_.position = plant_.items[link.to].position;
    if (link.from != link.to)
      out_.add(entity, {"", name.empty() ? link.name : name, {}, versions_[link.from], versions_[link.to]});
  }

  const Plant& plant_;
  MimWriter& out_;
  Ref application_ = out_.add("APPLICATION_CONTEXT", {"process plant"});
  Ref context_ = out_.add("PRODUCT_CONTEXT", {"", application_, "process"});
  std::vector<Ref> versions_;
  std::map<std::pair<std::string_view, std::string_view>, Ref> classes_;
  std::map<std::string_view, std::pair<Ref, Ref>> scales_;  // the space and its scale, by unit
};

}  // namespace

std::vector<Ref> write_items(const Plant& plant, MimWriter& out) { return ItemWriter(plant, out).write(); }

}  // namespace step::dexpi
