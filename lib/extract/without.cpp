#include "extract/without.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/vectors.hpp"
#include "extract/extractor.hpp"
#include "extract/totals.hpp"
#include "product/placements.hpp"

namespace step::extract {
namespace {

// By number, since they are looked up in the next model.
struct Fates {
  std::vector<Id> named;   // products, versions and views that were asked to go
  std::vector<Id> unused;  // views that nothing uses any longer
  std::vector<Id> remaining;
};

Model settled_model(Removal& removal) {
  ModelLoader loader;
  removal.send_to(loader);
  return loader.take();
}

// The first step: cuts the links from the assemblies to the unwanted components.
class Unlinker {
 public:
  explicit Unlinker(Population& data)
      : data_(data),
        structure_(data),
        nodes_(structure_.nodes()),
        shapes_(data),
        placements_(structure_, shapes_),
        removal_(data),
        wholes_(nodes_.size()),
        is_named_(nodes_.size()) {
    for (NodeIndex node = 0; node < nodes_.size(); ++node) {
      for (const Edge& edge : nodes_[node].children) {
        wholes_[edge.target].emplace_back(node, &edge);
        for (const Instance link : edge.links) links_.insert(link.id());
      }
    }
  }

  Model unlink(std::span<const Instance> unwanted, Fates& fates) {
    choose(unwanted, fates);
    is_remaining_ = find_remaining();
    std::vector<NodeIndex> changed;
    for (NodeIndex node = 0; node < nodes_.size(); ++node) {
      (is_remaining_[node] ? fates.remaining : fates.unused).push_back(nodes_[node].instance.id());
      if (is_remaining_[node] && unlink_components(node)) changed.push_back(node);
    }
    if (fates.remaining.empty())
      throw Error({.file = data_.model().header().file,
                   .message = "nothing would be left",
                   .hint = "--without takes the components to leave out, not the assembly"});
    report();
    revise_totals(changed);
    return settled_model(removal_);
  }

 private:
  void choose(std::span<const Instance> unwanted, Fates& fates) {
    for (const Instance instance : unwanted) {
      if (links_.contains(instance.id())) {
        cut_.insert(instance.id());
        continue;
      }
      const std::vector<NodeIndex> nodes = structure_.nodes_for(instance);
      if (is_usage(data_, instance) || (nodes.empty() && !product_of(data_, instance)))
        throw Error(data_.model().diagnose(
            instance,
            fmt::format("#{} ({}) is neither a product nor one use of a component", instance.id(),
                        instance.type_name()),
            "try 'PRODUCT[name=bolt]', or the number of a NEXT_ASSEMBLY_USAGE_OCCURRENCE"));
      fates.named.push_back(instance.id());
      for (const NodeIndex node : nodes) is_named_[node] = true;
      unlink_stock(instance);
    }
  }

  // Otherwise what is made from it would hold it in the file.
  void unlink_stock(Instance unwanted) {
    std::vector<Instance> levels = versions_of(data_, unwanted);
    levels.push_back(unwanted);
    for (std::size_t i = 0, versions = levels.size(); i < versions; ++i)
      append(levels, views_of(data_, levels[i]));
    for (const Instance level : levels) {
      for (const Instance user : removal_.users_of(level))
        if ((relates_views(data_, user) && names_stock(data_, user) && related_end(data_, user) == level) ||
            data_.is(user, "DOCUMENT_PRODUCT_ASSOCIATION"))
          removal_.remove(user);
    }
  }

  // A mapped item that shows a group is one link to several parts, so the part counts too.
  [[nodiscard]] bool is_cut(Instance link, NodeIndex part) const {
    return is_named_[part] || cut_.contains(link.id());
  }
  [[nodiscard]] std::size_t count_cut(const Edge& edge) const {
    return std::ranges::count_if(edge.links, [&](Instance link) { return is_cut(link, edge.target); });
  }

  // All but what lies below a cut, and is used from nowhere else.
  [[nodiscard]] std::vector<bool> find_remaining() const {
    const auto spread = [&](std::vector<bool> marks, auto follows) {
      std::vector<NodeIndex> pending;
      for (NodeIndex node = 0; node < marks.size(); ++node)
        if (marks[node]) pending.push_back(node);
      while (!pending.empty()) {
        const NodeIndex node = pending.back();
        pending.pop_back();
        for (const Edge& edge : nodes_[node].children) {
          if (marks[edge.target] || !follows(edge)) continue;
          marks[edge.target] = true;
          pending.push_back(edge.target);
        }
      }
      return marks;
    };
    const auto any_edge = [](const Edge&) { return true; };
    // Where the top of an assembly is used within itself, cutting that link must not take the top away.
    std::vector<bool> is_below_top(nodes_.size());
    for (NodeIndex node = 0; node < nodes_.size(); ++node) is_below_top[node] = wholes_[node].empty();
    is_below_top = spread(std::move(is_below_top), any_edge);
    std::vector<bool> marks = is_named_;
    for (const TreeNode& node : nodes_) {
      for (const Edge& edge : node.children)
        if (count_cut(edge) > 0 && is_below_top[edge.target]) marks[edge.target] = true;
    }
    marks = spread(std::move(marks), any_edge);
    marks.flip();
    return spread(std::move(marks), [&](const Edge& edge) { return count_cut(edge) < edge.links.size(); });
  }

