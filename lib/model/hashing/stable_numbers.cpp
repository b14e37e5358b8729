#include "model/hashing/stable_numbers.hpp"

#include <numeric>
#include <unordered_map>

#include "base/parallel.hpp"
#include "base/radix_sort.hpp"
#include "model/hashing/canonical_order.hpp"

namespace step {
namespace {

// Puts equal hashes into groups, which are numbered from 0.
class HashGroups {
 public:
  struct Group {
    Hash hash;
    Index size;
  };

  void assign(std::span<const Hash> hashes) {
    groups.clear();
    std::fill(slots_.begin(), slots_.end(), vacant);
    group_of.resize(hashes.size());
    for (std::size_t i = 0; i < hashes.size(); ++i) {
      if (4 * groups.size() > slots_.size()) grow();
      if (i + look_ahead < hashes.size())
        prefetch_memory(&slots_[hashes[i + look_ahead] & (slots_.size() - 1)]);
      Index& group = slot_of(hashes[i]);
      if (group == vacant) {
        group = groups.size();
        groups.push_back({hashes[i], 0});
      }
      ++groups[group].size;
      group_of[i] = group;
    }
  }

  std::vector<Group> groups;
  std::vector<Index> group_of;  // by place in `hashes`

 private:
  static constexpr Index vacant = UINT32_MAX;

  Index& slot_of(Hash hash) {
    std::size_t slot = hash & (slots_.size() - 1);
    while (slots_[slot] != vacant && groups[slots_[slot]].hash != hash)
      slot = (slot + 1) & (slots_.size() - 1);
    return slots_[slot];
  }

  void grow() {
    slots_.assign(2 * slots_.size(), vacant);
    for (Index group = 0; group < groups.size(); ++group) slot_of(groups[group].hash) = group;
  }

  std::vector<Index> slots_ = std::vector<Index>(1024, vacant);
};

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
  steady.reserve(graph.size(), 2 * graph.link_count());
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
    std::vector<Index> common(graph.size());
    std::iota(common.begin(), common.end(), 0);
    std::vector<Hash> wider(graph.size());  // by place in `common`
    for (Index node = 0; node < graph.size(); ++node) wider[node] = mix(0, graph.type(node));
    HashGroups alike;
    for (int step = 0;; ++step) {
      alike.assign(wider);
      std::size_t kept = 0;
      for (std::size_t i = 0; i < common.size(); ++i) {
        hashes[common[i]] = wider[i];
        if (alike.groups[alike.group_of[i]].size == 1) {
          unique.push_back(common[i]);
        } else {
          common[kept++] = common[i];
        }
      }
      if (step == radius) return;
      common.resize(kept);
      wider.resize(kept);
      for (std::size_t i = 0; i < kept; ++i) {
        Hash sum = hashes[common[i]];
        for (const Link link : steady.uses(common[i])) sum += mix(hashes[link.node], link.port.bits());
        wider[i] = sum;
      }
    }
  }

  std::vector<Hash> hashes;
  std::vector<Index> unique;
};

// A node with a unique outline is named after it. Any other takes its name from the nearest named node that
// can point it out, as in "the only VERTEX_POINT that uses this point". Values come in only where that leaves
// a region without names, as among parts of the same shape: its rarest label then names one node, and the
// rest follows.
class Namer {
 public:
  // Does all that needs no order.
  explicit Namer(const ContentGraph& graph)
      : graph_(graph), outlines_(graph), names_(graph.size()), layers_(graph.size(), unnamed) {
    for (const Index node : outlines_.unique) offer(node, outlines_.hashes[node]);
    spread();
    if (std::ranges::find(layers_, unnamed) != layers_.end()) labels_.assign(graph.labels());
  }

