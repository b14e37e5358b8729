#pragma once

#include "diff/diff.hpp"
#include "diff/review/product_changes.hpp"
#include "diff/review/topics.hpp"
#include "express/schema_finder.hpp"

namespace step::diff {

// The differences that belong to one part.
struct PartChanges {
  std::string title;  // empty for those that belong to none
  Id id = 0;
  bool is_in_both = false;
  std::uint64_t key = 0;  // as Overview::key_of
  std::vector<const Change*> changed;
  std::vector<Instance> removed;
  std::vector<Instance> added;
};

constexpr std::string_view other_changes_title = "Other changes";  // the last section

struct ReviewSection {
  std::string_view title;
  std::vector<Topic> topics;  // those that a remark on a part accounts for
  std::vector<Remark> remarks;
};

// A difference in an engineer's words.
struct Review {
  std::vector<ReviewSection> sections;  // none is empty
  std::vector<PartChanges> parts;       // by title
};

Review review(const Difference& difference, SchemaFinder& schemas);
// "2 instances changed, 1 added"
std::string tally(std::size_t changed, std::size_t removed, std::size_t added);

}  // namespace step::diff
