#include "tree/instances.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/limits.hpp"
#include "product/colours.hpp"

namespace step::tree {
namespace {

// Turning by right angles leaves 6e-17 where there is nothing.
double without_noise(double value, double steps_per_unit) {
  constexpr double exact_below = 0x1p52;
  const double steps = value * steps_per_unit;
  return std::abs(steps) < exact_below ? std::round(steps) / steps_per_unit + 0.0 : value;
}

std::optional<Transform> tidied(Transform transform) {
  for (double& entry : transform.rotation) entry = without_noise(entry, 1e12);
  for (double& length : transform.position) length = without_noise(length, 1e9);
  const auto is_finite = [](double value) { return std::isfinite(value); };
  if (!std::ranges::all_of(transform.rotation, is_finite) ||
      !std::ranges::all_of(transform.position, is_finite))
    return std::nullopt;
  return transform;
}

}  // namespace

void list_instances(const Structure& structure, const Forest& forest, std::size_t depth,
                    const std::function<void(const InstanceLine&)>& take) {
  Population& data = structure.data();
  std::vector<NodeIndex> roots = forest.roots();
  std::erase_if(roots, [&](NodeIndex root) { return forest.nodes()[root].breakdown != Breakdown::assembly; });
  // Each line has its whole path, so the output grows with the square of the depth.
  if (std::min(depth, forest.height()) > limits::nesting) {
    throw Error({data.model().header().file,
                 {},
                 fmt::format("the assembly is more than {} levels deep", limits::nesting),
                 "--depth or --root lists a part of it"});
  }
  Shapes shapes(data);
  Placements placements(structure, shapes);
  Colours colours(shapes);
  Units units(data);
  std::vector<std::optional<ItemLabel>> labels(forest.nodes().size());
  InstanceLine line;
  std::size_t count = 0;
  std::size_t unplaced = 0;
  const auto visit = [&](const Occurrence& occurrence) {
    const TreeNode& node = forest.nodes()[occurrence.node];
    std::optional<ItemLabel>& label = labels[occurrence.node];
    if (!label) label = label_of(data, node);
    const std::size_t level = occurrence.path.size();
    line.names.resize(level);
    line.names.push_back(label->name);
    if (level == 0) return true;
    const Instance usage = occurrence.path.back()->usage;
    line.designators.resize(level - 1);
    line.designators.push_back(
        designator_of(data, is_usage(data, usage) ? usage : occurrence.path.back()->placed_by));
    line.usages.resize(level - 1);
    line.usages.push_back(usage.id());
    line.label = *label;
    line.type = part_or_assembly(node);
    line.transform = occurrence.is_placed ? tidied(occurrence.transform) : std::nullopt;
    std::tie(line.quantity, line.unit) = quantity_of(data, units, usage).value_or(std::pair(1, ""));
    line.colour = text_of(colours.all_of_product(occurrence.view, occurrence.path));
    ++count;
    unplaced += line.transform ? 0 : 1;
    take(line);
    return true;
  };
  placements.walk(roots, visit, {.depth = depth, .warns_of_cycles = false});
  if (count == 0 && !forest.empty()) data.note("no components");
  if (unplaced > 0)
    data.note(fmt::format("the file gives no position for {} of {}", unplaced, counted(count, "occurrence")));
}

}  // namespace step::tree
