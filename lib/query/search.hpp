#pragma once

#include <map>
#include <unordered_map>

#include "express/population.hpp"
#include "query/matcher.hpp"
#include "query/near_miss.hpp"

namespace step::query {

// Runs many selectors over one model, each in time that follows its own instances rather than the model:
// instances are grouped by type, and an attribute that is compared for equality again and again is indexed.
class Search {
 public:
  explicit Search(express::Population& data)
      : model_(data.model()), types_(data.types()), instances_(data.groups()) {}

  // As step::select.
  std::vector<Index> select(const Selector& selector, Diagnostics& diagnostics,
                            Suggest scope = Suggest::nothing);

 private:
  // Pairs of a value's hash and an instance that has the value, sorted.
  struct ValueIndex {
    std::size_t uses = 0;
    std::vector<std::pair<std::size_t, Index>> entries;
  };

  std::vector<Index> find(const Selector& selector);
  std::vector<Index> candidates(const Term& term, Matcher& matcher);
  [[nodiscard]] std::vector<Index> of_fitting_types(const Term& term) const;
  std::vector<Index> with_numbers(const Term& term);
  const ValueIndex* index_for(const Term& term, const AttributeTest& condition, Matcher& matcher);

  const Model& model_;
  TypeTable& types_;
  const std::vector<std::vector<Index>>& instances_;  // by type
  std::map<std::string, ValueIndex> indexes_;
};

}  // namespace step::query
