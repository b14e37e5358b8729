#pragma once

#include <deque>

#include "diff/comparer.hpp"
#include "diff/families.hpp"

namespace step::diff {

// The free nodes that the two nodes of a pair use, or are used by.
struct Neighbourhood {
  Index old_node;
  Direction direction;
};

// Grows a pairing by the steps that leave no choice: where the neighbourhood of a pair has exactly one node
// of some description in each file, those two are a pair. Stronger evidence is always used up before weaker:
//
//   1. the same content at the same port;
//   2. deep content that occurs once in each file, wherever it is;
//   3. the same attribute and the same paired neighbours, whatever the values: this is what finds an edit;
//   4. shallow content that occurs once in each file, which an edit can produce by chance;
//   5. the same attribute, though other neighbours disagree.
class Propagation {
 public:
  Propagation(const Comparison& comparison, const Graphs& graphs, const Families& families, Pairing& pairing);

  void pair(Index old_node, Index new_node);
  // Takes every step that follows from the pairs so far.
  void run();
  // Whether one of the files has no free node left.
  [[nodiscard]] bool is_complete() const {
    return paired_.size() == std::min(graphs_[old_side]->size(), graphs_[new_side]->size());
  }
  // The neighbourhoods in which a choice has remained since the last call.
  std::vector<Neighbourhood> take_undecided() { return std::exchange(undecided_, {}); }

  // Says whether both sides have any.
  bool gather(Neighbourhood neighbourhood, Both<std::vector<Link>>& free) const;
  // A hash of the pairs that a free node is linked to, and how.
  [[nodiscard]] std::uint32_t ties(std::size_t side, Index node) const { return states_[side][node].ties; }
  // The families with members in both files that are not unique, by rank.
  [[nodiscard]] std::span<const Families::Family* const> common_families() const {
    return std::span(shared_).subspan(unique_count_);
  }

 private:
  struct State {
    std::uint32_t around;  // the family, and above it the low bits of the number of users
    std::uint32_t ties;
  };
  struct Candidate {
    Hash key;
    Link link;
  };

  bool step();
  void prefetch_ahead() const;
  void tie_neighbours(Index old_node);
  void wake(Neighbourhood neighbourhood);
  void pair_by_port(Neighbourhood neighbourhood);
  void pair_by_place(Neighbourhood neighbourhood);
  void pair_loosely(Neighbourhood neighbourhood);
  bool pair_unique_content(unsigned least_height);
  bool pair_only_ones(auto key_of, auto accept);
  bool pair_same_content(auto key_of);
  bool is_edit(Neighbourhood neighbourhood, Link old_link, Link new_link);
  [[nodiscard]] bool has_moved(Index old_node, Index new_node) const;

  const Comparison& comparison_;
  Graphs graphs_;
  const Families& families_;
  Pairing& pairing_;
  Comparer comparer_;
  Both<std::vector<State>> states_;
  std::vector<std::uint8_t> asleep_;  // for each old node, a bit for each direction that is undecided

  std::vector<const Families::Family*> shared_;
  std::size_t unique_count_ = 0;
  std::size_t next_unique_ = 0;
  std::vector<Both<Index>> paired_;  // in the order of pairing
  std::size_t next_uses_ = 0;
  std::size_t next_users_ = 0;
  std::deque<Neighbourhood> by_place_;
  std::deque<Neighbourhood> loosely_;
  std::vector<Neighbourhood> undecided_;

  Both<std::vector<Link>> free_;
  Both<std::vector<Candidate>> candidates_;
};

}  // namespace step::diff