  std::vector<Hash> finish(const std::vector<Index>& order) {
    std::unordered_map<Hash, Index> taken;
    const std::vector<Index> candidates = unnamed_by_rarity(order);
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      if (i + look_ahead < candidates.size()) prefetch_memory(&layers_[candidates[i + look_ahead]]);
      const Index node = candidates[i];
      if (layers_[node] != unnamed) continue;
      const auto [label, count] = labels_.groups[labels_.group_of[node]];
      const Hash name = count == 1 ? label : mix(label, named_neighbours(node));
      offer(node, mix(name, taken[name]++));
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

  // Sorted by how common the label is, then by the label, then as in `order`.
  [[nodiscard]] std::vector<Index> unnamed_by_rarity(const std::vector<Index>& order) const {
    std::vector<Index> next(labels_.groups.size());
    std::vector<std::tuple<Index, Hash, Index>> rarest_first;
    for (Index node = 0; node < graph_.size(); ++node) {
      if (layers_[node] != unnamed) continue;
      const Index group = labels_.group_of[node];
      if (next[group]++ == 0)
        rarest_first.emplace_back(labels_.groups[group].size, labels_.groups[group].hash, group);
    }
    std::sort(rarest_first.begin(), rarest_first.end());
    Index total = 0;
    for (const auto& [count, label, group] : rarest_first) total += std::exchange(next[group], total);
    std::vector<Index> sorted(total);
    for (std::size_t i = 0; i < order.size() && total > 0; ++i) {
      if (i + look_ahead < order.size()) {
        prefetch_memory(&layers_[order[i + look_ahead]]);
        prefetch_memory(&labels_.group_of[order[i + look_ahead]]);
      }
      const Index node = order[i];
      if (layers_[node] == unnamed) sorted[next[labels_.group_of[node]]++] = node;
    }
    return sorted;
  }

  [[nodiscard]] bool takes_offers(Link link) const { return layers_[link.node] >= layer_; }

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
      last_layer_.swap(frontier_);
      frontier_.clear();
      for (const Index node : last_layer_) name_neighbours(node);
    }
  }

  void name_neighbours(Index node) {
    for (const Direction direction : both_directions) {
      const std::span<const Link> links = graph_.from(node, direction);
      if (std::ranges::any_of(links, [&](Link link) { return takes_offers(link); }))
        name_among(node, direction);
    }
  }

  void name_among(Index node, Direction direction) {
    neighbours_.clear();
    for (const Link link : graph_.from(node, direction)) {
      const Hash role = mix(static_cast<Hash>(direction), link.port.bits(), graph_.type(link.node));
      neighbours_.push_back({role, outlines_.hashes[link.node], link.node});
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
  std::vector<Index> last_layer_;
  HashGroups labels_;
  std::vector<Neighbour> neighbours_;
};

// Stably, by number and then by name.
void sort_claims(std::vector<KeyedIndex>& claims, const std::vector<Hash>& names) {
  sort_by_key(claims);
  for (auto first = claims.begin(), end = first; first != claims.end(); first = end) {
    while (end != claims.end() && end->key == first->key) ++end;
    if (end - first > 1)
      std::stable_sort(first, end,
                       [&](KeyedIndex a, KeyedIndex b) { return names[a.index] < names[b.index]; });
  }
}

}  // namespace

std::vector<Id> stable_numbers(const ContentGraph& graph) {
  constexpr Id first_number = 100'000'000;
  const Id range = std::max<Id>(900'000'000, Id{graph.size()} * 2);
  std::vector<Index> order;
  std::optional<Namer> namer;
  parallel_for(2, [&](std::size_t task) {
    if (task == 0) order = canonical_order(graph);
    if (task == 1) namer.emplace(graph);
  });
  const std::vector<Hash> names = namer->finish(order);
  namer.reset();

  // Of the nodes that want one number, the one with the least name gets it and the others draw again.
  std::vector<Id> numbers(graph.size());
  std::vector<KeyedIndex> waiting = transformed(order, [](Index node) { return KeyedIndex{0, node}; });
  std::vector<Id> taken;
  taken.reserve(graph.size());
  for (Hash draw = 0; !waiting.empty(); ++draw) {
    for (std::size_t i = 0; i < waiting.size(); ++i) {
      if (i + look_ahead < waiting.size()) prefetch_memory(&names[waiting[i + look_ahead].index]);
      // After a few draws only equal names still collide.
      waiting[i].key = first_number + mix(names[waiting[i].index], draw, draw < 3 ? 0 : i) % range;
    }
    sort_claims(waiting, names);
    const std::size_t earlier = taken.size();
    std::size_t refused = 0;
    for (std::size_t i = 0; i < waiting.size(); ++i) {
      if (i + look_ahead < waiting.size()) prefetch_memory(&numbers[waiting[i + look_ahead].index]);
      const KeyedIndex claim = waiting[i];
      if ((taken.size() > earlier && taken.back() == claim.key) ||
          std::binary_search(taken.begin(), taken.begin() + earlier, claim.key)) {
        waiting[refused++] = claim;
      } else {
        taken.push_back(claim.key);
        numbers[claim.index] = claim.key;
      }
    }
    waiting.resize(refused);
    std::inplace_merge(taken.begin(), taken.begin() + earlier, taken.end());
  }
  return numbers;
}

}  // namespace step
