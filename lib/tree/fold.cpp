#include "tree/fold.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "product/bodies.hpp"

namespace step::tree {
namespace {

using FoldKey = std::tuple<std::string, std::string, std::string>;

// Two valves of a plant are two things whatever they are called, and so are parts without a name.
std::optional<FoldKey> fold_key(const ItemLabel& label, Breakdown breakdown) {
  if (breakdown != Breakdown::assembly || trim(label.name).empty()) return std::nullopt;
  return FoldKey(label.name, label.identifier, label.version);
}

// Others name all their parts 'SOLID'.
class FoldCheck {
 public:
  explicit FoldCheck(Population& data) : data_(data), shapes_(data, false) {}

  void compare(Instance first, Instance other) {
    if (reported_.contains(first.id()) || count_faces(first) == count_faces(other)) return;
    reported_.insert(first.id());
    Diagnostic warning = data_.model().diagnose(
        other, fmt::format("{} and #{} are folded, though they have {} and {} faces",
                           mention(data_, principal_of(data_, first)), principal_of(data_, other).id(),
                           count_faces(first), count_faces(other)));
    warning.kind = "folded parts that differ";
    data_.diagnostics().advise(std::move(warning));
  }

 private:
  std::size_t count_faces(Instance view) {
    const auto [count, is_new] = counts_.try_emplace(view.id());
    if (is_new)
      for (const Body& body : bodies_of(shapes_, view)) count->second += faces_of(data_, body.item).size();
    return count->second;
  }

  Population& data_;
  Shapes shapes_;
  std::map<Id, std::size_t> counts_;
  std::set<Id> reported_;
};

}  // namespace

std::vector<BillLine> folded(Population& data, const Forest& forest, const std::vector<BillLine>& lines) {
  FoldCheck check(data);
  std::vector<BillLine> merged;
  std::map<std::pair<FoldKey, std::string>, std::size_t> places;
  for (const BillLine& line : lines) {
    const std::optional<FoldKey> key = fold_key(line.label, line.breakdown);
    const std::size_t place =
        key ? places.try_emplace({*key, line.unit}, merged.size()).first->second : merged.size();
    if (place == merged.size()) {
      merged.push_back(line);
      continue;
    }
    BillLine& first = merged[place];
    check.compare(forest.nodes()[first.nodes.front()].instance, forest.nodes()[line.nodes.front()].instance);
    first.quantity += line.quantity;
    append(first.nodes, line.nodes);
  }
  return merged;
}

std::vector<NodeIndex> fold(Structure& structure, const ForestOptions& options) {
  using Contents = std::map<std::tuple<NodeIndex, Relation, std::string>, Quantity>;
  const Forest forest(structure, options);
  const std::vector<TreeNode>& nodes = structure.nodes();
  FoldCheck check(structure.data());
  std::vector<NodeIndex> stand_ins(nodes.size());
  std::iota(stand_ins.begin(), stand_ins.end(), 0);
  std::map<std::pair<FoldKey, Contents>, NodeIndex> firsts;
  for (const NodeIndex node : forest.bottom_up()) {
    const std::optional<FoldKey> key =
        fold_key(label_of(structure.data(), nodes[node]), nodes[node].breakdown);
    if (!key) continue;
    Contents contents;
    for (const Edge& edge : nodes[node].children)
      contents[{stand_ins[edge.target], edge.relation, edge.unit}] += edge.quantity;
    stand_ins[node] = firsts.try_emplace({*key, std::move(contents)}, node).first->second;
    if (stand_ins[node] != node) check.compare(nodes[stand_ins[node]].instance, nodes[node].instance);
  }
  structure.redirect(stand_ins);
  return transformed(forest.roots(), [&](NodeIndex root) { return stand_ins[root]; });
}

}  // namespace step::tree
