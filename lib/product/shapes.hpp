#pragma once

#include <set>

#include "product/frames.hpp"

namespace step::product {

// A representation where it lies in the shape of a view.
struct PlacedShape {
  Instance representation;
  double millimetres_per_unit = 1;
  Transform transform;  // into the frame of the view, once lengths are in millimetres
  Instance placed_by;   // the mapped item or relationship that moves it there, if any
};

// The shape of another product, where the shape of a view shows it.
struct ShownPart {
  Instance view;
  Instance placed_by;  // a mapped item, or a relationship that names no usage
  Instance outermost;  // the same, or that of the group in which it lies
  std::optional<Transform> transform;
};

struct ViewShape {
  // Those that the view names, those related to them, and those that they map; not those of components.
  std::vector<PlacedShape> representations;
  std::vector<ShownPart> parts;
};

// Which representations make up the shape of each view.
class Shapes {
 public:
  // Without `warns`, for a report that says nothing of positions.
  explicit Shapes(Population& data, bool warns = true) : data_(data), frames_(data, warns), warns_(warns) {}

  [[nodiscard]] Population& data() const { return data_; }
  Frames& frames() { return frames_; }
  // Throws where groups within groups multiply beyond reason.
  const ViewShape& of(Instance view);
  // Those that are stated as the shape of a view, a usage or a shape aspect.
  std::vector<Instance> stated_for(Instance subject);

 private:
  struct Search;

  void add_group(Search& search, const std::vector<Instance>& first, const Transform& transform,
                 Instance placed_by);
  void add_placed(Search& search, Instance shape, const std::optional<Transform>& transform,
                  Instance placed_by);
  std::vector<Instance> with_related(std::vector<Instance> shapes);
  std::vector<std::pair<Instance, Instance>> relationships_of(Instance shape, bool with_transformation);
  std::vector<Instance> views_with(Instance shape);
  Instance other_owner(Instance shape, Instance view);
  bool is_derived(Instance view, Instance source);

  Population& data_;
  Frames frames_;
  bool warns_;
  std::unordered_map<Id, std::vector<Instance>> unowned_relatives_;  // by representation
  std::unordered_map<Id, std::vector<Instance>> owners_;             // likewise
  std::set<Id> reported_;
  std::unordered_map<Id, ViewShape> known_;             // by view
  std::optional<std::set<std::pair<Id, Id>>> derived_;  // products
  std::size_t steps_ = 0;
};

}  // namespace step::product
