#include "model/graph.hpp"

namespace step {
namespace {

// Breadth first, so that `depth` is the length of the shortest way.
std::vector<bool> spread(const Model& model, std::span<const Index> roots, std::size_t depth,
                         auto for_each_neighbour) {
  std::vector<bool> marked(model.size());
  std::vector<Index> queue;
  const auto mark = [&](Index index) {
    if (index == Model::npos || marked[index]) return;
    marked[index] = true;
    queue.push_back(index);
  };
  for (const Index root : roots) mark(root);
  for (std::size_t done = 0; depth > 0 && done < queue.size(); --depth) {
    for (const std::size_t level_end = queue.size(); done < level_end; ++done)
      for_each_neighbour(queue[done], mark);
  }
  return marked;
}

}  // namespace

ReverseIndex::ReverseIndex(const Model& model, const std::function<bool(Instance)>& include)
    : starts_(model.size() + std::size_t{2}) {
  // In a shuffled file every step misses the cache. Short loops over a plain list let those misses overlap.
  struct Use {
    Index user;
    Index used;
  };
  std::vector<Use> uses;
  uses.reserve(model.size() + model.size() / 2);
  for (const Instance user : model) {
    if (include && !include(user)) continue;
    user.for_each_reference([&](Id id) { uses.push_back({user.index(), model.index_of(id)}); });
  }
  std::vector<Index> last_user(model.size(), Model::npos);
  std::size_t kept = 0;
  for (const Use use : uses) {
    if (use.used != Model::npos && std::exchange(last_user[use.used], use.user) != use.user)
      uses[kept++] = use;
  }
  uses.resize(kept);
  // Counted two places up, so that filling moves each start to where it belongs.
  for (const Use use : uses) ++starts_[use.used + 2];
  for (std::size_t i = 1; i < starts_.size(); ++i) starts_[i] += starts_[i - 1];
  users_.resize(uses.size());
  for (const Use use : uses) users_[starts_[use.used + 1]++] = use.user;
}

std::vector<bool> reachable(const Model& model, std::span<const Index> roots, std::size_t depth) {
  return spread(model, roots, depth, [&](Index index, const auto& mark) {
    model[index].for_each_reference([&](Id id) { mark(model.index_of(id)); });
  });
}

std::vector<bool> reaching(const Model& model, const ReverseIndex& index, std::span<const Index> roots,
                           std::size_t depth) {
  return spread(model, roots, depth, [&](Index used, const auto& mark) {
    for (const Index user : index.users(used)) mark(user);
  });
}

}  // namespace step
