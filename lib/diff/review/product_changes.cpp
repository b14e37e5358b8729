#include "diff/review/product_changes.hpp"

#include <fmt/format.h>

#include <map>

#include "diff/number_clusters.hpp"
#include "diff/review/wording.hpp"

namespace step::diff {
namespace {

bool precedes(const ProductEntry& a, const ProductEntry& b) {
  return std::tie(a.key, a.essence, a.numbers) < std::tie(b.key, b.essence, b.numbers);
}

// Walks two sorted lists side by side, and calls `visit` with each pair, or with null for a missing partner.
void merge_entries(const Both<std::vector<ProductEntry>>& entries,
                   const std::function<bool(const ProductEntry&, const ProductEntry&)>& are_pair,
                   const std::function<void(const ProductEntry*, const ProductEntry*)>& visit) {
  std::span<const ProductEntry> olds = entries[old_side];
  std::span<const ProductEntry> news = entries[new_side];
  while (!olds.empty() || !news.empty()) {
    const bool has_both = !olds.empty() && !news.empty();
    const bool is_pair = has_both && are_pair(olds[0], news[0]);
    const bool old_is_first = has_both ? precedes(olds[0], news[0]) : news.empty();
    visit(is_pair || old_is_first ? olds.data() : nullptr, is_pair || !old_is_first ? news.data() : nullptr);
    if (is_pair || old_is_first) olds = olds.subspan(1);
    if (is_pair || !old_is_first) news = news.subspan(1);
  }
}

Remark remark_on(const ProductEntry* before, const ProductEntry* after) {
  const ProductEntry& entry = after ? *after : *before;
  if (!before || !after) {
    return {after ? '+' : '-', entry.value.empty() ? entry.subject : entry.subject + ": " + entry.value,
            after ? new_side : old_side, entry.about};
  }
  Both<std::string> values = {before->value, after->value};
  if (entry.numbers.empty()) values = around_difference(std::move(values));
  return {'~', fmt::format("{}: {} -> {}", entry.subject, values[old_side], values[new_side]), new_side,
          entry.about};
}

}  // namespace

void sort_remarks(std::vector<Remark>& remarks) {
  std::stable_sort(remarks.begin(), remarks.end(),
                   [](const Remark& a, const Remark& b) { return a.text < b.text; });
}

std::vector<Remark> compare_entries(Both<std::vector<ProductEntry>> entries, double tolerance) {
  for (std::vector<ProductEntry>& own : entries) std::stable_sort(own.begin(), own.end(), precedes);
  const auto are_equal = [&](const ProductEntry& a, const ProductEntry& b) {
    const auto are_near = [&](double x, double y) {
      return are_close(x, y, tolerance) || differ_by_noise(x, y);
    };
    return a.key == b.key && a.essence == b.essence &&
           std::equal(a.numbers.begin(), a.numbers.end(), b.numbers.begin(), b.numbers.end(), are_near);
  };
  Both<std::vector<ProductEntry>> unequal;
  merge_entries(entries, are_equal, [&](const ProductEntry* before, const ProductEntry* after) {
    if (!before || !after) unequal[before ? old_side : new_side].push_back(before ? *before : *after);
  });

  std::map<std::string, std::vector<Remark>> by_group;
  const auto same_key = [](const ProductEntry& a, const ProductEntry& b) { return a.key == b.key; };
  merge_entries(unequal, same_key, [&](const ProductEntry* before, const ProductEntry* after) {
    if ((before && before->counts) || (after && after->counts))
      by_group[(after ? after : before)->group].push_back(remark_on(before, after));
  });
  std::vector<Remark> remarks;
  for (const auto& [group, members] : by_group) {
    constexpr std::size_t most_apart = 3;
    if (group.empty() || members.size() <= most_apart)
      append(remarks, members);
    else
      remarks.push_back({'~', fmt::format("{}: {} values differ", group, members.size()), members[0].side,
                         members[0].about});
  }
  sort_remarks(remarks);
  return remarks;
}

}  // namespace step::diff
