#include "cli/shape/worker_options.hpp"

#include <fmt/format.h>

#include <chrono>

namespace step {

WorkerLimits::WorkerLimits(Tool& tool) : tool_(tool) {
  const shape::WorkerOptions usual;
  tool.option("--time-limit", "SECONDS", seconds_,
              fmt::format("Give up on a part after this long; {:g} by default, 0 for never", usual.seconds));
  tool.option(
      "--memory-limit", "MB", megabytes_,
      fmt::format("Give up on a part that needs more; {:g} by default, 0 for never", usual.megabytes));
}

shape::WorkerOptions WorkerLimits::options() const {
  shape::WorkerOptions options;
  options.seconds = seconds_.value_or(options.seconds);
  options.megabytes = megabytes_.value_or(options.megabytes);
  if (!(options.seconds >= 0 && options.megabytes >= 0)) throw Error("a limit must be 0 or more");
  using Clock = std::chrono::steady_clock;
  options.progress = [&tool = tool_, started = Clock::now()](std::size_t done, std::size_t total) {
    const std::chrono::duration<double> passed = Clock::now() - started;
    tool.note_work(fmt::format("{} of {} parts, {:.0f} s", done, total, passed.count()));
  };
  return options;
}

}  // namespace step
