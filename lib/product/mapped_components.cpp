#include "product/mapped_components.hpp"

#include "base/limits.hpp"

namespace step::product {
namespace {

class MappedShapes {
 public:
  explicit MappedShapes(Population& data) : data_(data) {
    for (const Instance link : data.all({"SHAPE_DEFINITION_REPRESENTATION"})) {
      const Instance view = data.follow(data.follow(link, "definition"), "definition");
      const Instance shape = data.follow(link, "used_representation");
      if (shape && is_view(data, view)) views_.try_emplace(shape.index(), view);
    }
    // Exporters often keep the geometry in a second representation, beside one that has only placements.
    const std::map<Index, Instance> direct = views_;
    for (const Instance link : data.all({"SHAPE_REPRESENTATION_RELATIONSHIP"})) {
      const Instance ends[] = {data.follow(link, "rep_1"), data.follow(link, "rep_2")};
      if (!ends[0] || !ends[1] || data.is(link, "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION")) continue;
      for (const int own : {0, 1})
        if (const auto view = direct.find(ends[own].index()); view != direct.end())
          views_.try_emplace(ends[1 - own].index(), view->second);
    }
  }

  std::vector<MappedComponent> components() {
    std::vector<MappedComponent> found;
    for (const auto& [shape, whole] : views_) {
      for (const Instance item : data_.members(data_.model()[shape], "items")) {
        for (const auto& [part, count] : shown_by(item, 0))
          found.push_back({item, whole, data_.model()[part], count});
      }
    }
    return found;
  }

 private:
  using Counts = std::map<Index, double>;  // by view

  Counts shown_by(Instance item, std::size_t depth) {
    const Instance shape = data_.follow(data_.follow(item, "mapping_source"), "mapped_representation");
    if (!shape || depth == limits::nesting) return {};
    if (const auto view = views_.find(shape.index()); view != views_.end())
      return {{view->second.index(), 1}};
    // Entered at once, so that a group that shows itself ends the search.
    const auto [group, is_new] = groups_.try_emplace(shape.index());
    if (!is_new) return group->second;
    Counts counts;
    for (const Instance inner : data_.members(shape, "items"))
      for (const auto& [part, count] : shown_by(inner, depth + 1)) counts[part] += count;
    return group->second = counts;
  }

  Population& data_;
  std::map<Index, Instance> views_;  // by representation
  std::map<Index, Counts> groups_;
};

}  // namespace

std::vector<MappedComponent> mapped_components(Population& data) {
  return data.all({"MAPPED_ITEM"}).empty() ? std::vector<MappedComponent>() : MappedShapes(data).components();
}

}  // namespace step::product
