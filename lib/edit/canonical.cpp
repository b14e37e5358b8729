#include "edit/canonical.hpp"

#include "edit/draft.hpp"
#include "edit/stable_numbers.hpp"
#include "express/list_order.hpp"
#include "express/type_table.hpp"
#include "model/hashing/canonical_order.hpp"

namespace step::edit {
namespace {

std::vector<Index> by_type_and_number(const Model& model, const std::vector<Id>& numbers) {
  std::map<std::string, std::vector<std::pair<Id, Index>>> types;
  for (const std::vector<Index>& group : express::TypeTable(nullptr).group(model)) {
    auto& members = types[model[group[0]].type_name()];
    for (const Index index : group) members.emplace_back(numbers[index], index);
  }
  std::vector<Index> sequence;
  sequence.reserve(model.size());
  for (auto& [name, members] : types) {
    std::sort(members.begin(), members.end());
    for (const auto& member : members) sequence.push_back(member.second);
  }
  return sequence;
}

}  // namespace

void make_canonical(const Model& model, const express::Schema* schema, Sink& sink, Diagnostics& diagnostics) {
  const ListOrder order = express::list_order(schema);
  Draft draft(model);
  draft.canonical = &order;
  {
    const ContentGraph graph(draft.nodes, order, {.literal = true, .sections = true});
    draft.numbers = stable_numbers(graph, canonical_order(graph));
  }
  std::fill(draft.numbers.begin() + model.size(), draft.numbers.begin() + draft.nodes.first_outsider(), 0);
  draft.sequence = by_type_and_number(model, draft.numbers);
  send(draft, sink, diagnostics);
}

}  // namespace step::edit
