#include "diff/review/component_changes.hpp"

#include <fmt/format.h>

#include <unordered_set>

#include "base/parallel.hpp"
#include "diff/review/matching.hpp"
#include "diff/review/wording.hpp"

namespace step::diff {
namespace {

struct ComparedComponent {
  const product::Component* component = nullptr;
  Instance part;
  std::uint64_t part_key = 0;
  std::string designator;
};

struct ComparedAssembly {
  Instance product;
  Both<std::vector<ComparedComponent>> components;    // but for those that are surely as they were
  std::map<std::uint64_t, Both<std::size_t>> counts;  // of all, by part
};

std::string place_key(const ComparedComponent& use) {
  if (!use.component->placement) return "nowhere";
  std::string key = point_text(use.component->placement->position);
  for (const double entry : use.component->placement->rotation) key += ' ' + rounded(entry);
  return key;
}

class AssemblyComparer {
 public:
  AssemblyComparer(Overviews& files, const ComparedAssembly& assembly, bool compares_colours)
      : files_(files), assembly_(assembly), compares_colours_(compares_colours) {}

  void add_remarks(std::vector<Remark>& remarks) {
    const Matching<ComparedComponent> matching = match();
    for (const auto& [before, after] : matching.pairs) compare(*before, *after);
    for (const std::size_t side : both_sides) {
      for (const ComparedComponent* use : matching.rest[side]) {
        // Without either, the quantity says it all.
        if (use->designator.empty() && !use->component->placement) continue;
        const std::string place =
            use->component->placement ? " at " + point_text(use->component->placement->position) : "";
        events_[{side == old_side ? '-' : '+', ""}].push_back(name(side, *use) + place);
      }
    }
    constexpr std::size_t most_apart = 8;
    for (auto& [event, names] : events_) {
      std::sort(names.begin(), names.end());
      if (names.size() > most_apart) names = {fmt::format("{} components ({})", names.size(), listed(names))};
      for (const std::string& name : names) {
        remarks.push_back(
            {event.first,
             fmt::format("{}: {}{}", files_[new_side].short_title_of(assembly_.product), name, event.second),
             new_side, assembly_.product});
      }
    }
  }

 private:
  Matching<ComparedComponent> match() {
    using Use = ComparedComponent;
    const auto by_designator = [](std::size_t, const Use& use) {
      return use.designator.empty() ? "" : fmt::format("{} {}", use.part_key, use.designator);
    };
    Matching<Use> matching(assembly_.components);
    matching.pair_by([](std::size_t, const Use& use) {
      return fmt::format("{} {} {}", use.part_key, place_key(use), use.designator);
    });
    // When one of a row goes, many exporters number the others anew. Then the place is the better guide.
    matching.pair_by([&](std::size_t side, const Use& use) {
      return assembly_.counts.at(use.part_key)[old_side] == assembly_.counts.at(use.part_key)[new_side]
                 ? by_designator(side, use)
                 : "";
    });
    matching.pair_by([](std::size_t, const Use& use) {
      return use.component->placement ? fmt::format("{} {}", use.part_key, place_key(use)) : "";
    });
    matching.pair_by(by_designator);
    matching.pair_by([](std::size_t, const Use& use) { return use.designator; });
    matching.pair_by([&](std::size_t side, const Use& use) {
      return fmt::format("{} {}", use.part_key, files_[side].key_of(use.component->usage));
    });
    matching.pair_by([](std::size_t, const Use& use) {
      return use.designator.empty() ? std::to_string(use.part_key) : "";
    });
    matching.pair_by([&](std::size_t side, const Use& use) {
      return fmt::format("{} {}", place_key(use), files_[side].key_of(use.component->usage));
    });
    return matching;
  }

  // "resistor R2", but not "bolt bolt 2".
  std::string name(std::size_t side, const ComparedComponent& use) {
    const std::string part = product::name_of(files_[side].data(), use.part);
    if (use.designator.empty()) return part.empty() ? files_[side].short_title_of(use.part) : part;
    return to_lower(use.designator).starts_with(to_lower(part)) ? use.designator
                                                                : part + ' ' + use.designator;
  }

  void compare(const ComparedComponent& before, const ComparedComponent& after) {
    const std::optional<product::Transform>& from = before.component->placement;
    const std::optional<product::Transform>& to = after.component->placement;
    std::vector<std::string> events;
    if (before.part_key != after.part_key)
      events.push_back("was replaced by " + files_[new_side].short_title_of(after.part));
    else if (before.designator != after.designator)
      events.push_back(after.designator.empty() ? "lost its name" : "is now called " + after.designator);
    if (from && to && *from != *to) {
      if (std::string motion = motion_text(*from, *to, files_.slack()); !motion.empty())
        events.push_back(std::move(motion));
    } else if (from.has_value() != to.has_value()) {
      events.push_back(to ? "is now placed at " + point_text(to->position) : "lost its position");
    }
    if (std::string colour = colour_change(before, after); !colour.empty())
      events.push_back(std::move(colour));
    if (events.empty()) return;
    const bool needs_place =
        before.designator.empty() && from && assembly_.counts.at(before.part_key)[old_side] > 1;
    events_[{'~', ' ' + join(events, ", ")}].push_back(
        name(old_side, before) + (needs_place ? " at " + point_text(from->position) : ""));
  }