  // Whether the assembly loses a component.
  bool unlink_components(NodeIndex assembly) {
    std::size_t lost = 0;
    for (const Edge& edge : nodes_[assembly].children) {
      for (const Instance link : edge.links) {
        if (!is_cut(link, edge.target)) continue;
        if (cut_.contains(link.id()) || !data_.is(link, "MAPPED_ITEM")) removal_.remove(link);
        if (edge.relation != Relation::part) continue;
        ++lost;
        if (!is_named_[edge.target]) note_if_repeated(assembly, link);
      }
    }
    if (lost == 0) return false;
    components_ += lost;
    const std::vector<Component>& components = placements_.components_of(assembly);
    const auto goes = [&](const Component& component) { return is_cut(component.usage, component.node); };
    std::set<Id> needed;
    for (const Component& component : components)
      if (!goes(component)) needed.insert(component.placed_by.id());
    for (const Component& component : components) {
      if (!goes(component) || !component.placed_by) continue;
      if (needed.contains(component.placed_by.id()))
        throw Error(data_.model().diagnose(
            component.usage,
            fmt::format("#{} cannot be left out alone, since #{} places other components too",
                        component.usage.id(), component.placed_by.id())));
      removal_.remove(component.placed_by);
    }
    return true;
  }

  // One usage in a sub-assembly stands for an occurrence in each use of that.
  void note_if_repeated(NodeIndex assembly, Instance link) {
    std::set<NodeIndex> seen;
    for (NodeIndex node = assembly; !wholes_[node].empty() && seen.insert(node).second;
         node = wholes_[node][0].first) {
      if (wholes_[node].size() == 1 && wholes_[node][0].second->quantity <= 1) continue;
      data_.diagnostics().advise(
          {.file = data_.model().header().file,
           .message = fmt::format("#{} is left out of every '{}', of which there are several", link.id(),
                                  name_of(data_, nodes_[assembly].instance)),
           .kind = "components of repeated assemblies"});
      return;
    }
  }

  void revise_totals(std::vector<NodeIndex> changed) {
    StaleTotals totals(data_, removal_);
    const std::size_t direct = changed.size();
    std::set<NodeIndex> seen(changed.begin(), changed.end());
    for (std::size_t i = 0; i < changed.size(); ++i) {
      totals.revise(nodes_[changed[i]].instance, i < direct);
      for (const auto& [whole, edge] : wholes_[changed[i]]) {
        if (!is_remaining_[whole] || edge->relation != Relation::part) continue;
        for (const Instance link : edge->links)
          if (is_usage(data_, link) && !is_cut(link, edge->target)) totals.revise(link, false);
        if (seen.insert(whole).second) changed.push_back(whole);
      }
    }
    totals.report();
  }

  void report() {
    std::vector<std::string> names;
    for (NodeIndex node = 0; node < nodes_.size(); ++node)
      if (!is_remaining_[node]) names.push_back(name_of(data_, nodes_[node].instance));
    constexpr std::size_t few = 3;
    std::string message = "left out " + counted(components_, "component");
    if (!names.empty())
      message += "; gone from the file: " +
                 (names.size() <= few ? join(names, ", ") : counted(names.size(), "product"));
    data_.diagnostics().note({.file = data_.model().header().file,
                              .message = message,
                              .details = names.size() <= few ? "" : join(names, "\n")});
  }

  Population& data_;
  Structure structure_;
  const std::vector<TreeNode>& nodes_;
  Shapes shapes_;
  Placements placements_;
  Removal removal_;
  std::vector<std::vector<std::pair<NodeIndex, const Edge*>>> wholes_;  // by node
  std::vector<bool> is_named_;
  std::vector<bool> is_remaining_;
  std::set<Id> links_;  // of all assemblies
  std::set<Id> cut_;    // those that were named one by one
  std::size_t components_ = 0;
};

// The second step: removes what an extract of the parts that go would hold, and one of the rest would not.
Model without_unused(Population& data, const Fates& fates) {
  const auto instances = [&](const std::vector<Id>& ids) {
    std::vector<Instance> found = transformed(ids, [&](Id id) { return data.model().find(id); });
    std::erase(found, Instance());
    return found;
  };
  std::vector<Instance> going = instances(fates.unused);
  append(going, instances(fates.named));
  Extractor extractor(data);
  const std::vector<Index> needed = extractor.contents(instances(fates.remaining));
  Removal removal(data);
  for (const Index index : extractor.contents(going))
    if (!std::binary_search(needed.begin(), needed.end(), index)) removal.remove(data.model()[index]);
  for (const Instance named : instances(fates.named)) removal.remove(named);
  return settled_model(removal);
}

}  // namespace

Model without_components(Population& data, std::span<const Instance> unwanted, SchemaFinder& schemas) {
  Fates fates;
  const Model unlinked = Unlinker(data).unlink(unwanted, fates);
  DiagnosticList told_already;
  Population rest(unlinked, data.schema(), schemas, told_already);
  return without_unused(rest, fates);
}

}  // namespace step::extract
