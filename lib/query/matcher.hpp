#pragma once

#include <functional>
#include <unordered_map>

#include "express/type_table.hpp"
#include "query/syntax.hpp"

namespace step::query {

using express::InstanceType;
using express::TypeTable;

// Whether the term's types fit, whatever its numbers and conditions.
bool type_fits(const Term& term, const InstanceType& type, const express::Schema* schema);

// Whether the slot goes by that name, now or where it was first declared.
bool slot_is_named(const express::Slot& slot, std::string_view name);

// Tests instances against a selector. It caches by type, so each thread needs its own.
class Matcher {
 public:
  // Without `model`, a path ends at the first reference.
  Matcher(Selector selector, TypeTable& types, const Model* model = nullptr);

  // `type` is the instance's number in the TypeTable.
  bool matches(Instance instance, std::size_t type) {
    if (type >= fitting_.size()) learn_types();
    for (const Term* term : fitting_[type]) {
      if (meets(*term, instance)) return true;
    }
    return false;
  }
  bool can_match(std::size_t type) {
    if (type >= fitting_.size()) learn_types();
    return !fitting_[type].empty();
  }
  // For an instance whose type is known to fit.
  bool meets(const Term& term, Instance instance);
  // Shows `visit` each value that the condition would test.
  void for_each_value(const Term& term, const AttributeTest& condition, Instance instance,
                      const std::function<void(Value)>& visit);

 private:
  // Ordered so that the outcome for several values is the greatest of theirs.
  enum class Outcome : std::uint8_t { absent, refused, accepted };
  struct Place {
    std::size_t part;
    std::size_t slot;
    std::size_t steps;  // two for "entity.attribute"
  };
  struct Walk {
    const Term& term;
    const AttributeTest& condition;
    const std::function<void(Value)>* visit = nullptr;
  };

  void learn_types();
  const std::vector<Place>& places(const Walk& walk, std::size_t step, std::size_t type);
  Outcome enter(const Walk& walk, std::size_t step, Instance instance);
  Outcome follow(const Walk& walk, std::size_t step, Value reference);
  Outcome descend(const Walk& walk, std::size_t step, Value value);
  Outcome test(const Walk& walk, Value value);

  Selector selector_;
  TypeTable& types_;
  const Model* model_;
  std::vector<std::vector<const Term*>> fitting_;                            // by type
  std::vector<std::unordered_map<std::size_t, std::vector<Place>>> places_;  // by step and type
  // By step and instance: many instances may lead to one that has a long list.
  std::vector<std::unordered_map<Index, Outcome>> outcomes_;
  std::string scratch_;
};

}  // namespace step::query
