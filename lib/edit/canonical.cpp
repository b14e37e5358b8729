#include "edit/canonical.hpp"

#include "base/parallel.hpp"
#include "base/radix_sort.hpp"
#include "edit/draft.hpp"
#include "express/list_order.hpp"
#include "express/type_table.hpp"
#include "model/hashing/stable_numbers.hpp"

namespace step::edit {
namespace {

std::vector<Index> by_type_and_number(const Model& model, const std::vector<Id>& numbers) {
  std::map<std::string, std::vector<Index>> types;
  for (const std::vector<Index>& group : express::TypeTable(nullptr).group(model))
    append(types[model[group[0]].type_name()], group);
  const auto groups = transformed(types, [](const auto& type) { return &type.second; });
  std::vector<std::size_t> starts{0};
  for (const std::vector<Index>* group : groups) starts.push_back(starts.back() + group->size());
  std::vector<Index> sequence(model.size());
  parallel_for(groups.size(), [&](std::size_t type) {
    auto members = transformed(*groups[type], [&](Index index) { return KeyedIndex{numbers[index], index}; });
    sort_by_key(members);
    for (std::size_t i = 0; i < members.size(); ++i) sequence[starts[type] + i] = members[i].index;
  });
  return sequence;
}

}  // namespace

void make_canonical(const Model& model, const express::Schema* schema, Sink& sink, Diagnostics& diagnostics) {
  const ListOrder order = express::list_order(schema);
  Draft draft(model);
  draft.canonical = &order;
  {
    const ContentGraph graph(draft.nodes, order, {.literal = true, .sections = true});
    draft.numbers = stable_numbers(graph);
  }
  std::fill(draft.numbers.begin() + model.size(), draft.numbers.begin() + draft.nodes.first_outsider(), 0);
  draft.sequence = by_type_and_number(model, draft.numbers);
  send(draft, sink, diagnostics);
}

}  // namespace step::edit
