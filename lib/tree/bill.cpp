#include "tree/bill.hpp"

#include <fmt/format.h>

#include <cmath>

#include "base/text.hpp"
#include "product/identity.hpp"

namespace step::tree {

ItemLabel label_of(Population& data, const TreeNode& node) {
  const Instance principal = principal_of(data, node.instance);
  return {principal.id(), name_of(data, principal), identifier_of(data, principal),
          std::string(trim(data.text(version_of(data, node.instance), "id")))};
}

std::vector<BillLine> bill_of_materials(Population& data, const Forest& forest) {
  std::vector<BillLine> lines;
  std::map<std::tuple<Id, std::string, std::string>, std::size_t> places;
  for (const Forest::Total& total : forest.totals()) {
    const TreeNode& node = forest.nodes()[total.node];
    ItemLabel label = label_of(data, node);
    const auto [place, is_new] = places.try_emplace({label.id, label.version, total.unit}, lines.size());
    if (is_new) lines.push_back({std::move(label), node.breakdown, 0, total.unit});
    BillLine& line = lines[place->second];
    line.quantity += total.quantity;
    if (!std::isfinite(static_cast<double>(line.quantity)))
      throw Error(data.model().diagnose(
          node.instance, fmt::format("the total of '{}' is too large to count", line.label.name)));
  }
  return lines;
}

void report_cycles(Population& data, const Forest& forest) {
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
