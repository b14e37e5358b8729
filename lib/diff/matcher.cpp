#include "diff/matcher.hpp"

#include <map>

#include "base/parallel.hpp"
#include "diff/propagation.hpp"
#include "diff/similarity.hpp"
#include "model/hashing/canonical_order.hpp"

namespace step::diff {
namespace {

// How many nodes of a proposal are tried as the partner of one, and how often a choice is weighed anew.
constexpr std::size_t partners_tried = 32;
constexpr unsigned most_rounds = 24;

// Free nodes of one type among which a choice has to be made.
struct PairingChoice {
  Both<std::vector<Link>> candidates;
  bool are_targets = false;  // of one attribute of a pair
  std::uint64_t rank = UINT64_MAX;

  std::vector<Proposal> proposals;  // those left, the best last
  unsigned rounds = 0;
  bool has_paired = false;     // in this round
  bool is_last_round = false;  // which takes what it can get
};

// Makes one choice at a time, and follows it to its end before the next. In a file of identical copies, the
// first choice in a copy thus settles all of that copy.
class GraphMatcher {
 public:
  GraphMatcher(const Comparison& comparison, const Graphs& graphs, const Families& families, Pairing& pairing)
      : graphs_(graphs),
        families_(families),
        pairing_(pairing),
        has_tolerance_(comparison.tolerance > 0),
        comparer_(comparison, pairing, Comparer::FreeNodes::agree),
        propagation_(comparison, graphs, families, pairing),
        similarity_(comparison, graphs, pairing) {}

  void run() {
    settle();
    for (const Families::Family* family : propagation_.common_families()) {
      if (propagation_.is_complete()) return;
      add_choices(free_nodes(family->first,
                             [&](std::size_t side, Index node) { return families_.next(side, node); }));
      settle();
    }
    add_choices(free_nodes({0, 0}, [](std::size_t, Index node) { return node + 1; }));
    settle();
  }

 private:
  [[nodiscard]] Both<std::vector<Link>> free_nodes(Both<Index> first, auto next) const {
    Both<std::vector<Link>> free;
    for (const std::size_t side : both_sides) {
      for (Index node = first[side]; node < graphs_[side]->size(); node = next(side, node)) {
        if (pairing_.is_free(side, node)) free[side].push_back({node, Port(0, false, 0)});
      }
      if (free[side].empty()) break;
    }
    return free;
  }

  void add_choices(const Both<std::vector<Link>>& free, bool are_targets = false) {
    if (free[old_side].empty() || free[new_side].empty()) return;
    std::map<std::pair<std::uint32_t, std::uint32_t>, PairingChoice> choices;
    for (const std::size_t side : both_sides) {
      for (const Link link : free[side]) {
        PairingChoice& choice = choices[{link.port.attribute(), graphs_[side]->type(link.node)}];
        choice.candidates[side].push_back(link);
        choice.are_targets = are_targets;
        choice.rank = std::min(choice.rank, families_.of(side, link.node).rank());
      }
    }
    for (auto& entry : choices) fresh_.push_back(std::move(entry.second));
  }

  void settle() {
    Both<std::vector<Link>> free;
    do {
      propagation_.run();
      for (const Neighbourhood neighbourhood : propagation_.take_undecided()) {
        if (propagation_.gather(neighbourhood, free))
          add_choices(free, neighbourhood.direction == Direction::uses);
      }
      std::stable_sort(fresh_.begin(), fresh_.end(),
                       [](const PairingChoice& a, const PairingChoice& b) { return a.rank > b.rank; });
      std::move(fresh_.begin(), fresh_.end(), std::back_inserter(stack_));
      fresh_.clear();
      while (!stack_.empty() && !choose(stack_.back())) stack_.pop_back();
    } while (!stack_.empty());
  }

  // Makes one pair, if any is left to make.
  bool choose(PairingChoice& choice) {
    do {
      for (; !choice.proposals.empty(); choice.proposals.pop_back()) {
        if (!follow(choice, choice.proposals.back())) continue;
        choice.has_paired = true;
        return true;
      }
    } while (weigh(choice));
    return false;
  }

