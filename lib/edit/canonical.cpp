#include "edit/canonical.hpp"

#include "edit/draft.hpp"
#include "edit/stable_numbers.hpp"
#include "express/list_order.hpp"
#include "model/hashing/canonical_order.hpp"

namespace step::edit {
namespace {

std::vector<Index> by_type_and_number(const Model& model, const std::vector<Id>& numbers) {
  using Members = std::vector<std::pair<Id, Index>>;
  std::map<std::string, Members> types;
  KeywordMap<Members*> simple_types;
  for (const Instance instance : model) {
    Members* members = instance.is_complex() ? nullptr : simple_types[instance.type()];
    if (!members) members = &types[instance.type_name()];
    if (!instance.is_complex()) simple_types[instance.type()] = members;
    members->emplace_back(numbers[instance.index()], instance.index());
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
