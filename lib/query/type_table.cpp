#include "query/type_table.hpp"

namespace step::query {

bool InstanceType::is_a(const express::Entity& wanted) const {
  return std::any_of(parts.begin(), parts.end(),
                     [&](const Part& part) { return part.entity && part.entity->is_a(wanted); });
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

}  // namespace step::query
