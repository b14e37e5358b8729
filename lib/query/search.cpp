#include "query/search.hpp"

#include <fmt/format.h>

#include "base/vectors.hpp"

namespace step::query {
namespace {

// Whenever a value equals an operand, its hash is among the operand's.
std::size_t hash_of_value(Value value, std::string& scratch) {
  if (const std::optional<Id> id = value.reference()) return *id;
  if (const std::optional<double> number = value.number()) return std::hash<double>()(*number);
  return std::hash<std::string_view>()(value.is(Kind::string) ? value.string(scratch) : value.text());
}

std::vector<std::size_t> hashes_of_operand(const Operand& operand) {
  const std::hash<std::string_view> hash;
  std::vector<std::size_t> hashes{hash(operand.text), hash(operand.item)};
  if (!operand.logical.empty()) hashes.push_back(hash(operand.logical));
  if (operand.placeholder) hashes.push_back(hash(""));
  if (operand.number) hashes.push_back(std::hash<double>()(*operand.number));
  if (operand.reference) hashes.push_back(*operand.reference);
  return hashes;
}

std::string index_key(const Term& term, const AttributeTest& condition) {
  std::string key;
  for (const TypePattern& type : term.types) key += type.name + '+';
  for (const Step& step : condition.path) key += fmt::format(".{}:{}", step.name, step.position);
  return key;
}

}  // namespace

std::vector<Index> Search::select(const Selector& selector, Diagnostics& diagnostics, Suggest scope) {
  std::vector<Index> matches = find(selector);
  NearMiss near_miss;
  if (matches.empty()) {
    for (NearMiss& candidate : near_misses(selector, types_.schema(), scope)) {
      if (find(*candidate.selector).empty()) continue;
      near_miss = std::move(candidate);
      break;
    }
  }
  check_after_search(selector, near_miss, model_.header(), types_, diagnostics);
  return matches;
}

std::vector<Index> Search::find(const Selector& selector) {
  Matcher matcher(selector, types_, &model_);
  std::vector<Index> matches;
  for (const Term& term : selector.syntax().terms) {
    for (const Index index : candidates(term, matcher)) {
      if (matcher.meets(term, model_[index])) matches.push_back(index);
    }
  }
  sort_distinct(matches);
  return matches;
}

std::vector<Index> Search::candidates(const Term& term, Matcher& matcher) {
  if (term.last - term.first < model_.size()) return with_numbers(term);
  std::optional<std::vector<Index>> fewest;
  for (const AttributeTest& condition : term.conditions) {
    const ValueIndex* index = index_for(term, condition, matcher);
    if (!index) continue;
    std::vector<Index> found;
    for (const std::size_t hash : hashes_of_operand(condition.operand)) {
      auto entry = std::lower_bound(index->entries.begin(), index->entries.end(), std::pair(hash, Index{0}));
      for (; entry != index->entries.end() && entry->first == hash; ++entry) {
        if (fewest && found.size() > fewest->size()) break;
        found.push_back(entry->second);
      }
    }
    if (!fewest || found.size() < fewest->size()) fewest = std::move(found);
  }
  return fewest ? std::move(*fewest) : of_fitting_types(term);
}

std::vector<Index> Search::of_fitting_types(const Term& term) const {
  std::vector<Index> found;
  for (std::size_t type = 0; type < instances_.size(); ++type) {
    if (type_fits(term, types_.types()[type], types_.schema()))
      found.insert(found.end(), instances_[type].begin(), instances_[type].end());
  }
  return found;
}

std::vector<Index> Search::with_numbers(const Term& term) {
  std::vector<Index> found;
  for (Id id = term.first; id <= term.last; ++id) {
    if (const Instance instance = model_.find(id)) found.push_back(instance.index());
  }
  return found;
}

const Search::ValueIndex* Search::index_for(const Term& term, const AttributeTest& condition,
                                            Matcher& matcher) {
  // Making an index costs about as much as this many plain searches.
  constexpr std::size_t uses_before_indexing = 4;
  if (condition.comparison != Operator::equal || condition.negated || condition.operand.pattern)
    return nullptr;
  ValueIndex& index = indexes_[index_key(term, condition)];
  if (++index.uses < uses_before_indexing) return nullptr;
  if (index.uses > uses_before_indexing) return &index;

  std::string scratch;
  for (const Index owner : of_fitting_types(term)) {
    matcher.for_each_value(term, condition, model_[owner], [&](Value value) {
      index.entries.emplace_back(hash_of_value(value, scratch), owner);
    });
  }
  std::sort(index.entries.begin(), index.entries.end());
  return &index;
}

}  // namespace step::query

namespace step {

std::vector<Index> select(const Selector& selector, express::Population& data) {
  return query::Search(data).select(selector, data.diagnostics(), query::Suggest::products);
}

}  // namespace step