  // Only where it is not simply that of the part.
  std::string colour_change(const ComparedComponent& before, const ComparedComponent& after) {
    if (!compares_colours_ || before.part_key != after.part_key) return {};
    Both<std::string> own;
    Both<std::string> of_part;
    for (const std::size_t side : both_sides) {
      const product::Component* component = (side == old_side ? before : after).component;
      own[side] = colour_text(files_[side].colours().of_product(component->view, {&component, 1}));
      of_part[side] = colour_text(files_[side].colours().of_product(component->view));
    }
    return own[old_side] == own[new_side] || own == of_part
               ? ""
               : fmt::format("changed colour {} -> {}", own[old_side], own[new_side]);
  }

  Overviews& files_;
  const ComparedAssembly& assembly_;
  bool compares_colours_;

  std::map<std::pair<char, std::string>, std::vector<std::string>> events_;
};

bool have_colours_of_occurrences(Overviews& files) {
  Both<bool> found{};
  parallel_for(2, [&](std::size_t side) { found[side] = files[side].colours().depend_on_occurrence(); });
  return found[old_side] || found[new_side];
}

// Whether nothing differs on the way from a usage to its two frames, which holds in both files or in neither.
bool is_settled(Overview& file, Instance link) {
  const Topics& topics = file.topics();

  const Instance relationship = file.data().follow(link, "representation_relation");
  const Instance shape = file.data().follow(link, "represented_product_relation");
  const Instance usage = file.data().follow(shape, "definition");
  return !topics.differs(link) && !topics.differs(relationship) && !topics.differs(shape) &&
         !topics.differs(usage) &&
         !topics.is_touched(file.data().follow(relationship, "transformation_operator"));
}

std::map<std::uint64_t, ComparedAssembly> read_assemblies(Overviews& files, std::size_t side,
                                                          product::Placements& placements, bool reads_all) {
  Overview& file = files[side];
  std::unordered_set<Id> settled;  // relationships
  placements.pass_over([&](Instance link) {
    if (reads_all || !is_settled(file, link)) return false;
    settled.insert(file.data().follow(link, "representation_relation").id());
    return true;
  });
  std::map<std::uint64_t, ComparedAssembly> assemblies;
  const std::vector<product::TreeNode>& nodes = file.structure().nodes();
  for (product::NodeIndex node = 0; node < nodes.size(); ++node) {
    if (nodes[node].breakdown != product::Breakdown::assembly || nodes[node].children.empty()) continue;
    const Instance whole = product::principal_of(file.data(), nodes[node].instance);
    if (!file.is_in_both(whole)) continue;
    ComparedAssembly& assembly = assemblies[file.key_of(whole)];
    assembly.product = side == new_side ? whole : files.difference().partner(side, whole);
    for (const product::Component& component : placements.components_of(node)) {
      if (file.is_ignored(component.usage)) continue;
      const Instance part = product::principal_of(file.data(), component.view);
      ++assembly.counts[file.key_of(part)][side];
      if (!component.placement && settled.contains(component.placed_by.id())) continue;
      assembly.components[side].push_back(
          {&component, part, file.key_of(part), product::designator_of(file.data(), component.usage)});
    }
  }
  placements.pass_over({});
  return assemblies;
}

// Whether a difference lies in a frame that places something, though it may count as part of a shape.
bool touches_placements(const Topics& topics) {
  return topics.touches({"ITEM_DEFINED_TRANSFORMATION", "CARTESIAN_TRANSFORMATION_OPERATOR", "MAPPED_ITEM"});
}

}  // namespace

std::vector<Remark> component_changes(Overviews& files) {
  const bool compares_colours = files.have({Topic::colours}) && have_colours_of_occurrences(files);
  if (!files.have({Topic::components, Topic::units}) && !compares_colours &&
      !touches_placements(files[old_side].topics()) && !touches_placements(files[new_side].topics()))
    return {};
  // Ignored instances may differ unseen.
  const bool ignores = !files.difference().comparison().ignored[old_side].empty();
  const bool reads_all = ignores || compares_colours || files.have({Topic::units});
  Both<std::map<std::uint64_t, ComparedAssembly>> assemblies;  // by key, each with its own side only
  Both<std::optional<product::Placements>> placements;
  parallel_for(2, [&](std::size_t side) {
    placements[side].emplace(files[side].structure(), files[side].shapes());
    assemblies[side] = read_assemblies(files, side, *placements[side], reads_all);
  });
  for (auto& [key, before] : assemblies[old_side]) {
    ComparedAssembly& both = assemblies[new_side][key];
    both.product = before.product;
    both.components[old_side] = std::move(before.components[old_side]);
    for (const auto& [part, count] : before.counts) both.counts[part][old_side] = count[old_side];
  }
  std::vector<Remark> remarks;
  for (const auto& entry : assemblies[new_side])
    AssemblyComparer(files, entry.second, compares_colours).add_remarks(remarks);
  sort_remarks(remarks);
  return remarks;
}

}  // namespace step::diff
