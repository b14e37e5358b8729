#include "product/pmi/links.hpp"

#include <map>

#include "product/pmi/features.hpp"

namespace step::product::pmi {
namespace {

using GeometryIds = std::vector<Id>;

// An axis that is given beside the faces makes no other feature of them.
const GeometryIds& geometry_of(const PmiItem& item) {
  return item.faces.empty() ? item.other_geometry : item.faces;
}

}  // namespace

void link_by_geometry(Population& data, std::vector<PmiItem>& items) {
  const auto is_size = [&](const PmiItem& item) {
    return item.category == PmiCategory::dimension && data.is(data.model().find(item.id), "DIMENSIONAL_SIZE");
  };
  std::map<GeometryIds, std::string> datum_on;
  std::map<GeometryIds, Id> size_on;
  std::map<Id, Id> diameter_at_edge;
  for (const PmiItem& item : items) {
    if (geometry_of(item).empty()) continue;
    if (item.category == PmiCategory::datum && item.kind == "feature")
      datum_on.try_emplace(geometry_of(item), item.name);
    if (!is_size(item) || (!item.value && !item.is_given_by_limits)) continue;
    if (!size_on.try_emplace(geometry_of(item), item.id).second || item.kind != "diameter" || item.count != 1)
      continue;
    for (const Id face : item.faces) {
      for (const Instance edge : edges_of(data, data.model().find(face)))
        diameter_at_edge.try_emplace(edge.id(), item.id);
    }
  }
  for (PmiItem& item : items) {
    const GeometryIds& geometry = geometry_of(item);
    const bool is_tolerance = item.category == PmiCategory::tolerance;
    if (const auto datum = datum_on.find(geometry);
        datum != datum_on.end() && (is_tolerance || is_size(item)))
      item.datum_feature = datum->second;
    if (!is_tolerance || item.dimension) continue;
    if (const auto size = size_on.find(geometry); size != size_on.end()) {
      item.dimension = size->second;
    } else if (geometry.size() == 1 && !item.zone.empty()) {
      // The frame of a hole may point at its rim.
      if (const auto rim = diameter_at_edge.find(geometry[0]); rim != diameter_at_edge.end())
        item.dimension = rim->second;
    }
  }
}

}  // namespace step::product::pmi
