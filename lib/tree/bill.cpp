#include "tree/bill.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "product/colours.hpp"
#include "product/external_parts.hpp"
#include "product/properties/listing.hpp"

namespace step::tree {

ItemLabel label_of(Population& data, const TreeNode& node) {
  const Instance principal = principal_of(data, node.instance);
  return {principal.id(), name_of(data, principal), identifier_of(data, principal),
          version_id_of(data, node.instance)};
}

namespace {

std::string stated_description(Population& data, Instance thing) {
  constexpr std::string_view blanks[] = {"none", "not specified", "unspecified", "unknown"};
  const std::string text(trim(data.text(principal_of(data, thing), "description")));
  return std::ranges::count(blanks, to_lower(text)) > 0 ? "" : text;
}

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
    line.nodes.push_back(total.node);
    // An individual is one thing, though it may be a part of a loop, of a system and of an area.
    line.quantity =
        data.is(node.instance, "PRODUCT_AS_INDIVIDUAL_VERSION") ? 1 : line.quantity + total.quantity;
    if (!std::isfinite(static_cast<double>(line.quantity)))
      throw Error(data.model().diagnose(
          node.instance, fmt::format("the total of '{}' is too large to count", line.label.name)));
  }
  return lines;
}

std::string_view part_or_assembly(const TreeNode& node) {
  if (node.breakdown != Breakdown::assembly && node.breakdown != Breakdown::product) return {};
  return std::ranges::count(node.children, Relation::part, &Edge::relation) > 0 ? "assembly" : "part";
}

std::vector<BillDetails> details_of(Population& data, const Forest& forest,
                                    const std::vector<BillLine>& lines) {
  const Materials materials(data);
  Shapes shapes(data, false);
  Colours colours(shapes);
  const auto colours_of = [&](Instance view) -> std::vector<Colour> {
    try {
      return colours.all_of_product(view);
    } catch (const Error& error) {
      // A shape that is too large to list can still be counted.
      data.diagnostics().advise(
          data.model().diagnose(view, error.what() + std::string("; it gets no colour")));
      return {};
    }
  };
  return transformed(lines, [&](const BillLine& line) {
    BillDetails details;
    std::vector<std::string> material_names;
    std::vector<std::string> colour_names;
    const auto add_once = [](std::vector<std::string>& names, const std::string& name) {
      if (std::ranges::count(names, name) == 0) names.push_back(name);
    };
    for (const NodeIndex index : line.nodes) {
      const TreeNode& node = forest.nodes()[index];
      if (details.type != "assembly") details.type = part_or_assembly(node);
      if (details.description.empty()) details.description = stated_description(data, node.instance);
      for (const std::string& material : materials.of(node.instance)) add_once(material_names, material);
      for (const Colour& colour : colours_of(node.instance)) add_once(colour_names, colour.text());
    }
    details.material = join(material_names, "; ");
    details.colour = join(colour_names, "; ");
    return details;
  });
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
