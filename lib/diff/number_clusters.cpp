#include "diff/number_clusters.hpp"

#include <cfloat>
#include <cmath>

#include "base/parallel.hpp"
#include "base/vectors.hpp"

namespace step::diff {
namespace {

std::vector<double> sorted_numbers(const Model& model) {
  std::vector<double> numbers;
  for (const auto& batch : model.batches()) {
    for (const Token& token : batch->tokens) {
      const std::optional<double> number = Value(&token, batch->text.data()).number();
      if (number && std::isfinite(*number)) numbers.push_back(*number);
    }
  }
  sort_distinct(numbers);
  return numbers;
}

}  // namespace

bool are_close(double a, double b, double tolerance) {
  if (tolerance == 0) return a == b;
  // 1.1 and 1. differ by 0.1 as they are written, and by a little more as doubles.
  const double rounding = DBL_EPSILON * std::max(std::abs(a), std::abs(b));
  return std::abs(a - b) <= tolerance + std::min(rounding, tolerance / 1000);
}

NumberClusters::NumberClusters(const Comparison& comparison, double gap) {
  Both<std::vector<double>> own;
  parallel_for(2, [&](std::size_t side) { own[side] = sorted_numbers(comparison.nodes[side]->model()); });
  std::vector<double> all(own[old_side].size() + own[new_side].size());
  std::merge(own[old_side].begin(), own[old_side].end(), own[new_side].begin(), own[new_side].end(),
             all.begin());
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (i == 0 || !are_close(all[i - 1], all[i], gap)) starts_.push_back(all[i]);
    has_chains_ = has_chains_ || !are_close(starts_.back(), all[i], comparison.tolerance);
  }
}

double NumberClusters::representative(double number) const {
  const auto after = std::upper_bound(starts_.begin(), starts_.end(), number);
  return after == starts_.begin() ? number : after[-1];
}

}  // namespace step::diff
