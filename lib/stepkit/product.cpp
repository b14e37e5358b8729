#include "stepkit/product.hpp"

#include <cmath>

#include "product/external_parts.hpp"
#include "product/properties/listing.hpp"
#include "query/selector.hpp"
#include "stepkit/private/file_state.hpp"
#include "tree/bill.hpp"

namespace stepkit {
namespace {

step::product::Population product_data(const File& file) {
  FileState& state = FileState::of(file);
  return step::product::read_product_data(state.model, state.schemas, state.diagnostics);
}

auto from_forest(const File& file, const TreeOptions& options, bool for_bill, const auto& answer) {
  return with_public_errors([&] {
    step::product::Population data = product_data(file);
    const step::product::Structure structure(data);
    step::tree::ForestOptions chosen{.expand = options.expand, .one_view = for_bill};
    if (!options.root.empty())
      chosen.roots = structure.nodes_for(data.model().at(select(step::Selector(options.root), data)));
    const step::tree::Forest forest(structure, chosen);
    report_gaps(data, forest);
    return answer(data, forest);
  });
}

Item public_item(const step::tree::BillLine& line) {
  const step::tree::ItemLabel& label = line.label;
  return {label.id,
          label.name,
          label.identifier,
          label.version,
          std::string(name_of(line.breakdown)),
          static_cast<double>(line.quantity),
          line.unit};
}

void add_numbers(const step::product::PropertyValue& value, std::vector<double>& numbers) {
  if (const auto* number = std::get_if<double>(&value.content)) numbers.push_back(*number);
  if (const auto* range = std::get_if<step::product::Range>(&value.content))
    numbers.insert(numbers.end(), {range->minimum.value_or(-HUGE_VAL), range->maximum.value_or(HUGE_VAL)});
  if (const auto* members = std::get_if<std::vector<step::product::PropertyValue>>(&value.content))
    for (const step::product::PropertyValue& member : *members) add_numbers(member, numbers);
}

}  // namespace

std::vector<TreeLine> tree(const File& file, const TreeOptions& options) {
  return from_forest(file, options, false,
                     [](step::product::Population& data, const step::tree::Forest& forest) {
                       std::vector<TreeLine> lines;
                       forest.walk([&](const step::tree::Forest::Visit& visit) {
                         const step::product::TreeNode& node = forest.nodes()[visit.node];
                         const step::product::Edge* edge = visit.edge;
                         lines.push_back({public_item({step::tree::label_of(data, node), node.breakdown,
                                                       edge ? edge->quantity : 1, edge ? edge->unit : ""}),
                                          visit.depth, std::string(edge ? name_of(edge->relation) : ""),
                                          visit.closes_cycle, visit.is_repeated});
                       });
                       return lines;
                     });
}

std::vector<Item> bill_of_materials(const File& file, const TreeOptions& options) {
  return step::transformed(from_forest(file, options, true, step::tree::bill_of_materials), public_item);
}

std::vector<Property> properties(const File& file, const PropertyOptions& options) {
  return with_public_errors([&] {
    step::product::Population data = product_data(file);
    step::product::warn_of_external_parts(data);
    std::vector<Property> found;
    step::product::list_properties(data, {options.si, options.language},
                                   [&](const step::product::PropertyRow& row) {
                                     const step::product::StatedValue& stated = row.reading;
                                     found.push_back({row.id,
                                                      row.owner,
                                                      row.owner_name,
                                                      row.feature_name,
                                                      row.property,
                                                      stated.item,
                                                      to_string(stated.value),
                                                      {},
                                                      stated.unit,
                                                      stated.tolerance,
                                                      stated.qualifiers});
                                     add_numbers(stated.value, found.back().numbers);
                                   });
    return found;
  });
}

}  // namespace stepkit
