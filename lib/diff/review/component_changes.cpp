#include "diff/review/component_changes.hpp"

#include <fmt/format.h>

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
  Both<std::vector<ComparedComponent>> components;
};

std::string place_key(const ComparedComponent& use) {
  if (!use.component->placement) return "nowhere";
  std::string key = point_text(use.component->placement->position);
  for (const double entry : use.component->placement->rotation) key += ' ' + rounded(entry);
  return key;
}

class AssemblyComparer {
 public:
  AssemblyComparer(Overviews& files, const ComparedAssembly& assembly) : files_(files), assembly_(assembly) {
    for (const std::size_t side : both_sides)
      for (const ComparedComponent& use : assembly.components[side]) ++counts_[use.part_key][side];
  }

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
             fmt::format("{}: {}{}", files_[new_side].title_of(assembly_.product), name, event.second),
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
      return counts_[use.part_key][old_side] == counts_[use.part_key][new_side] ? by_designator(side, use)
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
    if (use.designator.empty()) return part.empty() ? files_[side].title_of(use.part) : part;
    return to_lower(use.designator).starts_with(to_lower(part)) ? use.designator
                                                                : part + ' ' + use.designator;
  }

  void compare(const ComparedComponent& before, const ComparedComponent& after) {
    const std::optional<product::Transform>& from = before.component->placement;
    const std::optional<product::Transform>& to = after.component->placement;
    std::vector<std::string> events;
    if (before.part_key != after.part_key)
      events.push_back("was replaced by " + files_[new_side].title_of(after.part));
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
    const bool needs_place = before.designator.empty() && from && counts_[before.part_key][old_side] > 1;
    events_[{'~', ' ' + join(events, ", ")}].push_back(
        name(old_side, before) + (needs_place ? " at " + point_text(from->position) : ""));
  }

  // Only where it is not simply that of the part.
  std::string colour_change(const ComparedComponent& before, const ComparedComponent& after) {
    if (!files_.have(Topic::colours) || before.part_key != after.part_key ||
        !(files_[old_side].colours().depend_on_occurrence() ||
          files_[new_side].colours().depend_on_occurrence()))
      return {};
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
  std::map<std::uint64_t, Both<std::size_t>> counts_;  // by part
  std::map<std::pair<char, std::string>, std::vector<std::string>> events_;
};

}  // namespace

std::vector<Remark> component_changes(Overviews& files) {
  const auto may_have_moved = [&](std::size_t side) {
    return files[side].topics().touches(
        {"ITEM_DEFINED_TRANSFORMATION", "CARTESIAN_TRANSFORMATION_OPERATOR", "MAPPED_ITEM"});
  };
  if (!files.have(Topic::components) && !files.have(Topic::units) && !files.have(Topic::colours) &&
      !may_have_moved(old_side) && !may_have_moved(new_side))
    return {};
  std::map<std::uint64_t, ComparedAssembly> assemblies;
  Both<std::optional<product::Placements>> placements;
  for (const std::size_t side : both_sides) {
    Overview& file = files[side];
    const std::vector<product::TreeNode>& nodes = file.structure().nodes();
    placements[side].emplace(file.structure(), file.shapes());
    for (product::NodeIndex node = 0; node < nodes.size(); ++node) {
      if (nodes[node].breakdown != product::Breakdown::assembly || nodes[node].children.empty()) continue;
      const Instance whole = product::principal_of(file.data(), nodes[node].instance);
      const Instance partner = files.difference().partner(side, whole);
      if (!partner) continue;
      ComparedAssembly& assembly = assemblies[file.key_of(whole)];
      assembly.product = side == new_side ? whole : partner;
      for (const product::Component& component : placements[side]->components_of(node)) {
        if (files.difference().is_ignored(side, component.usage)) continue;
        const Instance part = product::principal_of(file.data(), component.view);
        assembly.components[side].push_back(
            {&component, part, file.key_of(part), product::designator_of(file.data(), component.usage)});
      }
    }
  }
  std::vector<Remark> remarks;
  for (const auto& entry : assemblies) AssemblyComparer(files, entry.second).add_remarks(remarks);
  sort_remarks(remarks);
  return remarks;
}

}  // namespace step::diff
