#pragma once

#include "diff/diff.hpp"
#include "diff/review/product_changes.hpp"
#include "express/schema_finder.hpp"

namespace step::diff {

// The differences that belong to one part.
struct PartChanges {
  std::string title;  // empty for those that belong to none
  Id id = 0;
  bool is_in_both = false;
  std::vector<const Change*> changed;
  std::vector<Instance> removed;
  std::vector<Instance> added;
};

// A difference in terms of products.
struct Review {
  std::vector<Remark> products;
  std::vector<Remark> quantities;
  std::vector<Remark> properties;
  std::vector<Remark> connections;
  std::vector<PartChanges> parts;  // by title
};

Review review(const Difference& difference, SchemaFinder& schemas);
// "2 instances changed, 1 added"
std::string tally(std::size_t changed, std::size_t removed, std::size_t added);

}  // namespace step::diff
