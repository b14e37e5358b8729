#pragma once

#include <optional>

#include "classify/labels.hpp"

namespace step::classify {

// The counts that a maths space allows.
class Cardinality {
 public:
  static constexpr std::int64_t unbounded = INT64_MAX;

  // Nothing for a space that is no set of integers, or that does not say, as in the ARM.
  static std::optional<Cardinality> of_space(ClassModel& classes, Instance space);

  [[nodiscard]] bool allows_any(std::int64_t from, std::int64_t to) const;
  // "2", "2 to 4", "at least 1", "2 or 4"
  [[nodiscard]] std::string to_string() const;

 private:
  explicit Cardinality(std::vector<std::pair<std::int64_t, std::int64_t>> ranges)
      : ranges_(std::move(ranges)) {}

  std::vector<std::pair<std::int64_t, std::int64_t>> ranges_;  // sorted
};

}  // namespace step::classify
