#pragma once

#include "diff/families.hpp"

namespace step::diff {

// Free nodes of the old and of the new file that may be paired in the order given.
struct Proposal {
  enum class Ground { same_surroundings, similar_surroundings, same_type };

  Both<std::span<const Link>> nodes;
  Ground ground;
};

// Ranks the ways to pair nodes that nothing forces together, by what lies around each of them.
class Similarity {
 public:
  Similarity(const Comparison& comparison, const Graphs& graphs, const Pairing& pairing);

  // The best proposals come first. They point into `candidates`, which are put in a new order. While some
  // candidates have the same surroundings, only those are proposed, unless `all` are asked for.
  std::vector<Proposal> propose(Both<std::vector<Link>>& candidates, bool all);

 private:
  struct Neighbourhood {
    Link link;
    Hash signature = 0;
    double magnitude = 0;  // under a tolerance, a weighted sum of the numbers nearby
    std::vector<Hash> features;
  };
  // Candidates with the same signature.
  struct Cluster {
    std::span<const Link> nodes;
    Neighbourhood around;
  };

  Neighbourhood neighbourhood_of(std::size_t side, Link link, std::size_t reach);
  void add_own_values(std::size_t side, Neighbourhood& around) const;
  std::vector<Cluster> cluster(std::size_t side, std::vector<Link>& candidates, std::size_t reach);
  static void propose_similar(const Both<std::vector<Cluster>>& clusters, std::vector<Proposal>& proposals);

  const Comparison& comparison_;
  Graphs graphs_;
  const Pairing& pairing_;
  Both<std::vector<bool>> seen_;
  std::vector<Index> visited_;
  std::size_t effort_left_;
};

}  // namespace step::diff
