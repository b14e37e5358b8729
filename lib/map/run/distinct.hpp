#pragma once

#include <unordered_set>

#include "map/graph/graph.hpp"
#include "map/routes/plan.hpp"

namespace step::map {

// Carries out the key `distinct` on the objects of an ARM graph.
class DistinctLabels {
 public:
  // Adds `id` to the label of an object that repeats an earlier one. Says whether a text of the user's
  // changed.
  bool rename_repeat(Graph& arm, Node object, const Plan& plan, Id id);

 private:
  std::unordered_set<std::string> keys_;
};

}  // namespace step::map
