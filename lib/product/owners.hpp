#pragma once

#include "model/graph.hpp"
#include "product/identity.hpp"

namespace step::product {

// Finds the part that an instance belongs to: a product or, in IFC, an object. What refers to a part, however
// indirectly, is about that part. Anything else belongs to whom all its users belong.
class Owners {
 public:
  explicit Owners(Population& data);

  // False for what several parts share, and for what none has.
  Instance of(Instance instance);
  [[nodiscard]] const std::vector<Index>& parts() const { return parts_; }
  // Made on first use.
  const ReverseIndex& index();

 private:
  static constexpr Index unknown = Model::npos;
  static constexpr Index nobody = Model::npos - 1;
  static constexpr Index several = Model::npos - 2;

  // The instances whose owners decide that of this one.
  std::vector<Index> sources_of(Instance instance);
  std::vector<Index> subjects_of(Instance instance) const;
  std::vector<Index> sources_of_representation(Instance representation);
  // What a style, a layer or a relationship speaks of without owning it.
  Value topic_of(Instance instance);

  const Model& model_;
  Population& data_;
  std::optional<ReverseIndex> index_;
  std::vector<Index> parts_;
  std::vector<bool> is_about_part_;
  std::vector<Index> owners_;
};

// Whether this is an IFC object, such as a wall or a storey, rather than a relationship or a set of
// properties.
bool is_building_object(Instance instance);

}  // namespace step::product
