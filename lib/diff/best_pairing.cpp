#include "diff/best_pairing.hpp"

#include <atomic>

#include "base/parallel.hpp"
#include "base/prefetch.hpp"
#include "diff/comparer.hpp"
#include "diff/matcher.hpp"
#include "diff/number_clusters.hpp"
#include "model/hashing/partition.hpp"

namespace step::diff {
namespace {

constexpr Index prefetched_pairs = 32;

// In a shuffled file the partners lie all over memory. Fetching each level for several at once, before any is
// compared, lets the waits overlap.
void prefetch_pairs(const Comparison& comparison, const Pairing& pairing, Index first, Index last) {
  std::array<Instance, 2 * prefetched_pairs> instances;
  for (Index node = first; node < last; ++node) {
    if (pairing.is_free(old_side, node)) continue;
    instances[2 * (node - first)] = (*comparison.nodes[old_side])[node];
    instances[2 * (node - first) + 1] = (*comparison.nodes[new_side])[pairing.partner(old_side, node)];
  }
  for (const Instance instance : instances) {
    prefetch_memory(instance.tokens().data());
    prefetch_memory(instance.tokens().data() + instance.tokens().size());
  }
  for (const Instance instance : instances) {
    for (const Token& token : instance.tokens().first(std::min<std::size_t>(instance.tokens().size(), 8))) {
      prefetch_memory(instance.value_at(&token).text().data());
    }
  }
}

// Nothing if the cost is above `limit`.
std::optional<ScoredPairing> check(const Comparison& comparison, Pairing pairing, std::size_t limit) {
  ScoredPairing scored{std::move(pairing)};
  for (const std::size_t side : both_sides) {
    const Nodes& nodes = *comparison.nodes[side];
    for (Index node = 0; node < nodes.size(); ++node) {
      if (!scored.pairing.is_free(side, node) || comparison.is_ignored(side, node)) continue;
      // A number that nothing defines shows as a change in what refers to it.
      if (nodes.is_outsider(node) && nodes.outsider(node).uri.empty()) continue;
      scored.unpaired[side].push_back(node);
      if (scored.cost() > limit) return std::nullopt;
    }
  }

  constexpr std::size_t block_size = 8192;
  const std::size_t size = comparison.nodes[old_side]->size();
  std::vector<std::vector<Index>> changed((size + block_size - 1) / block_size);
  std::atomic<std::size_t> cost = scored.cost();
  parallel_for(changed.size(), [&](std::size_t block) {
    Comparer comparer(comparison, scored.pairing);
    for (Index node = block * block_size; node < std::min(size, (block + 1) * block_size) && cost <= limit;
         ++node) {
      if (node % prefetched_pairs == 0)
        prefetch_pairs(comparison, scored.pairing, node,
                       std::min<std::size_t>(size, node + prefetched_pairs));
      const Index partner = scored.pairing.partner(old_side, node);
      if (partner == nobody || comparer.is_ignored(old_side, node) || comparer.same(node, partner)) continue;
      changed[block].push_back(node);
      ++cost;
    }
  });
  if (cost > limit) return std::nullopt;
  for (const std::vector<Index>& block : changed)
    scored.changed.insert(scored.changed.end(), block.begin(), block.end());
  return scored;
}

// How many of the differences are more than edited values.
std::size_t changes_of_links(const ScoredPairing& scored, const Graphs& graphs) {
  const auto links_of = [&](std::size_t side, Index node) {
    Hash sum = 0;
    for (const Link link : graphs[side]->uses(node))
      sum += mix(scored.pairing.pair_of(side, link.node), link.port.bits());
    return sum;
  };
  std::size_t count = scored.cost() - scored.changed.size();
  for (const Index node : scored.changed) {
    if (links_of(old_side, node) != links_of(new_side, scored.pairing.partner(old_side, node))) ++count;
  }
  return count;
}

// If the graphs seem to have the same types and links, marks each node with its place among those, and says
// so.
bool mark_places(const Both<ContentGraph*>& graphs) {
  if (graphs[old_side]->size() != graphs[new_side]->size()) return false;
  if (graphs[old_side]->link_count() != graphs[new_side]->link_count()) return false;
  Both<Hash> shapes{};
  parallel_for(2, [&](std::size_t side) {
    ContentGraph& graph = *graphs[side];
    std::vector<Hash> types(graph.size());
    for (Index node = 0; node < graph.size(); ++node) types[node] = graph.type(node);
    const Partition partition(graph, types);
    for (Index node = 0; node < graph.size(); ++node) {
      graph.set_type(node, partition.cell_of(node));
      shapes[side] += mix(types[node], partition.cell_of(node));
    }
  });
  return shapes[old_side] == shapes[new_side];
}

class Contest {
 public:
  explicit Contest(const Comparison& comparison) : comparison_(comparison) {}

