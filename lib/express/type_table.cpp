#include "express/type_table.hpp"

#include "base/parallel.hpp"

namespace step::express {

bool InstanceType::is_a(const Entity& wanted) const {
  return std::any_of(parts.begin(), parts.end(),
                     [&](const Part& part) { return part.entity && part.entity->is_a(wanted); });
}

std::vector<std::vector<Index>> TypeTable::group(const Model& model) {
  constexpr std::size_t batches_per_task = 32;
  const std::span batches(model.batches());
  // Each task numbers the types in its own way, without the schema.
  std::vector<std::vector<std::vector<Index>>> found((batches.size() + batches_per_task - 1) /
                                                     batches_per_task);
  parallel_for(found.size(), [&](std::size_t task) {
    TypeTable own(nullptr);
    const std::span rest = batches.subspan(task * batches_per_task);
    for (const std::unique_ptr<Batch>& batch : rest.first(std::min(batches_per_task, rest.size()))) {
      for (const Instance instance : *batch) {
        const std::size_t type = own.number_of(instance);
        if (type == found[task].size()) found[task].emplace_back();
        found[task][type].push_back(instance.index());
      }
    }
  });
  std::vector<std::vector<Index>> groups(types_.size());
  for (std::vector<std::vector<Index>>& of_task : found) {
    for (const std::vector<Index>& members : of_task) {
      const std::size_t type = number_of(model[members.front()]);
      if (type == groups.size()) groups.emplace_back();
      append(groups[type], members);
    }
    of_task = {};
  }
  return groups;
}

std::uint32_t& TypeTable::complex_entry(Instance instance) {
  key_.clear();
  for (const Record record : instance.records()) key_.push_back(record.type.index());
  return complex_[key_];
}

std::uint32_t TypeTable::add(Instance instance) {
  InstanceType& type = types_.emplace_back();
  for (const Record record : instance.records())
    type.parts.push_back({record.type, binding_.entity(record.type), binding_.slots(instance, record)});
  return types_.size();
}

}  // namespace step::express
