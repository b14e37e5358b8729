#pragma once

#include "product/pmi/features.hpp"
#include "product/pmi/item.hpp"
#include "product/units.hpp"

namespace step::product::pmi {

// What the items of one file share.
struct PmiLookups {
  explicit PmiLookups(Population& population) : data(population), units(population), features(population) {}

  Population& data;
  Units units;
  Features features;
};

// Fills in one item, and notes each instance that goes into it.
class ItemReader {
 public:
  ItemReader(PmiLookups& lookups, Instance instance, PmiCategory category);

  // Notes it, unless it is false.
  Instance use(Instance instance);
  // What the attribute refers to, in order, each noted. Any other entity gets a warning, and is false here.
  std::vector<Instance> use_members(Instance from, AttributeName attribute, EntityNames expected);
  // The same for one that may be unset.
  Instance use_link(Instance from, AttributeName attribute, EntityNames expected);
  std::vector<Instance> use_users(Instance used, EntityName entity, AttributeName attribute);

  // The first measure sets the unit of the item, and later ones are converted to it.
  OptionalPmiNumber number(Instance measure);
  OptionalPmiNumber number_at(Instance from, AttributeName attribute);
  std::vector<Instance> qualifiers_of(Instance measure);

  // The item is about this feature, dimension or whole shape, which gives it faces and an owner.
  void apply_to(Instance subject);
  // The same for what a required attribute refers to.
  Instance apply_to(Instance from, AttributeName attribute);

  // `problem` goes on from "tolerance #12".
  void warn(std::string_view problem, std::string kind);
  PmiItem finish();

  Population& data;
  const Instance self;
  PmiItem item;

 private:
  double in_unit_of_item(double value, Instance measure);
  std::optional<int> decimals_of(Instance measure);

  PmiLookups& lookups_;
  std::optional<Unit> unit_;
};

// An item of an enumeration, in lower case.
std::string word_of(Value value);

}  // namespace step::product::pmi
