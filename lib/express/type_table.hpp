#pragma once

#include <map>
#include <vector>

#include "express/binding.hpp"
#include "model/model.hpp"

namespace step::express {

// The type of an instance: its one keyword or those of its parts, with what the schema says of each.
struct InstanceType {
  struct Part {
    Keyword keyword;
    const Entity* entity = nullptr;
    std::span<const Slot> slots;
  };

  std::vector<Part> parts;

  [[nodiscard]] bool is_a(const Entity& wanted) const;
};

// Numbers the distinct types of the instances that it is shown, from 0, so that whatever depends on the type
// alone is worked out once. Each thread needs its own.
class TypeTable {
 public:
  explicit TypeTable(const Schema* schema) : binding_(schema) {}

  std::size_t number_of(Instance instance) {
    std::uint32_t& known = instance.is_complex() ? complex_entry(instance) : simple_[instance.type()];
    if (known == 0) known = add(instance);
    return known - 1;
  }
  // The instances of each type, by its number and in file order.
  std::vector<std::vector<Index>> group(const Model& model);
  [[nodiscard]] const std::vector<InstanceType>& types() const { return types_; }
  [[nodiscard]] const Schema* schema() const { return binding_.schema(); }

 private:
  std::uint32_t& complex_entry(Instance instance);
  std::uint32_t add(Instance instance);

  Binding binding_;
  std::vector<InstanceType> types_;
  // Both hold the number plus one.
  KeywordMap<std::uint32_t> simple_;
  std::map<std::vector<std::uint32_t>, std::uint32_t> complex_;
  std::vector<std::uint32_t> key_;
};

}  // namespace step::express
