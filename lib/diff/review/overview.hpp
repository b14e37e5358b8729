#pragma once

#include "diff/diff.hpp"
#include "diff/review/product_changes.hpp"
#include "diff/review/topics.hpp"
#include "product/colours.hpp"
#include "product/owners.hpp"
#include "product/properties/property.hpp"

namespace step::diff {

// One of the two files in terms of its products.
class Overview {
 public:
  Overview(const Difference& difference, std::size_t side, const express::Schema* schema,
           SchemaFinder& schemas, std::span<const Index> differing);

  product::Population& data() { return data_; }
  product::Shapes& shapes() { return shapes_; }
  [[nodiscard]] const Topics& topics() const { return topics_; }
  // These are made on first use.
  const product::Structure& structure() { return structure_ ? *structure_ : structure_.emplace(data_); }
  product::Colours& colours() { return colours_ ? *colours_ : colours_.emplace(shapes_); }

  [[nodiscard]] const std::vector<Index>& parts() const { return owners_.parts(); }
  [[nodiscard]] bool is_in_both(Instance instance) const {
    return static_cast<bool>(difference_.partner(side_, instance));
  }
  [[nodiscard]] bool is_ignored(Instance instance) const { return difference_.is_ignored(side_, instance); }
  Instance owner_of(Instance instance) { return owners_.of(instance); }
  // The same for an instance and for its partner, and 0 for a false one.
  [[nodiscard]] std::uint64_t key_of(Instance instance) const;
  // "nut", or "nut (N-1)" where its identifier says more.
  std::string title_of(Instance part);
  // The name alone, unless another part has it too.
  std::string short_title_of(Instance part);

  // Each product, with its identifier, name, description and versions.
  std::vector<ProductEntry> products();
  // How many of each part each assembly has.
  std::vector<ProductEntry> quantities();
  // Each connection of individual products, from upstream to downstream.
  std::vector<ProductEntry> connections();
  // The values of properties, but for those that came or went with their owner.
  std::vector<ProductEntry> properties();

 private:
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
  product::Shapes shapes_;
  std::optional<product::Structure> structure_;
  std::optional<product::Colours> colours_;
  Topics topics_;
  std::map<std::string, std::size_t> name_counts_;
  bool is_diagram_;
  bool knows_products_;  // without a schema, parts and their instances can still be listed
};

// Both files. Each side may be used by a thread of its own.
class Overviews {
 public:
  Overviews(const Difference& difference, SchemaFinder& schemas);

  Overview& operator[](std::size_t side) { return *sides_[side]; }
  [[nodiscard]] const Difference& difference() const { return difference_; }
  // Whether a difference in either file is on one of these topics.
  [[nodiscard]] bool have(std::initializer_list<Topic> topics) const;
  // The same for the differences of one part, and those that parts share.
  [[nodiscard]] bool concern(std::uint64_t part_key, std::initializer_list<Topic> topics) const;
  // The millimetres by which two lengths may differ without a remark.
  [[nodiscard]] double slack(double millimetres_per_unit = 1) const;

 private:
  const Difference& difference_;
  Both<std::optional<Overview>> sides_;
  Both<std::set<std::pair<std::uint64_t, Topic>>> concerns_;
};

// "none" where there is none.
std::string colour_text(const std::optional<product::Colour>& colour);

}  // namespace step::diff
