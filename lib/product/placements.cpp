#include "product/placements.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "base/limits.hpp"
#include "product/assigned.hpp"

namespace step::product {
namespace {

bool is_stock_phrase(std::string_view text) {
  constexpr std::string_view phrases[] = {"",
                                          "assemblycomponentrelationship",
                                          "assemblycomponentusage",
                                          "id",
                                          "instance",
                                          "instanceid",
                                          "matrixid",
                                          "na",
                                          "nauo",
                                          "nextassemblyrelationship",
                                          "nextassemblyusage",
                                          "nextassemblyusageoccurrence",
                                          "none",
                                          "null",
                                          "singleinstanceusage",
                                          "unknown",
                                          "unspecified"};
  std::string letters;
  for (const char c : text)
    if (is_letter(c) || static_cast<unsigned char>(c) > 127) letters += to_lower(c);
  // "NA1" and "ID3" may well be tags.
  if (letters.size() == 2 && std::ranges::any_of(text, is_digit)) return false;
  return std::ranges::count(phrases, letters) > 0 || text.starts_with("urn:");
}

}  // namespace

std::string designator_of(Population& data, Instance usage) {
  if (const std::string stated = data.text(usage, {"reference_designator", "location_indicator"});
      !stated.empty())
    return std::string(trim(stated));
  const Instance part = related_end(data, usage);
  for (const AttributeName attribute : AttributeNames{"name", "description", "id"}) {
    std::string text(trim(data.text(usage, attribute)));
    if (is_stock_phrase(text)) continue;
    // Creo calls an assembly FRAME_ASM, and its usage FRAME.
    const std::string name = name_of(data, part);
    if (text != name && text + "_ASM" != name && text != identifier_of(data, part)) return text;
  }
  return assigned_identifier(data, usage);
}

std::vector<Instance> usages_along(Population& data, Instance usage) {
  if (data.is(usage, "MULTI_LEVEL_REFERENCE_DESIGNATOR")) return data.members(usage, "location");
  std::vector<Instance> usages;
  while (usage && usages.size() < limits::nesting) {
    const Instance next = data.follow(usage, {"next_usage", "sub_assembly_relationship"});
    usages.insert(usages.begin(), next ? next : usage);
    usage = data.follow(usage, {"upper_usage", "upper_assembly_relationship"});
  }
  return usages;
}

std::string full_designator_of(Population& data, Instance usage) {
  const std::vector<std::string> steps =
      transformed(usages_along(data, usage), [&](Instance step) { return designator_of(data, step); });
  return std::ranges::all_of(steps, &std::string::empty) ? designator_of(data, usage) : join(steps, "/");
}

// What the shape of an assembly shows, and which usages have claimed it.
struct Placements::Assembly {
  std::set<Id> representations;
  std::map<Id, std::deque<const ShownPart*>> by_product;
  std::multimap<Id, const ShownPart*> by_outermost;
  std::set<Id> claimed;  // mapped items
};

Placements::Placements(const Structure& structure, Shapes& shapes)
    : structure_(structure),
      shapes_(shapes),
      data_(structure.data()),
      components_(structure.nodes().size()) {}

std::vector<NodeIndex> Placements::roots() const {
  const std::vector<TreeNode>& nodes = structure_.nodes();
  std::vector<bool> is_used(nodes.size());
  for (const TreeNode& node : nodes)
    if (node.breakdown == Breakdown::assembly)
      for (const Edge& edge : node.children) is_used[edge.target] = true;
  std::vector<NodeIndex> roots;
  std::vector<bool> is_reached(nodes.size());
  for (const bool in_cycle : {false, true}) {
    for (NodeIndex root = 0; root < nodes.size(); ++root) {
      if (nodes[root].breakdown != Breakdown::assembly || is_reached[root] || is_used[root] != in_cycle)
        continue;
      roots.push_back(root);
      for (std::vector<NodeIndex> open{root}; !open.empty();) {
        const NodeIndex node = open.back();
        open.pop_back();
        if (is_reached[node]) continue;
        is_reached[node] = true;
        for (const Edge& edge : nodes[node].children) open.push_back(edge.target);
      }
    }
  }
  std::ranges::sort(roots, {}, [&](NodeIndex root) { return nodes[root].instance.index(); });
  return roots;
}

void Placements::place_by_relationship(Assembly& assembly, Component& component) {
  for (const Instance shape : data_.users(component.usage, "PROPERTY_DEFINITION", "definition")) {
    const Instance link =
        data_.first_user(shape, "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", "represented_product_relation");
    if (!link) continue;
    const Instance relationship = data_.follow(link, "representation_relation");
    if (passes_over_ && passes_over_(link)) {
      component.placed_by = relationship;
      return;
    }
    const Instance first = data_.follow(relationship, "rep_1");
    const Instance second = data_.follow(relationship, "rep_2");
    if (!first || !second) {
      data_.warn(link, fmt::format("#{} does not relate two shapes, so it gives no position", link.id()),
                 "positions that cannot be read");
      continue;
    }
    // The part should come first, but some exporters put the assembly there.
    const auto is_of_part = [&](Instance end) {
      return std::ranges::count(shapes_.of(component.view).representations, end,
                                &PlacedShape::representation) > 0;
    };
    const bool is_reversed =
        !assembly.representations.contains(second.id()) &&
        (assembly.representations.contains(first.id()) || (is_of_part(second) && !is_of_part(first)));
    component.placed_by = relationship;
    component.placement = shapes_.frames().of_relationship(relationship, is_reversed ? second : first);
    return;
  }
}

// The usage has a shape of its own, which holds the one mapped item that places it.
void Placements::place_by_mapped_item(Assembly& assembly, Component& component) {
  for (const Instance shape : shapes_.stated_for(component.usage)) {
    if (assembly.representations.contains(shape.id())) continue;
    for (const Instance item : data_.members(shape, "items")) {
      if (!shown_by_mapped_item(data_, item)) continue;
      assembly.claimed.insert(item.id());
      component.placed_by = item;
      component.placement = shapes_.frames().of_mapped_item(item, shape);
      return;
    }
  }
}

const std::vector<Component>& Placements::components_of(NodeIndex node) {
  if (components_[node]) return *components_[node];
  const TreeNode& whole = structure_.nodes()[node];
  if (whole.children.empty()) return components_[node].emplace();
  Assembly assembly;
  const ViewShape& shape = shapes_.of(whole.instance);
  for (const PlacedShape& own : shape.representations)
    assembly.representations.insert(own.representation.id());
  for (const ShownPart& part : shape.parts) {
    assembly.by_product[product_of(data_, part.view).id()].push_back(&part);
    assembly.by_outermost.emplace(part.outermost.id(), &part);
  }

  std::vector<Component> components;
  for (const Edge& edge : whole.children) {
    if (edge.relation != Relation::part) continue;
    const Instance view = structure_.nodes()[edge.target].instance;
    for (const Instance link : edge.links) {
      Component component{link, view, edge.target, {}, {}};
      if (data_.is(link, "MAPPED_ITEM")) {
        for (auto [shown, end] = assembly.by_outermost.equal_range(link.id()); shown != end; ++shown)
          if (shown->second->view == view)
            components.push_back(
                {link, view, edge.target, shown->second->transform, shown->second->placed_by});
        continue;
      }
      place_by_relationship(assembly, component);
      if (!component.placed_by) place_by_mapped_item(assembly, component);
      components.push_back(component);
    }
  }
  // Where nothing ties them, the usages of a part and the places at which it is shown go together in order.
  for (Component& component : components) {
    component.whole = whole.instance;
    if (component.placed_by || shape.parts.empty()) continue;
    std::deque<const ShownPart*>& places = assembly.by_product[product_of(data_, component.view).id()];
    while (!places.empty() && assembly.claimed.contains(places.front()->placed_by.id())) places.pop_front();
    if (places.empty()) continue;
    component.placement = places.front()->transform;
    component.placed_by = places.front()->placed_by;
    places.pop_front();
  }
  return components_[node].emplace(std::move(components));
}

std::optional<Transform> Placements::of(Instance usage) {
  if (by_usage_.empty()) {
    for (NodeIndex node = 0; node < components_.size(); ++node)
      for (const Component& component : components_of(node))
        by_usage_.emplace(component.usage.id(), &component);
  }
  const auto found = by_usage_.find(usage.id());
  return found == by_usage_.end() ? std::nullopt : found->second->placement;
}

void Placements::count_occurrences(std::span<const NodeIndex> roots, const WalkLimits& limits) {
  std::vector<bool> is_open(components_.size());
  std::size_t count = 0;
  for (const NodeIndex root : roots) {
    std::vector<std::pair<NodeIndex, std::size_t>> path{{root, 0}};
    is_open[root] = true;
    while (!path.empty()) {
      const std::vector<Component>& components = components_of(path.back().first);
      const std::size_t next = path.back().second++;
      if (next == components.size() || path.size() > limits.depth) {
        is_open[path.back().first] = false;
        path.pop_back();
      } else if (++count > limits.occurrences) {
        const Instance view = structure_.nodes()[root].instance;
        throw Error(data_.model().diagnose(
            view, fmt::format("{} has more than {} occurrences", mention(data_, view), limits.occurrences),
            "step-tree --bom counts them, and step-extract cuts out a sub-assembly"));
      } else if (!is_open[components[next].node]) {
        is_open[components[next].node] = true;
        path.emplace_back(components[next].node, 0);
      }
    }
  }
}

void Placements::walk(std::span<const NodeIndex> roots, const std::function<bool(const Occurrence&)>& visit,
                      const WalkLimits& limits) {
  count_occurrences(roots, limits);
  std::vector<bool> is_open(components_.size());
  std::vector<std::pair<Occurrence, std::size_t>> open;
  std::vector<const Component*> path;
  const auto enter = [&](const Occurrence& occurrence) {
    if (!visit(occurrence) || open.size() == limits.depth) return;
    is_open[occurrence.node] = true;
    open.emplace_back(occurrence, 0);
  };
  for (const NodeIndex root : roots) {
    enter({.root = root, .node = root, .view = structure_.nodes()[root].instance});
    while (!open.empty()) {
      const Occurrence& whole = open.back().first;
      const std::vector<Component>& components = components_of(whole.node);
      const std::size_t next = open.back().second++;
      if (next == components.size()) {
        is_open[whole.node] = false;
        open.pop_back();
      } else if (const Component& part = components[next]; !is_open[part.node]) {
        path.resize(open.size());
        path.back() = &part;
        enter({root, part.node, part.view, path,
               part.placement ? whole.transform * *part.placement : whole.transform,
               whole.is_placed && part.placement});
      } else if (limits.warns_of_cycles && reported_cycles_.insert(part.usage.id()).second) {
        data_.warn(part.usage,
                   fmt::format("cycle: #{} puts '{}' into '{}', and so into itself; not followed",
                               part.usage.id(), name_of(data_, part.view), name_of(data_, whole.view)),
                   "cycles");
      }
    }
  }
}

}  // namespace step::product
