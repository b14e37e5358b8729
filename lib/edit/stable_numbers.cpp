#include "edit/stable_numbers.hpp"

#include <unordered_map>

namespace step::edit {
namespace {

// For each node, how many have the same hash.
std::vector<Index> frequencies(const std::vector<Hash>& hashes) {
  struct Slot {
    Hash hash = 0;
    Index count = 0;
  };
  std::vector<Slot> table(1024);
  std::size_t used = 0;
  const auto slot_of = [&](Hash hash) -> Slot& {
    std::size_t slot = hash & (table.size() - 1);
    while (table[slot].count > 0 && table[slot].hash != hash) slot = (slot + 1) & (table.size() - 1);
    return table[slot];
  };
  for (const Hash hash : hashes) {
    if (2 * used > table.size()) {
      for (const Slot slot : std::exchange(table, std::vector<Slot>(4 * table.size()))) {
        if (slot.count > 0) slot_of(slot.hash) = slot;
      }
    }
    Slot& slot = slot_of(hash);
    slot.hash = hash;
    if (slot.count++ == 0) ++used;
  }
  std::vector<Index> counts(hashes.size());
  for (Index node = 0; node < hashes.size(); ++node) counts[node] = slot_of(hashes[node]).count;
  return counts;
}

// For each node, the neighbours that are part of its outline. Left out is what comes and goes while the node
// stays the same: remarks about it, which little or nothing refers to in turn; the lists that hold a whole
// solid; and all links of a node that has many.
Links steady_links(const ContentGraph& graph) {
  constexpr std::size_t many_links = 8;
  constexpr unsigned height_of_face = 6;
  std::vector<bool> is_remark(graph.size(), true);
  std::vector<Index> user_counts(graph.size());
  for (Index node = 0; node < graph.size(); ++node) {
    for (const Link user : graph.users(node))
      is_remark[node] = is_remark[node] && graph.users(user.node).empty();
    for (const Link link : graph.uses(node)) user_counts[link.node] += is_remark[node] ? 0 : 1;
  }
  Links steady;
  for (Index node = 0; node < graph.size(); ++node) {
    for (const Link link : graph.uses(node)) {
      if (graph.uses(node).size() <= many_links && user_counts[link.node] <= many_links)
        steady.add_link(link);
    }
    for (const Link user : graph.users(node)) {
      const bool is_busy = user_counts[node] > many_links || graph.uses(user.node).size() > many_links;
      if (is_busy || is_remark[user.node] || (user.port.in_list() && graph.height(node) > height_of_face))
        continue;
      steady.add_link({user.node, Port(~user.port.attribute(), user.port.in_list(), user.port.position())});
    }
    steady.add_node();
  }
  return steady;
}

// Describes each node by the types and links around it, whatever their values, looking no further than it
// takes to be unique.
struct Outlines {
  explicit Outlines(const ContentGraph& graph) : hashes(graph.size()) {
    constexpr int radius = 10;
    const Links steady = steady_links(graph);
    for (Index node = 0; node < graph.size(); ++node) hashes[node] = mix(0, graph.type(node));
    counts = frequencies(hashes);
    for (int step = 0; step < radius; ++step) {
      std::vector<Hash> wider = hashes;
      for (Index node = 0; node < graph.size(); ++node) {
        if (counts[node] == 1) continue;
        for (const Link link : steady.uses(node)) wider[node] += mix(hashes[link.node], link.port.bits());
      }
      hashes = std::move(wider);
      counts = frequencies(hashes);
    }
  }

  std::vector<Hash> hashes;
  std::vector<Index> counts;
};

// A node with a unique outline is named after it. Any other takes its name from the nearest named node that
// can point it out, as in "the only VERTEX_POINT that uses this point". Values come in only where that leaves
// a region without names, as among parts of the same shape: its rarest label then names one node, and the
// rest follows.
class Namer {
 public:
  explicit Namer(const ContentGraph& graph)
      : graph_(graph), outlines_(graph), names_(graph.size()), layers_(graph.size(), unnamed) {}

  std::vector<Hash> run(const std::vector<Index>& order) {
    for (const Index node : order) {
      if (outlines_.counts[node] == 1) offer(node, outlines_.hashes[node]);
    }
    spread();

    std::vector<Hash> labels(graph_.size());
    for (Index node = 0; node < graph_.size(); ++node) labels[node] = graph_.label(node);
    const std::vector<Index> alike = frequencies(labels);
    std::vector<std::tuple<Index, Hash, Index>> rest;
    for (Index place = 0; place < order.size(); ++place) {
      if (layers_[order[place]] == unnamed)
        rest.emplace_back(alike[order[place]], labels[order[place]], place);
    }
    std::sort(rest.begin(), rest.end());
    std::unordered_map<Hash, Index> taken;
    for (const auto& [count, label, place] : rest) {
      if (layers_[order[place]] != unnamed) continue;
      const Hash name = count == 1 ? label : mix(label, named_neighbours(order[place]));
      offer(order[place], mix(name, taken[name]++));
      spread();
    }
    return std::move(names_);
  }

 private:
  static constexpr Index unnamed = UINT32_MAX;

  struct Neighbour {
    Hash role;
    Hash outline;
    Index node;
    bool operator<(const Neighbour& other) const {
      return std::tie(role, outline) < std::tie(other.role, other.outline);
    }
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
        neighbours_.push_back({role, outlines_.hashes[link.node], link.node});
      }
    }
    std::sort(neighbours_.begin(), neighbours_.end());
    for (std::size_t i = 0; i < neighbours_.size(); ++i) {
      const Neighbour& own = neighbours_[i];
      bool same_role = false;
      bool same_outline = false;
      for (const std::size_t other : {i - 1, i + 1}) {
        if (other >= neighbours_.size() || neighbours_[other].role != own.role) continue;
        same_role = true;
        same_outline = same_outline || neighbours_[other].outline == own.outline;
      }
      if (!same_outline) offer(own.node, mix(names_[node], own.role, same_role ? own.outline : 0));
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
  Outlines outlines_;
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
