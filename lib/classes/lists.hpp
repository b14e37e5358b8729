#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "base/vectors.hpp"

namespace step::classes {

// The place of a class, a thing or a statement in its list, from 0.
using Number = std::uint32_t;
constexpr Number none = UINT32_MAX;

// A list of numbers for each key, all in one array.
class Lists {
 public:
  using Pairs = std::vector<std::pair<Number, Number>>;

  Lists() = default;
  // From pairs of key and value. Each list keeps the order of its pairs.
  Lists(std::size_t key_count, const Pairs& pairs) : starts_(key_count + 2), values_(pairs.size()) {
    for (const auto& pair : pairs) ++starts_[pair.first + 2];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (const auto& [key, value] : pairs) values_[starts_[key + 1]++] = value;
  }

  std::span<const Number> operator[](Number key) const {
    return {values_.data() + starts_[key], values_.data() + starts_[key + 1]};
  }

 private:
  std::vector<std::size_t> starts_;
  std::vector<Number> values_;
};

// Given pairs of parent and child, the nodes with each after all its parents. Those in or below a cycle are
// left out.
std::vector<Number> top_down_order(std::size_t node_count, const Lists::Pairs& edges);

}  // namespace step::classes
