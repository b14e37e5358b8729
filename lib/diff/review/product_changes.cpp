#include "diff/review/product_changes.hpp"

#include <fmt/format.h>

#include "diff/number_clusters.hpp"

namespace step {
namespace {

bool precedes(const Fact& a, const Fact& b) {
  return std::tie(a.key, a.essence, a.numbers) < std::tie(b.key, b.essence, b.numbers);
}

// Walks two sorted lists side by side, and calls `visit` with each pair, or with null for a missing partner.
void merge_facts(const diff::Both<std::vector<Fact>>& facts,
                 const std::function<bool(const Fact&, const Fact&)>& are_pair,
                 const std::function<void(const Fact*, const Fact*)>& visit) {
  std::span<const Fact> olds = facts[diff::old_side];
  std::span<const Fact> news = facts[diff::new_side];
  while (!olds.empty() || !news.empty()) {
    const bool has_both = !olds.empty() && !news.empty();
    const bool is_pair = has_both && are_pair(olds[0], news[0]);
    const bool old_is_first = has_both ? precedes(olds[0], news[0]) : news.empty();
    visit(is_pair || old_is_first ? olds.data() : nullptr, is_pair || !old_is_first ? news.data() : nullptr);
    if (is_pair || old_is_first) olds = olds.subspan(1);
    if (is_pair || !old_is_first) news = news.subspan(1);
  }
}

}  // namespace

void sort_remarks(std::vector<Remark>& remarks) {
  std::stable_sort(remarks.begin(), remarks.end(),
                   [](const Remark& a, const Remark& b) { return a.text < b.text; });
}

std::vector<Remark> compare_facts(diff::Both<std::vector<Fact>> facts, double tolerance) {
  for (std::vector<Fact>& own : facts) std::stable_sort(own.begin(), own.end(), precedes);
  const auto are_equal = [&](const Fact& a, const Fact& b) {
    const auto are_close = [&](double x, double y) { return diff::are_close(x, y, tolerance); };
    return a.key == b.key && a.essence == b.essence &&
           std::equal(a.numbers.begin(), a.numbers.end(), b.numbers.begin(), b.numbers.end(), are_close);
  };
  diff::Both<std::vector<Fact>> unequal;
  merge_facts(facts, are_equal, [&](const Fact* before, const Fact* after) {
    if (!before || !after)
      unequal[before ? diff::old_side : diff::new_side].push_back(before ? *before : *after);
  });

  std::vector<Remark> remarks;
  const auto same_key = [](const Fact& a, const Fact& b) { return a.key == b.key; };
  merge_facts(unequal, same_key, [&](const Fact* before, const Fact* after) {
    if (!(before && before->counts) && !(after && after->counts)) return;
    const Fact& fact = after ? *after : *before;
    if (before && after) {
      remarks.push_back({'~', fmt::format("{}: {} -> {}", fact.subject, before->value, after->value)});
    } else {
      remarks.push_back(
          {after ? '+' : '-', fact.value.empty() ? fact.subject : fact.subject + ": " + fact.value});
    }
  });
  sort_remarks(remarks);
  return remarks;
}

}  // namespace step
