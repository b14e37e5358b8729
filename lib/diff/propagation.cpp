#include "diff/propagation.hpp"

#include "base/parallel.hpp"
#include "base/prefetch.hpp"

namespace step::diff {
namespace {

// A point or a placement may become equal to another by being moved; an edge or a face hardly.
constexpr unsigned deep_content = 3;
// A larger neighbourhood is not looked at again whenever it loses a member, which would take quadratic time.
constexpr std::size_t small_neighbourhood = 32;

constexpr std::uint8_t bit_of(Direction direction) { return direction == Direction::uses ? 1 : 2; }

}  // namespace

Propagation::Propagation(const Comparison& comparison, const Graphs& graphs, const Families& families,
                         Pairing& pairing)
    : comparison_(comparison),
      graphs_(graphs),
      families_(families),
      pairing_(pairing),
      comparer_(comparison, pairing, Comparer::FreeNodes::agree),
      asleep_(graphs[old_side]->size()),
      shared_(families.shared()) {
  parallel_for(2, [&](std::size_t side) {
    const ContentGraph& graph = *graphs[side];
    states_[side].resize(graph.size());
    for (Index node = 0; node < graph.size(); ++node)
      states_[side][node].around = families.number(side, node) + (graph.users(node).size() << 26);
  });
  paired_.reserve(graphs[old_side]->size());
  std::erase_if(shared_, [&](const Families::Family* family) {
    return comparison.is_ignored(old_side, family->first[old_side]);
  });
  while (unique_count_ < shared_.size() && shared_[unique_count_]->is_unique()) ++unique_count_;
}

void Propagation::pair(Index old_node, Index new_node) {
  pairing_.pair(old_node, new_node);
  paired_.push_back({old_node, new_node});
  graphs_[old_side]->prefetch(old_node);
  graphs_[new_side]->prefetch(new_node);
}

bool Propagation::gather(Neighbourhood neighbourhood, Both<std::vector<Link>>& free) const {
  const Both<Index> nodes = {neighbourhood.old_node, pairing_.partner(old_side, neighbourhood.old_node)};
  for (const std::size_t side : both_sides) {
    free[side].clear();
    for (const Link link : graphs_[side]->from(nodes[side], neighbourhood.direction)) {
      if (pairing_.is_free(side, link.node)) free[side].push_back(link);
    }
    if (free[side].empty()) return false;
  }
  return true;
}

// Pairs the members of `free_` that are alone with their key on both sides, and says whether both sides have
// some left.
bool Propagation::pair_only_ones(auto key_of, auto accept) {
  if (free_[old_side].size() == 1 && free_[new_side].size() == 1) {
    const Both<Link> links = {free_[old_side][0], free_[new_side][0]};
    if (key_of(old_side, links[old_side]) != key_of(new_side, links[new_side]) ||
        !accept(links[old_side], links[new_side]))
      return true;
    pair(links[old_side].node, links[new_side].node);
    return false;
  }
  for (const std::size_t side : both_sides) {
    candidates_[side].clear();
    for (const Link link : free_[side]) candidates_[side].push_back({key_of(side, link), link});
    std::sort(candidates_[side].begin(), candidates_[side].end(), [](const Candidate& a, const Candidate& b) {
      return std::tie(a.key, a.link.node) < std::tie(b.key, b.link.node);
    });
  }
  Both<std::span<const Candidate>> rest = {candidates_[old_side], candidates_[new_side]};
  while (!rest[old_side].empty() && !rest[new_side].empty()) {
    const Hash key = std::min(rest[old_side][0].key, rest[new_side][0].key);
    const Both<Link> links = {rest[old_side][0].link, rest[new_side][0].link};
    bool alone = rest[old_side][0].key == rest[new_side][0].key;
    for (const std::size_t side : both_sides) {
      for (; !rest[side].empty() && rest[side][0].key == key; rest[side] = rest[side].subspan(1)) {
        alone =
            alone && rest[side][0].link.node == links[side].node && pairing_.is_free(side, links[side].node);
      }
    }
    if (alone && accept(links[old_side], links[new_side])) pair(links[old_side].node, links[new_side].node);
  }
  for (const std::size_t side : both_sides) {
    std::erase_if(free_[side], [&](Link link) { return !pairing_.is_free(side, link.node); });
  }
  return !free_[old_side].empty() && !free_[new_side].empty();
}

// Ignored nodes of one type all seem to have the same content, so only their port can speak for them.
bool Propagation::pair_same_content(auto key_of) {
  return pair_only_ones(key_of, [&](Link a, Link b) {
    const bool is_held = a.port.bits() == b.port.bits() && (!a.port.in_list() || a.port.position() > 0);
    return is_held || !comparison_.is_ignored(old_side, a.node);
  });
}

void Propagation::run() {
  while (step()) {
  }
}

bool Propagation::step() {
  const auto take = [](std::deque<Neighbourhood>& queue) {
    const Neighbourhood first = queue.front();
    queue.pop_front();
    return first;
  };
  // Downwards first: an attribute has one target, while an instance can have any number of users.
  if (next_uses_ < paired_.size()) {
    prefetch_ahead();
    const Index node = paired_[next_uses_++][old_side];
    tie_neighbours(node);
    pair_by_port({node, Direction::uses});
  } else if (next_users_ < paired_.size()) {
    pair_by_port({paired_[next_users_++][old_side], Direction::users});
  } else if (pair_unique_content(deep_content)) {
    return true;
  } else if (!by_place_.empty()) {
    pair_by_place(take(by_place_));
  } else if (!pair_unique_content(0)) {
    if (loosely_.empty()) return false;
    pair_loosely(take(loosely_));
  }
  return true;
}

// In a shuffled file every step waits for memory, unless that is asked for a few steps earlier: first the
// links, and then what they lead to.
void Propagation::prefetch_ahead() const {
  constexpr std::size_t distance = 4;
  for (const std::size_t side : both_sides) {
    for (const Direction direction : both_directions) {
      if (next_uses_ + 2 * distance < paired_.size()) {
        prefetch_memory(graphs_[side]->from(paired_[next_uses_ + 2 * distance][side], direction).data());
      }
      if (next_uses_ + distance >= paired_.size()) continue;
      for (const Link link : graphs_[side]->from(paired_[next_uses_ + distance][side], direction)) {
        pairing_.prefetch(side, link.node);
        prefetch_memory(&states_[side][link.node]);
      }
    }
  }
}

void Propagation::tie_neighbours(Index old_node) {
  const Both<Index> nodes = {old_node, pairing_.partner(old_side, old_node)};
  for (const std::size_t side : both_sides) {
    for (const Direction direction : both_directions) {
      for (const Link link : graphs_[side]->from(nodes[side], direction)) {
        if (pairing_.is_free(side, link.node)) {
          states_[side][link.node].ties += mix(old_node, link.port.attribute() << 2 | bit_of(direction));
        } else if (side == old_side) {
          wake({link.node, opposite(direction)});
        }
      }
    }
  }
}

void Propagation::wake(Neighbourhood neighbourhood) {
  std::uint8_t& asleep = asleep_[neighbourhood.old_node];
  if ((asleep & bit_of(neighbourhood.direction)) == 0) return;
  asleep &= ~bit_of(neighbourhood.direction);
  by_place_.push_back(neighbourhood);
}

void Propagation::pair_by_port(Neighbourhood neighbourhood) {
  const auto key = [&](std::size_t side, Link link) {
    const State state = states_[side][link.node];
    return mix(Hash{state.around} << 32 | state.ties, link.port.bits());
  };
  if (gather(neighbourhood, free_) && pair_same_content(key)) by_place_.push_back(neighbourhood);
}

void Propagation::pair_by_place(Neighbourhood neighbourhood) {
  const auto by_type = [&](std::size_t side, Link link) {
    return mix(link.port.attribute(), ties(side, link.node), graphs_[side]->type(link.node));
  };
  const auto by_content = [&](std::size_t side, Link link) {
    return mix(link.port.attribute(), ties(side, link.node), families_.number(side, link.node));
  };
  const auto is_edit_in_place = [&](Link a, Link b) {
    return !has_moved(a.node, b.node) && is_edit(neighbourhood, a, b);
  };
  if (gather(neighbourhood, free_) && pair_same_content(by_content) &&
      pair_only_ones(by_type, is_edit_in_place)) {
    loosely_.push_back(neighbourhood);
  }
}

void Propagation::pair_loosely(Neighbourhood neighbourhood) {
  const auto by_content = [&](std::size_t side, Link link) {
    return mix(link.port.attribute(), families_.number(side, link.node));
  };
  const auto by_type = [&](std::size_t side, Link link) {
    return mix(link.port.attribute(), graphs_[side]->type(link.node));
  };
  const auto accept = [&](Link a, Link b) { return is_edit(neighbourhood, a, b); };
  if (!gather(neighbourhood, free_) || !pair_same_content(by_content) || !pair_only_ones(by_type, accept)) {
    return;
  }
  undecided_.push_back(neighbourhood);
  const Index new_node = pairing_.partner(old_side, neighbourhood.old_node);
  if (graphs_[old_side]->from(neighbourhood.old_node, neighbourhood.direction).size() <=
          small_neighbourhood &&
      graphs_[new_side]->from(new_node, neighbourhood.direction).size() <= 2 * small_neighbourhood) {
    asleep_[neighbourhood.old_node] |= bit_of(neighbourhood.direction);
  }
}

bool Propagation::pair_unique_content(unsigned least_height) {
  while (next_unique_ < unique_count_ && shared_[next_unique_]->height >= least_height) {
    const Both<Index>& nodes = shared_[next_unique_++]->first;
    if (pairing_.is_free(old_side, nodes[old_side]) && pairing_.is_free(new_side, nodes[new_side])) {
      pair(nodes[old_side], nodes[new_side]);
      return true;
    }
  }
  return false;
}

// The only target of an attribute is held in its place whatever its values. A user, or one of several members
// of a list, may as well be a stranger that came while another went.
bool Propagation::is_edit(Neighbourhood neighbourhood, Link old_link, Link new_link) {
  const auto is_only_target = [&](std::size_t side, Index user) {
    const std::span<const Link> links = graphs_[side]->uses(user);
    const auto in_attribute = [&](Link link) { return link.port.attribute() == old_link.port.attribute(); };
    return links.size() <= small_neighbourhood &&
           std::count_if(links.begin(), links.end(), in_attribute) == 1;
  };
  const Index user = neighbourhood.old_node;
  const bool is_held =
      neighbourhood.direction == Direction::uses &&
      (!old_link.port.in_list() ||
       (is_only_target(old_side, user) && is_only_target(new_side, pairing_.partner(old_side, user))));
  return is_held || comparer_.resemble(old_link.node, new_link.node);
}

// Whether it is the reference that changed, rather than the values of its target: the old target is still
// there, or the new one was there before.
bool Propagation::has_moved(Index old_node, Index new_node) const {
  const Both<Index> nodes = {old_node, new_node};
  int twins = 0;
  for (const std::size_t side : both_sides) {
    const Families::Family& family = families_.of(side, nodes[side]);
    const Index twin = family.first[1 - side];
    if (!family.is_unique() || comparison_.is_ignored(side, nodes[side]) || !pairing_.is_free(1 - side, twin))
      continue;
    if (graphs_[1 - side]->users(twin).size() != graphs_[side]->users(nodes[side]).size()) return true;
    if (family.height > 0) ++twins;
  }
  return twins == 2;
}

}  // namespace step::diff
