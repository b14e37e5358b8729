#include "diff/review/review.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/parallel.hpp"
#include "diff/review/overview.hpp"
#include "formats/dexpi/dexpi.hpp"

namespace step::diff {
namespace {

std::vector<PartChanges> sort_by_part(const Difference& difference,
                                      Both<std::optional<Overview>>& overviews) {
  std::map<std::uint64_t, PartChanges> by_key;
  const auto part_of = [&](std::size_t side, Instance instance) -> PartChanges& {
    Overview& overview = *overviews[side];
    Instance owner = overview.owner_of(instance);
    const auto [entry, is_new] = by_key.try_emplace(overview.key_of(owner));
    if (!is_new || !owner) return entry->second;
    const Instance partner = difference.partner(side, owner);
    if (partner && side == old_side) owner = partner;
    return entry->second = {overviews[partner ? new_side : side]->title_of(owner), owner.id(),
                            static_cast<bool>(partner)};
  };
  for (const Change& change : difference.changed)
    part_of(new_side, change.instances[new_side]).changed.push_back(&change);
  for (const Instance instance : difference.removed) part_of(old_side, instance).removed.push_back(instance);
  for (const Instance instance : difference.added) part_of(new_side, instance).added.push_back(instance);

  std::vector<PartChanges> parts;
  parts.reserve(by_key.size());
  for (auto& entry : by_key) parts.push_back(std::move(entry.second));
  std::stable_sort(parts.begin(), parts.end(), [](const PartChanges& a, const PartChanges& b) {
    return !a.title.empty() && (b.title.empty() || a.title < b.title);
  });
  return parts;
}

}  // namespace

std::string tally(std::size_t changed, std::size_t removed, std::size_t added) {
  std::vector<std::string> parts;
  for (const auto& [count, verb] : {std::pair(changed, "changed"), {removed, "removed"}, {added, "added"}}) {
    if (count > 0)
      parts.push_back(
          fmt::format("{} {}", parts.empty() ? counted(count, "instance") : std::to_string(count), verb));
  }
  return join(parts, ", ");
}

Review review(const Difference& difference, SchemaFinder& schemas) {
  // The finder is not for two threads, though the catalog that it has made by then is.
  const Both<const express::Schema*> own = {schemas.find(difference.model(old_side).header()),
                                            schemas.find(difference.model(new_side).header())};
  Both<std::optional<Overview>> overviews;
  Both<std::vector<ProductEntry>> products;
  Both<std::vector<ProductEntry>> quantities;
  Both<std::vector<ProductEntry>> properties;
  Both<std::vector<ProductEntry>> connections;
  parallel_for(2, [&](std::size_t side) {
    Overview& overview = overviews[side].emplace(difference, side, own[side], schemas);
    products[side] = overview.products();
    quantities[side] = overview.quantities();
    properties[side] = overview.properties();
    connections[side] = overview.connections();
  });
  const double tolerance = difference.comparison().tolerance;
  Review result{compare_entries(std::move(products), tolerance),
                compare_entries(std::move(quantities), tolerance),
                compare_entries(std::move(properties), tolerance),
                compare_entries(std::move(connections), tolerance), sort_by_part(difference, overviews)};
  // In a diagram the counts would bury the tags.
  if (dexpi::is_from_dexpi(difference.model(new_side).header())) return result;
  for (const PartChanges& part : result.parts) {
    if (part.is_in_both)
      result.products.push_back(
          {'~', part.title + ": " + tally(part.changed.size(), part.removed.size(), part.added.size())});
  }
  sort_remarks(result.products);
  return result;
}

}  // namespace step::diff
