#pragma once

#include "product/flow.hpp"
#include "tree/bill.hpp"

namespace step::tree {

// A thing that lies downstream or upstream.
struct StreamLine {
  Id id = 0;
  std::string name;
  std::size_t distance = 0;  // in connections
  std::string identifier;
  std::string classes;
  std::string part_of;
  std::string chamber;  // by which it is first reached
  Id from = 0;          // what comes before it
};

// Each thing once, nearest first, and no further than `depth`. A note says why there is none.
std::vector<StreamLine> follow_stream(Population& data, const std::vector<Instance>& starts,
                                      Flow::Direction direction, std::size_t depth);

}  // namespace step::tree
