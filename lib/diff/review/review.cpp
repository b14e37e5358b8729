#include "diff/review/review.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/parallel.hpp"
#include "diff/review/building_changes.hpp"
#include "diff/review/component_changes.hpp"
#include "diff/review/other_changes.hpp"
#include "diff/review/pmi_changes.hpp"
#include "diff/review/shape/body_changes.hpp"
#include "formats/dexpi/dexpi.hpp"

namespace step::diff {
namespace {

std::vector<PartChanges> sort_by_part(Overviews& files) {
  const Difference& difference = files.difference();
  std::map<std::uint64_t, PartChanges> by_key;
  const auto part_of = [&](std::size_t side, Instance instance) -> PartChanges& {
    Overview& overview = files[side];
    Instance owner = overview.owner_of(instance);
    const auto [entry, is_new] = by_key.try_emplace(overview.key_of(owner));
    if (!is_new || !owner) return entry->second;
    const Instance partner = difference.partner(side, owner);
    if (partner && side == old_side) owner = partner;
    return entry->second = {files[partner ? new_side : side].title_of(owner), owner.id(),
                            static_cast<bool>(partner), entry->first};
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

// A shape too tangled to be read must not keep the rest from being told.
std::vector<Remark> attempted(std::vector<Remark> (*find)(Overviews&), Overviews& files) {
  try {
    return find(files);
  } catch (const Error& error) {
    return {{'~', "not compared: " + error.diagnostic().message}};
  }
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
  Overviews files(difference, schemas);
  Both<std::vector<ProductEntry>> products;
  Both<std::vector<ProductEntry>> quantities;
  Both<std::vector<ProductEntry>> properties;
  Both<std::vector<ProductEntry>> connections;
  const bool lists_properties =
      files.have({Topic::other, Topic::identity, Topic::units, Topic::pmi, Topic::annotations}) ||
      files[old_side].topics().touches(Topic::properties) ||
      files[new_side].topics().touches(Topic::properties);
  parallel_for(2, [&](std::size_t side) {
    Overview& file = files[side];
    products[side] = file.products();
    quantities[side] = file.quantities();
    if (lists_properties) properties[side] = file.properties();
    connections[side] = file.connections();
    append(properties[side], building_properties(file));
  });

  Review result{.parts = sort_by_part(files)};
  const auto add = [&](std::string_view title, std::vector<Topic> topics, std::vector<Remark> remarks) {
    if (!remarks.empty()) result.sections.push_back({title, std::move(topics), std::move(remarks)});
  };
  const auto compared = [&](Both<std::vector<ProductEntry>>& entries) {
    return compare_entries(std::move(entries), difference.comparison().tolerance);
  };
  add("Dimensions and tolerances", {Topic::pmi}, attempted(pmi_changes, files));
  add("Products", {Topic::identity}, compared(products));
  add("Quantities", {Topic::components}, compared(quantities));
  add("Components", {Topic::components}, attempted(component_changes, files));
  add("Positions", {Topic::components}, attempted(building_moves, files));
  add("Shapes", {Topic::shape}, attempted(shape_changes, files));
  add("Colours", {Topic::colours}, attempted(colour_changes, files));
  add("Properties", {Topic::properties}, compared(properties));
  add("Connections", {}, compared(connections));
  // In a diagram they would bury the tags.
  const bool is_diagram = dexpi::is_from_dexpi(difference.model(new_side).header());
  if (!is_diagram || result.sections.empty()) add(other_changes_title, {}, other_changes(files, result));
  return result;
}

}  // namespace step::diff
