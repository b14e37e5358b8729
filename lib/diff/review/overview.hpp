#pragma once

#include "diff/diff.hpp"
#include "diff/review/product_changes.hpp"
#include "product/identity.hpp"
#include "product/owners.hpp"
#include "product/properties/property.hpp"

namespace step::diff {

// One of the two files in terms of its products.
class Overview {
 public:
  Overview(const Difference& difference, std::size_t side, const express::Schema* schema,
           SchemaFinder& schemas);

  Instance owner_of(Instance instance) { return owners_.of(instance); }
  // The same for an instance and for its partner, and 0 for a false one.
  [[nodiscard]] std::uint64_t key_of(Instance instance) const;
  // "nut", or "nut (N-1)" where its identifier says more.
  std::string title_of(Instance part);

  // Each product, with its identifier, name, description and versions.
  std::vector<ProductEntry> products();
  // How many of each part each assembly has.
  std::vector<ProductEntry> quantities();
  // Each connection of individual products, from upstream to downstream.
  std::vector<ProductEntry> connections();
  // The values of properties, but for those that came or went with their owner.
  std::vector<ProductEntry> properties();

 private:
  [[nodiscard]] bool is_ignored(Instance instance) const { return difference_.is_ignored(side_, instance); }
  // The version of an item of a diagram, or of its product; otherwise false.
  Instance plant_item(Instance instance);
  void add_essence(const product::PropertyValue& value, ProductEntry& entry) const;
  std::vector<bool> near_differences();

  const Difference& difference_;
  std::size_t side_;
  const Model& model_;
  DiagnosticList unheard_;  // flaws in the product data are for other tools to tell
  product::Population data_;
  product::Owners owners_;
  bool is_diagram_;
  bool knows_products_;  // without a schema, parts and their instances can still be listed
};

}  // namespace step::diff