  bool weigh(PairingChoice& choice) {
    if (choice.is_last_round) return false;
    choice.is_last_round = choice.rounds >= most_rounds || (choice.rounds > 0 && !choice.has_paired);
    choice.has_paired = false;
    for (const std::size_t side : both_sides) {
      std::erase_if(choice.candidates[side], [&](Link link) { return !pairing_.is_free(side, link.node); });
      if (choice.candidates[side].empty()) return false;
    }
    choice.proposals = similarity_.propose(choice.candidates, choice.is_last_round);
    // A round that tries everyone leaves little for another, and in a large choice costs much.
    const bool tries_everyone = choice.proposals.back().ground == Proposal::Ground::same_type;
    choice.rounds += tries_everyone && choice.candidates[old_side].size() > partners_tried ? most_rounds : 1;
    std::reverse(choice.proposals.begin(), choice.proposals.end());
    return true;
  }

  bool follow(const PairingChoice& choice, Proposal& proposal) {
    std::span<const Link>& olds = proposal.nodes[old_side];
    std::span<const Link>& news = proposal.nodes[new_side];
    for (; !olds.empty(); olds = olds.subspan(1)) {
      if (!pairing_.is_free(old_side, olds[0].node)) continue;
      while (!news.empty() && !pairing_.is_free(new_side, news[0].node)) news = news.subspan(1);
      if (const Link* partner = find_partner(choice, proposal)) {
        propagation_.pair(olds[0].node, partner->node);
        return true;
      }
    }
    return false;
  }

  // For the first of the proposal's old nodes.
  const Link* find_partner(const PairingChoice& choice, const Proposal& proposal) {
    const Link own = proposal.nodes[old_side][0];
    const std::span<const Link> others = proposal.nodes[new_side];
    const Link* second_best = nullptr;
    for (const Link& other : others.first(std::min(others.size(), partners_tried))) {
      if (!pairing_.is_free(new_side, other.node)) continue;
      if (proposal.ground != Proposal::Ground::same_surroundings) {
        const bool in_place =
            choice.are_targets && own.port.bits() == other.port.bits() && own.port.position() > 0;
        if (in_place || comparer_.resemble(own.node, other.node)) return &other;
      } else if (propagation_.ties(old_side, own.node) == propagation_.ties(new_side, other.node)) {
        // Under a tolerance, numbers with one hash can still be too far apart.
        if (!has_tolerance_ || comparer_.same(own.node, other.node)) return &other;
        if (!second_best && choice.is_last_round) second_best = &other;
      }
    }
    return second_best;
  }

  Graphs graphs_;
  const Families& families_;
  Pairing& pairing_;
  bool has_tolerance_;
  Comparer comparer_;
  Propagation propagation_;
  Similarity similarity_;
  std::vector<PairingChoice> fresh_;
  std::vector<PairingChoice> stack_;
};

}  // namespace

Pairing match_graphs(const Comparison& comparison, const Graphs& graphs, const Families& families) {
  Pairing pairing(comparison);
  GraphMatcher(comparison, graphs, families, pairing).run();
  return pairing;
}

Pairing match_numbers(const Comparison& comparison) {
  Pairing pairing(comparison);
  const Comparer comparer(comparison, pairing);
  const Nodes& olds = *comparison.nodes[old_side];
  const Nodes& news = *comparison.nodes[new_side];
  for (Index node = 0; node < olds.size(); ++node) {
    Index other = nobody;
    if (olds.is_instance(node)) {
      other = news.model().index_of(olds[node].id());
    } else if (olds.is_outsider(node)) {
      other = news.find_outsider(olds.outsider(node).id, olds.outsider(node).is_value);
    } else {
      other = node - olds.model().size() + news.model().size();
    }
    if (other < news.size() && comparer.same_type(node, other)) pairing.pair(node, other);
  }
  return pairing;
}

Pairing match_canonically(const Comparison& comparison, const Graphs& graphs) {
  Both<std::vector<Index>> rows;
  parallel_for(2, [&](std::size_t side) { rows[side] = canonical_order(*graphs[side]); });
  Pairing pairing(comparison);
  const Comparer comparer(comparison, pairing);
  for (std::size_t i = 0; i < std::min(rows[old_side].size(), rows[new_side].size()); ++i) {
    if (comparer.same_type(rows[old_side][i], rows[new_side][i]))
      pairing.pair(rows[old_side][i], rows[new_side][i]);
  }
  return pairing;
}

}  // namespace step::diff
