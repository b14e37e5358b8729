#pragma once

#include <functional>
#include <span>
#include <vector>

#include "model/model.hpp"

namespace step {

// Who refers to each instance.
class ReverseIndex {
 public:
  // With `include`, only references from the instances that it accepts are indexed.
  explicit ReverseIndex(const Model& model, const std::function<bool(Instance)>& include = {});

  // Each user once, in file order.
  [[nodiscard]] std::span<const Index> users(Index used) const {
    return {users_.data() + starts_[used], users_.data() + starts_[used + 1]};
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<Index> users_;
};

constexpr std::size_t any_depth = SIZE_MAX;

// Marks, by index, the roots and all that they refer to in at most `depth` steps.
std::vector<bool> reachable(const Model& model, std::span<const Index> roots, std::size_t depth = any_depth);
// Marks the roots and all that refers to them in at most `depth` steps.
std::vector<bool> reaching(const Model& model, const ReverseIndex& index, std::span<const Index> roots,
                           std::size_t depth = any_depth);

}  // namespace step
