#pragma once

#include <functional>
#include <string>
#include <vector>

#include "diff/pairing.hpp"

namespace step::diff {

// Something that a file says, under a key that the other file would give it too.
struct ProductEntry {
  std::string key;
  std::string subject;
  std::string value;
  // What is compared: the numbers under the tolerance, and the rest as text.
  std::string essence;
  std::vector<double> numbers;
  bool counts = true;  // false where only ignored instances can have changed it
  Instance about;
  std::string group;  // for those that only follow from other changes: where many differ, they are counted
};

struct Remark {
  char sign;  // + - ~
  std::string text;
  // An instance of the part that it speaks of, or false.
  std::size_t side = new_side;
  Instance about;
};

void sort_remarks(std::vector<Remark>& remarks);

// The entries that differ, in order of subject.
std::vector<Remark> compare_entries(Both<std::vector<ProductEntry>> entries, double tolerance);

}  // namespace step::diff
