#include "classes/lists.hpp"

namespace step::classes {

std::vector<Number> top_down_order(std::size_t node_count, const Lists::Pairs& edges) {
  const Lists children(node_count, edges);
  std::vector<Number> parents_left(node_count);
  for (const auto& edge : edges) ++parents_left[edge.second];
  std::vector<Number> order;
  for (Number node = 0; node < node_count; ++node) {
    if (parents_left[node] == 0) order.push_back(node);
  }
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const Number child : children[order[i]]) {
      if (--parents_left[child] == 0) order.push_back(child);
    }
  }
  return order;
}

}  // namespace step::classes
