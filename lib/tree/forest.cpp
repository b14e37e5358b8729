#include "tree/forest.hpp"

#include <algorithm>

namespace step::tree {
namespace {

enum SearchState : std::uint8_t { unseen, on_path, done };

}  // namespace

Forest::Forest(const Structure& structure, ForestOptions options)
    : nodes_(structure.nodes()), options_(std::move(options)) {
  choose_roots();
  if (options_.one_view) leave_out_other_views(structure.data());
  entered_.clear();
  finished_.clear();
  cuts_.clear();
  std::vector<std::uint8_t> states(nodes_.size(), unseen);
  for (const NodeIndex root : roots_) search(root, states);
  for (const Cut& cut : cuts_) cut_edges_.insert(cut.edge);
}

// Whatever finishes last in a search lies below nothing that is still left, even if all of it is in cycles.
void Forest::choose_roots() {
  std::vector<bool> wanted(nodes_.size(), !options_.roots);
  for (const NodeIndex root : options_.roots.value_or(std::vector<NodeIndex>())) wanted[root] = true;
  std::vector<std::uint8_t> states(nodes_.size(), unseen);
  for (NodeIndex node = 0; node < nodes_.size(); ++node) {
    if (options_.breakdown && nodes_[node].breakdown != options_.breakdown) wanted[node] = false;
    if (wanted[node]) search(node, states);
  }
  const std::vector<NodeIndex> candidates(finished_.rbegin(), finished_.rend());
  states.assign(nodes_.size(), unseen);
  for (const NodeIndex node : candidates) {
    if (!wanted[node] || states[node] != unseen) continue;
    roots_.push_back(node);
    search(node, states);
  }
  std::sort(roots_.begin(), roots_.end(), [&](NodeIndex a, NodeIndex b) {
    return std::pair(nodes_[a].breakdown, nodes_[a].instance.index()) <
           std::pair(nodes_[b].breakdown, nodes_[b].instance.index());
  });
}

// The view that an assembly uses counts, or else that of the design, or else the first.
void Forest::leave_out_other_views(Population& data) {
  const auto version_at = [&](NodeIndex node) {
    return nodes_[node].breakdown == Breakdown::assembly ? version_of(data, nodes_[node].instance).id() : 0;
  };
  std::set<Id> counted;
  for (const NodeIndex node : entered_) {
    for (const Edge& edge : nodes_[node].children)
      if (edge.relation == Relation::part && version_at(edge.target) != version_at(node))
        counted.insert(version_at(edge.target));
  }
  std::vector<NodeIndex> preferred = roots_;
  std::stable_partition(preferred.begin(), preferred.end(),
                        [&](NodeIndex root) { return is_design_view(data, nodes_[root].instance); });
  for (const NodeIndex root : preferred)
    if (version_at(root) != 0 && !counted.insert(version_at(root)).second) other_views_.push_back(root);
  // In a cycle every root is used by something.
  if (other_views_.size() == roots_.size()) other_views_.clear();
  std::sort(other_views_.begin(), other_views_.end());
  std::erase_if(roots_, [&](NodeIndex root) {
    return std::binary_search(other_views_.begin(), other_views_.end(), root);
  });
}

void Forest::search(NodeIndex root, std::vector<std::uint8_t>& states) {
  std::vector<std::pair<NodeIndex, std::size_t>> path;
  const auto enter = [&](NodeIndex node) {
    if (states[node] != unseen) return;
    states[node] = on_path;
    entered_.push_back(node);
    path.emplace_back(node, 0);
  };
  enter(root);
  while (!path.empty()) {
    const NodeIndex node = path.back().first;
    const std::size_t next = path.back().second++;
    if (next == nodes_[node].children.size()) {
      states[node] = done;
      finished_.push_back(node);
      path.pop_back();
      continue;
    }
    const Edge& edge = nodes_[node].children[next];
    if (states[edge.target] == on_path) cuts_.push_back({node, &edge});
    enter(edge.target);
  }
}

void Forest::walk(const std::function<void(const Visit&)>& visit) const {
  std::vector<std::size_t> opened_at(nodes_.size(), any_depth);
  std::vector<std::pair<NodeIndex, std::size_t>> path;
  const auto enter = [&](Visit step) {
    const TreeNode& node = nodes_[step.node];
    const bool opens = !step.closes_cycle && step.depth < options_.depth &&
                       !(node.children.empty() && node.neighbours.empty());
    // Under a limit, a place nearer the root shows more than an earlier, deeper one did.
    const bool was_shown =
        options_.depth == any_depth ? opened_at[step.node] != any_depth : opened_at[step.node] <= step.depth;
    step.is_repeated = opens && was_shown && !options_.expand;
    visit(step);
    if (!opens || step.is_repeated) return;
    opened_at[step.node] = step.depth;
    path.emplace_back(step.node, 0);
  };
  for (const NodeIndex root : roots_) {
    enter({.node = root});
    while (!path.empty()) {
      const TreeNode& node = nodes_[path.back().first];
      const std::size_t next = path.back().second++;
      const std::size_t count = node.neighbours.size() + node.children.size();
      if (next == count) {
        path.pop_back();
      } else if (next < node.neighbours.size()) {
        visit({node.neighbours[next].target, &node.neighbours[next], path.size(), next + 1 == count});
      } else {
        const Edge& edge = node.children[next - node.neighbours.size()];
        enter({edge.target, &edge, path.size(), next + 1 == count, is_cut(edge)});
      }
    }
  }
}

std::size_t Forest::height() const {
  std::vector<std::size_t> heights(nodes_.size());
  std::size_t greatest = 0;
  for (const NodeIndex node : finished_) {
    for (const Edge& edge : nodes_[node].children) {
      if (!is_cut(edge)) heights[node] = std::max(heights[node], heights[edge.target] + 1);
    }
    greatest = std::max(greatest, heights[node]);
  }
  return greatest;
}

std::vector<Forest::Total> Forest::totals() const {
  std::vector<std::map<std::string_view, Quantity>> amounts(nodes_.size());
  // Adds to the children of `node` what `count` of it need, and to `next` what they in turn pass on.
  const auto pass_down = [&](NodeIndex node, Quantity count, auto& next) {
    for (const Edge& edge : nodes_[node].children) {
      if (is_cut(edge) || edge.relation == Relation::substitute || amounts[node].empty()) continue;
      amounts[edge.target][edge.unit] += count * edge.quantity;
      next[edge.target] += count * edge.quantity;
    }
  };
  for (const NodeIndex root : roots_) amounts[root][""] = 1;
  if (options_.depth >= height()) {
    std::vector<Quantity> counts(nodes_.size());
    for (const NodeIndex root : roots_) counts[root] = 1;
    std::for_each(finished_.rbegin(), finished_.rend(),
                  [&](NodeIndex node) { pass_down(node, counts[node], counts); });
  } else {
    std::map<NodeIndex, Quantity> level;
    for (const NodeIndex root : roots_) level[root] = 1;
    for (std::size_t depth = 0; depth < options_.depth; ++depth) {
      std::map<NodeIndex, Quantity> below;
      for (const auto& [node, count] : level) pass_down(node, count, below);
      level = std::move(below);
    }
  }

  std::vector<Total> totals;
  for (const NodeIndex node : entered_) {
    for (const auto& [unit, quantity] : amounts[node]) totals.push_back({node, quantity, std::string(unit)});
  }
  return totals;
}

}  // namespace step::tree