  [[nodiscard]] bool is_won() const { return best_ && best_->cost() == 0; }
  // A later entry wins a tie.
  void enter(Pairing pairing) { enter(std::move(pairing), best_ ? best_->cost() : SIZE_MAX); }
  void enter(Pairing pairing, std::size_t limit) {
    if (std::optional<ScoredPairing> scored = check(comparison_, std::move(pairing), limit))
      best_ = std::move(scored);
  }
  void enter_by_graph(const NumberClusters* clusters) {
    Both<std::optional<ContentGraph>> own;
    parallel_for(2, [&](std::size_t side) {
      HashOptions options{.sections = comparison_.sections};
      if (!comparison_.ignored[side].empty()) options.blank = &comparison_.ignored[side];
      if (clusters) options.representative = [&](double number) { return clusters->representative(number); };
      own[side].emplace(*comparison_.nodes[side], comparison_.order, options);
    });
    const Graphs graphs = {&*own[old_side], &*own[new_side]};
    std::optional<Families> families(graphs);
    enter(match_graphs(comparison_, graphs, *families));
    if (!is_won() && families->are_balanced()) enter(match_canonically(comparison_, graphs), 0);
    // Two edits can mislead the matcher, by giving one instance the content that another had. Where only
    // values were edited, the links alone tell the two apart. Two edited values are then likelier than two
    // swapped references, even if those are in one instance.
    const std::size_t doubts = changes_of_links(*best_, graphs);
    if (doubts == 0 || !mark_places({&*own[old_side], &*own[new_side]})) return;
    std::optional<ScoredPairing> other = check(
        comparison_, match_graphs(comparison_, graphs, families.emplace(graphs)), best_->cost() + doubts);
    if (other && other->cost() + changes_of_links(*other, graphs) <= best_->cost() + doubts)
      best_ = std::move(other);
  }
  ScoredPairing take() { return std::move(*best_); }

 private:
  const Comparison& comparison_;
  std::optional<ScoredPairing> best_;
};

// A quick look at a few instances, which spares a renumbered file the attempt to pair by number.
bool shares_numbering(const Comparison& comparison) {
  constexpr Index samples = 64;
  const Model& olds = comparison.nodes[old_side]->model();
  Index same = 0;
  Index looked_at = 0;
  for (std::size_t index = 0; index < olds.size(); index += olds.size() / samples + 1, ++looked_at) {
    if (comparison.nodes[new_side]->model().find(olds[index].id()).type() == olds[index].type()) ++same;
  }
  return 2 * same >= looked_at;
}

}  // namespace

ScoredPairing best_pairing(const Comparison& comparison) {
  Contest contest(comparison);
  std::optional<Pairing> by_number;
  if (shares_numbering(comparison)) {
    by_number = match_numbers(comparison);
    contest.enter(*by_number, 0);
  }
  // Chains of close numbers blur the hashes, and then a finer cut may pair better.
  bool blurred = true;
  for (const double gap : {comparison.tolerance, comparison.tolerance / 30, comparison.tolerance / 1e4}) {
    if (contest.is_won() || !blurred) break;
    std::optional<NumberClusters> clusters;
    if (gap > 0) clusters.emplace(comparison, gap);
    contest.enter_by_graph(clusters ? &*clusters : nullptr);
    blurred = clusters && clusters->has_chains();
  }
  // Where the numbers explain the difference as well as anything, they are what the user has in mind.
  if (by_number && !contest.is_won()) contest.enter(std::move(*by_number));
  return contest.take();
}

}  // namespace step::diff
