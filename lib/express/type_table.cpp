#include "express/type_table.hpp"

namespace step::express {

bool InstanceType::is_a(const Entity& wanted) const {
  return std::any_of(parts.begin(), parts.end(),
                     [&](const Part& part) { return part.entity && part.entity->is_a(wanted); });
}

std::vector<std::vector<Index>> TypeTable::group(const Model& model) {
  std::vector<std::vector<Index>> groups(types_.size());
  Index index = 0;
  for (const Instance instance : model) {
    const std::size_t type = number_of(instance);
    if (type == groups.size()) groups.emplace_back();
    groups[type].push_back(index++);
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
