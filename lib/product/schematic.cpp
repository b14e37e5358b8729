#include "product/schematic.hpp"

#include <set>

namespace step::product {
namespace {

// The attributes are the ARM's. In the MIM a link is a mapped item: one end holds it, and it maps the other.
struct SchematicEntity {
  EntityName entity;
  AttributeName holder;
  AttributeName source;
};

// In the order of SchematicLink::Role.
constexpr SchematicEntity schematic_entities[] = {
    {"usage_of_schematic_element_occurrence", "whole", "part"},
    {"composition_of_schematic_element_occurrence", "whole", "part"},
    {"definition_of_schematic_element_occurrence", "subset", "superset"},
    {"derivation_of_schematic_element_definition", "derived", "base"},
    {"connection_of_schematic_element_occurrence", "side_2", "side_1"},
};

}  // namespace

std::vector<SchematicLink> schematic_links(Population& data) {
  using Role = SchematicLink::Role;
  std::vector<SchematicLink> links;
  std::set<Index> held;
  for (const Instance holder : data.all({"schematic_element"})) {
    for (const Instance item : data.members(holder, "items")) {
      if (!data.is(item, "mapped_item")) continue;
      held.insert(item.index());
      const Instance source = data.follow(data.follow(item, "mapping_source"), "mapped_representation");
      const auto* kind = std::ranges::find_if(schematic_entities,
                                              [&](const auto& each) { return data.is(item, each.entity); });
      if (kind != std::end(schematic_entities)) {
        links.push_back({static_cast<Role>(kind - schematic_entities), item, holder, source});
      } else if (data.is(source, "schematic_element")) {
        // A bare mapped item still says what to show, and where.
        links.push_back({data.is(source, "schematic_element_occurrence") ? Role::usage : Role::derivation,
                         item, holder, source});
      }
    }
  }
  for (const SchematicEntity& kind : schematic_entities) {
    for (const Instance link : data.all({kind.entity})) {
      if (held.contains(link.index())) continue;
      links.push_back({static_cast<Role>(&kind - schematic_entities), link, data.follow(link, kind.holder),
                       data.follow(link, kind.source)});
    }
  }
  return links;
}

std::vector<Symbolization> symbolizations(Population& data) {
  static constexpr EntityName of_class = "symbolization_of_member_or_subclass_by_schematic_element";
  return transformed(data.all({"symbolization_by_schematic_element", of_class}), [&](Instance link) {
    const Instance presented = data.follow(data.follow(link, "item"), "item");
    return Symbolization{link, data.follow(link, {"presentation", "symbolizer"}),
                         presented ? presented : data.follow(link, "symbolized"), data.is(link, of_class)};
  });
}

}  // namespace step::product
