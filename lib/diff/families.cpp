#include "diff/families.hpp"

namespace step::diff {

Families::Families(const Graphs& graphs) {
  std::vector<Hash> contents;  // of each family
  std::vector<Index> table(1024, nobody);
  const auto slot_of = [&](Hash content) -> Index& {
    std::size_t slot = content & (table.size() - 1);
    while (table[slot] != nobody && contents[table[slot]] != content) slot = (slot + 1) & (table.size() - 1);
    return table[slot];
  };
  for (const std::size_t side : both_sides) {
    const ContentGraph& graph = *graphs[side];
    numbers_[side].resize(graph.size());
    next_[side].resize(graph.size());
    for (Index node = graph.size(); node-- > 0;) {
      if (2 * contents.size() >= table.size()) {
        table.assign(4 * table.size(), nobody);
        for (Index number = 0; number < contents.size(); ++number) slot_of(contents[number]) = number;
      }
      Index& number = slot_of(graph.content(node));
      if (number == nobody) {
        number = families_.size();
        families_.push_back({.height = graph.height(node)});
        contents.push_back(graph.content(node));
      }
      numbers_[side][node] = number;
      ++families_[number].size[side];
      next_[side][node] = std::exchange(families_[number].first[side], node);
    }
  }
}

std::vector<const Families::Family*> Families::shared() const {
  std::vector<const Family*> shared;
  for (const Family& family : families_) {
    if (family.size[old_side] > 0 && family.size[new_side] > 0) shared.push_back(&family);
  }
  std::stable_sort(shared.begin(), shared.end(),
                   [](const Family* a, const Family* b) { return a->rank() < b->rank(); });
  return shared;
}

bool Families::are_balanced() const {
  return std::all_of(families_.begin(), families_.end(),
                     [](const Family& family) { return family.size[old_side] == family.size[new_side]; });
}

}  // namespace step::diff
