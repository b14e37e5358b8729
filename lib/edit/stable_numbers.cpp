#include "edit/stable_numbers.hpp"

#include <unordered_map>

namespace step::edit {
namespace {

// For each node, how many have the same hash.
std::vector<Index> frequencies(Index size, auto hash_of) {
  std::vector<std::pair<Hash, Index>> sorted(size);
  for (Index node = 0; node < size; ++node) sorted[node] = {hash_of(node), node};
  std::sort(sorted.begin(), sorted.end());
  std::vector<Index> counts(size);
  for (Index first = 0, last = 0; first < size; first = last) {
    while (last < size && sorted[last].first == sorted[first].first) ++last;
    for (Index i = first; i < last; ++i) counts[sorted[i].second] = last - first;
  }
  return counts;
}

// A node whose own values are unique in the file is named after them. Any other takes its name from the
// nearest named node that can describe it, as in "the only VERTEX_POINT that uses this point". A name thus
// depends on one short path, and an edit renames only the few nodes whose paths start at it.
class Namer {
 public:
  explicit Namer(const ContentGraph& graph)
      : graph_(graph), names_(graph.size()), layers_(graph.size(), unnamed) {}

  std::vector<Hash> run(const std::vector<Index>& order) {
    const std::vector<Index> alike =
        frequencies(graph_.size(), [&](Index node) { return graph_.label(node); });
    for (const Index node : order) {
      if (alike[node] == 1) offer(node, graph_.label(node));
    }
    spread();

    std::vector<Index> rest;
    std::copy_if(order.begin(), order.end(), std::back_inserter(rest),
                 [&](Index node) { return layers_[node] == unnamed; });
    std::stable_sort(rest.begin(), rest.end(), [&](Index a, Index b) {
      return std::pair(alike[a], graph_.label(a)) < std::pair(alike[b], graph_.label(b));
    });
    std::unordered_map<Hash, Index> taken;
    for (const Index node : rest) {
      if (layers_[node] != unnamed) continue;
      const Hash name = mix(graph_.label(node), named_neighbours(node));
      offer(node, mix(name, taken[name]++));
      spread();
    }
    return std::move(names_);
  }

 private:
  static constexpr Index unnamed = UINT32_MAX;

  struct Neighbour {
    Hash role;
    Hash label;
    Index node;
    auto operator<=>(const Neighbour&) const = default;
  };

  void offer(Index node, Hash name) {
    if (layers_[node] == unnamed) {
      layers_[node] = layer_;
      names_[node] = name;
      frontier_.push_back(node);
    } else if (layers_[node] == layer_) {
      names_[node] = std::min(names_[node], name);
    }
  }

  void spread() {
    for (++layer_; !frontier_.empty(); ++layer_) {
      for (const Index node : std::exchange(frontier_, {})) name_neighbours(node);
    }
  }

  void name_neighbours(Index node) {
    neighbours_.clear();
    for (const Direction direction : both_directions) {
      for (const Link link : graph_.from(node, direction)) {
        const Hash role = mix(static_cast<Hash>(direction), link.port.bits(), graph_.type(link.node));
        neighbours_.push_back({role, graph_.label(link.node), link.node});
      }
    }
    std::sort(neighbours_.begin(), neighbours_.end());
    for (std::size_t i = 0; i < neighbours_.size(); ++i) {
      const Neighbour& own = neighbours_[i];
      bool same_role = false;
      bool same_label = false;
      for (const std::size_t other : {i - 1, i + 1}) {
        if (other >= neighbours_.size() || neighbours_[other].role != own.role) continue;
        same_role = true;
        same_label = same_label || neighbours_[other].label == own.label;
      }
      if (!same_label) offer(own.node, mix(names_[node], own.role, same_role ? own.label : 0));
    }
  }

  [[nodiscard]] Hash named_neighbours(Index node) const {
    Hash sum = 0;
    for (const Direction direction : both_directions) {
      for (const Link link : graph_.from(node, direction)) {
        if (layers_[link.node] != unnamed) sum += mix(names_[link.node], link.port.bits());
      }
    }
    return sum;
  }

  const ContentGraph& graph_;
  std::vector<Hash> names_;
  std::vector<Index> layers_;  // in which each node was named
  Index layer_ = 0;
  std::vector<Index> frontier_;
  std::vector<Neighbour> neighbours_;
};

}  // namespace

std::vector<Id> stable_numbers(const ContentGraph& graph, const std::vector<Index>& order) {
  constexpr Id first_number = 100'000'000;
  const Id range = std::max<Id>(900'000'000, Id{graph.size()} * 2);
  const std::vector<Hash> names = Namer(graph).run(order);

  // Of the nodes that want one number, the one with the least name gets it and the others draw again.
  std::vector<Id> numbers(graph.size());
  std::vector<Index> waiting = order;
  std::vector<Id> taken;
  for (Hash draw = 0; !waiting.empty(); ++draw) {
    for (std::size_t i = 0; i < waiting.size(); ++i) {
      // After a few draws only equal names still collide.
      numbers[waiting[i]] = first_number + mix(names[waiting[i]], draw, draw < 3 ? 0 : i) % range;
    }
    std::stable_sort(waiting.begin(), waiting.end(), [&](Index a, Index b) {
      return std::tie(numbers[a], names[a]) < std::tie(numbers[b], names[b]);
    });
    const std::size_t earlier = taken.size();
    std::erase_if(waiting, [&](Index node) {
      if (taken.size() > earlier && taken.back() == numbers[node]) return false;
      if (std::binary_search(taken.begin(), taken.begin() + earlier, numbers[node])) return false;
      taken.push_back(numbers[node]);
      return true;
    });
    std::inplace_merge(taken.begin(), taken.begin() + earlier, taken.end());
  }
  return numbers;
}

}  // namespace step::edit
