#include "tree/bill.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "product/external_parts.hpp"
#include "product/identity.hpp"

namespace step::tree {

ItemLabel label_of(Population& data, const TreeNode& node) {
  const Instance principal = principal_of(data, node.instance);
  return {principal.id(), name_of(data, principal), identifier_of(data, principal),
          version_id_of(data, node.instance)};
}

namespace {

void explain_count(Population& data, const Forest& forest) {
  const auto advise = [&](Instance place, std::string message, std::string hint, std::string kind) {
    Diagnostic warning = data.model().diagnose(place, std::move(message), std::move(hint));
    warning.kind = std::move(kind);
    data.diagnostics().advise(std::move(warning));
  };
  for (const NodeIndex node : forest.other_views()) {
    const Instance view = forest.nodes()[node].instance;
    advise(view, fmt::format("'{}' has several views; #{} is not counted", name_of(data, view), view.id()),
           fmt::format("for the bill of that view: --root '#{}'", view.id()), "views that are not counted");
  }
  std::set<Id> products;
  for (const NodeIndex root : forest.roots()) {
    const TreeNode& node = forest.nodes()[root];
    const Instance product = product_of(data, node.instance);
    if (product && node.breakdown == Breakdown::assembly && !node.children.empty() &&
        !products.insert(product.id()).second)
      advise(node.instance,
             fmt::format("'{}' has several versions, and their parts are added up", name_of(data, product)),
             fmt::format("for the bill of this version: --root '#{}'", node.instance.id()),
             "versions that are added up");
  }
  std::size_t substitutes = 0;
  for (const NodeIndex node : forest.reached())
    substitutes += std::ranges::count(forest.nodes()[node].children, Relation::substitute, &Edge::relation);
  if (substitutes > 0)
    data.note(fmt::format("not counted: {}, which the tree shows", counted(substitutes, "substitute")));
}

}  // namespace

std::vector<BillLine> bill_of_materials(Population& data, const Forest& forest) {
  explain_count(data, forest);
  std::vector<BillLine> lines;
  std::map<std::tuple<Id, std::string, std::string>, std::size_t> places;
  for (const Forest::Total& total : forest.totals()) {
    const TreeNode& node = forest.nodes()[total.node];
    ItemLabel label = label_of(data, node);
    const auto [place, is_new] = places.try_emplace({label.id, label.version, total.unit}, lines.size());
    if (is_new) lines.push_back({std::move(label), node.breakdown, 0, total.unit});
    BillLine& line = lines[place->second];
    // An individual is one thing, though it may be a part of a loop, of a system and of an area.
    line.quantity =
        data.is(node.instance, "PRODUCT_AS_INDIVIDUAL_VERSION") ? 1 : line.quantity + total.quantity;
    if (!std::isfinite(static_cast<double>(line.quantity)))
      throw Error(data.model().diagnose(
          node.instance, fmt::format("the total of '{}' is too large to count", line.label.name)));
  }
  return lines;
}

void report_gaps(Population& data, const Forest& forest) {
  std::vector<bool> is_shown(data.model().size());
  for (const NodeIndex node : forest.reached()) is_shown[forest.nodes()[node].instance.index()] = true;
  warn_of_external_parts(data, [&](Instance instance) {
    const Instance whole = relating_end(data, instance);
    return whole ? is_shown[whole.index()] : is_shown[instance.index()] || !is_view(data, instance);
  });
  for (const Forest::Cut& cut : forest.cuts()) {
    const Instance link = cut.edge->links.front();
    const std::string whole = name_of(data, forest.nodes()[cut.edge->target].instance);
    const std::string part = name_of(data, forest.nodes()[cut.from].instance);
    data.warn(link,
              fmt::format("cycle: #{} puts '{}' into '{}', and so into itself; not followed", link.id(),
                          whole, part),
              "cycles");
  }
}

}  // namespace step::tree
