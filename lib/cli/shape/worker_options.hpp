#pragma once

#include "cli/tool.hpp"
#include "shape/workers.hpp"

namespace step {

// --time-limit and --memory-limit, and the line of progress.
class WorkerLimits {
 public:
  explicit WorkerLimits(Tool& tool);

  // During `run`.
  [[nodiscard]] shape::WorkerOptions options() const;

 private:
  Tool& tool_;
  std::optional<double> seconds_;
  std::optional<double> megabytes_;
};

}  // namespace step
