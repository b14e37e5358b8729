#include "diff/similarity.hpp"

#include <bit>
#include <cmath>
#include <numeric>

namespace step::diff {
namespace {

// How many nodes are looked at: for one candidate, for all candidates of one choice, and in all.
constexpr std::size_t least_reach = 16;
constexpr std::size_t greatest_reach = 20'000;
constexpr std::size_t reach_of_choice = 100'000;
constexpr std::size_t total_reach = 10'000'000;
// A node with more users than this is shared by strangers, and a feature that would make more pairs tells
// nothing.
constexpr std::size_t crowd = 64;
constexpr std::size_t most_pairs_of_feature = 256;

double magnitude_of(Instance instance) {
  double sum = 0;
  Hash position = 0;
  for (const Token& token : instance.tokens()) {
    const double number = instance.value_at(&token).number().value_or(0);
    const double weight = 1 + static_cast<double>(mix(0, ++position) >> 11) * 0x1p-53;
    if (std::abs(number) < 1e290) sum += number * weight;
  }
  return sum;
}

}  // namespace

Similarity::Similarity(const Comparison& comparison, const Graphs& graphs, const Pairing& pairing)
    : comparison_(comparison), graphs_(graphs), pairing_(pairing), effort_left_(total_reach) {
  for (const std::size_t side : both_sides) seen_[side].resize(graphs[side]->size());
}

// Walks outwards through free nodes, in whole layers so that the order of links does not show.
Similarity::Neighbourhood Similarity::neighbourhood_of(std::size_t side, Link link, std::size_t reach) {
  const ContentGraph& graph = *graphs_[side];
  Neighbourhood around{link};
  std::vector<Hash>& features = around.features;
  features = {mix(0, link.port.bits()), graph.content(link.node), mix(0, graph.label(link.node))};
  visited_.assign(1, link.node);
  seen_[side][link.node] = true;
  const auto links_of = [&](Index node, Direction direction) {
    const std::span<const Link> links = graph.from(node, direction);
    return direction == Direction::users && links.size() > crowd ? links.first(0) : links;
  };
  for (std::size_t done = 0, depth = 1, looked_at = 0; done < visited_.size(); ++depth) {
    const std::size_t layer_end = visited_.size();
    for (std::size_t i = done; i < layer_end; ++i) {
      for (const Direction direction : both_directions) looked_at += links_of(visited_[i], direction).size();
    }
    if (depth > 1 && looked_at > reach) break;
    for (; done < layer_end; ++done) {
      for (const Direction direction : both_directions) {
        for (const Link next : links_of(visited_[done], direction)) {
          const Hash way = mix(2 * depth + static_cast<Hash>(direction), next.port.bits());
          const Index pair = pairing_.pair_of(side, next.node);
          features.push_back(mix(way, pair == nobody ? graph.label(next.node) : pair));
          if (pair != nobody || seen_[side][next.node]) continue;
          seen_[side][next.node] = true;
          visited_.push_back(next.node);
        }
      }
    }
  }
  for (const Index node : visited_) {
    seen_[side][node] = false;
    if (comparison_.tolerance > 0) around.magnitude += magnitude_of((*comparison_.nodes[side])[node]);
  }
  for (const Hash feature : features) around.signature += feature;
  effort_left_ -= std::min(effort_left_, features.size());
  return around;
}

// Each value, and all values but that one: where the values are common, only their combination is rare.
void Similarity::add_own_values(std::size_t side, Neighbourhood& around) const {
  const Instance instance = (*comparison_.nodes[side])[around.link.node];
  std::vector<Hash>& features = around.features;
  const std::size_t first = features.size();
  std::string scratch;
  Hash position = 0;
  for (const Token& token : instance.tokens()) {
    const Value value = instance.value_at(&token);
    ++position;
    if (const std::optional<double> number = value.number()) {
      features.push_back(mix(position, std::bit_cast<Hash>(*number + 0.0)));
    } else if (!value.text().empty()) {
      features.push_back(
          mix(position, hash_text(value.is(Kind::string) ? value.string(scratch) : value.text())));
    }
  }
  const std::size_t last = features.size();
  const Hash sum = std::accumulate(features.begin() + first, features.end(), Hash{0});
  for (std::size_t i = first; i < last && last - first > 2 && last - first <= crowd; ++i)
    features.push_back(sum - features[i]);
}

std::vector<Similarity::Cluster> Similarity::cluster(std::size_t side, std::vector<Link>& candidates,
                                                     std::size_t reach) {
  std::vector<Neighbourhood> surroundings;
  surroundings.reserve(candidates.size());
  for (const Link link : candidates) surroundings.push_back(neighbourhood_of(side, link, reach));
  std::sort(surroundings.begin(), surroundings.end(), [](const Neighbourhood& a, const Neighbourhood& b) {
    return std::tie(a.signature, a.magnitude, a.link.node) < std::tie(b.signature, b.magnitude, b.link.node);
  });
  std::vector<Cluster> clusters;
  for (std::size_t i = 0; i < surroundings.size(); ++i) {
    candidates[i] = surroundings[i].link;
    if (!clusters.empty() && clusters.back().around.signature == surroundings[i].signature) {
      clusters.back().nodes = {clusters.back().nodes.data(), clusters.back().nodes.size() + 1};
    } else {
      clusters.push_back({std::span(candidates).subspan(i, 1), std::move(surroundings[i])});
    }
  }
  return clusters;
}

std::vector<Proposal> Similarity::propose(Both<std::vector<Link>>& candidates, bool all) {
  const std::size_t count = candidates[old_side].size() + candidates[new_side].size();
  const Proposal everyone{{candidates[old_side], candidates[new_side]}, Proposal::Ground::same_type};
  if (count == 2) return {everyone};

  const std::size_t reach =
      std::clamp(std::min(reach_of_choice, effort_left_ / 16) / count, least_reach, greatest_reach);
  Both<std::vector<Cluster>> clusters;
  for (const std::size_t side : both_sides) clusters[side] = cluster(side, candidates[side], reach);

  std::vector<Proposal> proposals;
  auto other = clusters[new_side].begin();
  for (const Cluster& own : clusters[old_side]) {
    while (other != clusters[new_side].end() && other->around.signature < own.around.signature) ++other;
    if (other == clusters[new_side].end() || other->around.signature != own.around.signature) continue;
    proposals.push_back({{own.nodes, other->nodes}, Proposal::Ground::same_surroundings});
  }
  if (!proposals.empty()) {
    std::stable_sort(proposals.begin(), proposals.end(), [](const Proposal& a, const Proposal& b) {
      return a.nodes[old_side].size() + a.nodes[new_side].size() <
             b.nodes[old_side].size() + b.nodes[new_side].size();
    });
    if (!all) return proposals;
  }
  for (const std::size_t side : both_sides) {
    for (Cluster& own : clusters[side]) add_own_values(side, own.around);
  }
  propose_similar(clusters, proposals);
  proposals.push_back(everyone);
  return proposals;
}

// Scores only the pairs of clusters that share a rare feature, by the share of all features that they have in
// common.
void Similarity::propose_similar(const Both<std::vector<Cluster>>& clusters,
                                 std::vector<Proposal>& proposals) {
  using Occurrence = std::pair<Hash, Index>;
  Both<std::vector<Occurrence>> occurrences;
  for (const std::size_t side : both_sides) {
    for (Index i = 0; i < clusters[side].size(); ++i) {
      std::vector<Hash> features = clusters[side][i].around.features;
      std::sort(features.begin(), features.end());
      // A feature that repeats counts each time.
      for (std::size_t k = 0, repeat = 0; k < features.size(); ++k) {
        repeat = k > 0 && features[k] == features[k - 1] ? repeat + 1 : 0;
        occurrences[side].emplace_back(features[k] + repeat, i);
      }
    }
    std::sort(occurrences[side].begin(), occurrences[side].end());
  }

  std::unordered_map<std::uint64_t, std::uint32_t> shared;
  const auto by_feature = [](const Occurrence& a, const Occurrence& b) { return a.first < b.first; };
  for (auto first = occurrences[old_side].begin(); first != occurrences[old_side].end();) {
    const auto last = std::upper_bound(first, occurrences[old_side].end(), *first, by_feature);
    const auto others =
        std::equal_range(occurrences[new_side].begin(), occurrences[new_side].end(), *first, by_feature);
    if (static_cast<std::size_t>((last - first) * (others.second - others.first)) > most_pairs_of_feature)
      first = last;
    for (; first != last; ++first) {
      for (auto other = others.first; other != others.second; ++other) {
        ++shared[std::uint64_t{first->second} << 32 | other->second];
      }
    }
  }

  std::vector<std::pair<double, std::uint64_t>> ranked;
  ranked.reserve(shared.size());
  for (const auto& [pair, count] : shared) {
    const std::size_t features = clusters[old_side][pair >> 32].around.features.size() +
                                 clusters[new_side][pair & UINT32_MAX].around.features.size();
    ranked.emplace_back(-static_cast<double>(count) / static_cast<double>(features), pair);
  }
  std::sort(ranked.begin(), ranked.end());
  for (const auto& [score, pair] : ranked) {
    proposals.push_back({{clusters[old_side][pair >> 32].nodes, clusters[new_side][pair & UINT32_MAX].nodes},
                         Proposal::Ground::similar_surroundings});
  }
}

}  // namespace step::diff
