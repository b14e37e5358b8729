#pragma once

#include <unordered_map>

#include "product/identity.hpp"

namespace step::product::pmi {

// The geometry that an item of PMI is about.
struct Feature {
  std::vector<Id> faces;
  std::vector<Id> other_geometry;
  std::vector<Id> instances;  // the shape aspects and links that lead to them
};

// A subject is a shape aspect, a dimension or a whole product_definition_shape.
class Features {
 public:
  explicit Features(Population& data) : data_(data) {}

  const Feature& of(Instance subject);
  Instance product_with(Instance subject);

 private:
  // False if the aspect has none of its own.
  bool add_geometry(Instance aspect, Feature& feature);
  std::vector<Instance> constituents_of(Instance subject, bool has_geometry, Feature& feature);

  Population& data_;
  std::unordered_map<Index, Feature> known_;
};

std::vector<Instance> edges_of(Population& data, Instance face);

// The representations of the properties of an aspect, which hold its parameters and, before AP242, its faces.
std::vector<Instance> representations_of_aspect(Population& data, Instance aspect);

}  // namespace step::product::pmi
