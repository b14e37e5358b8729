#include "cli/progress.hpp"

#include <fmt/format.h>

#include <cstdio>
#include <ctime>
#include <utility>

#include "base/utf8.hpp"

namespace step {
namespace {

constexpr std::chrono::milliseconds progress_delay{700};
constexpr std::chrono::milliseconds progress_tick{200};

}  // namespace

Progress::~Progress() {
  if (!ticker_.joinable()) return;
  std::unique_lock lock(mutex_);
  is_stopped_ = true;
  show({});
  lock.unlock();
  stop_requested_.notify_one();
  ticker_.join();
}

void Progress::start() {
  silent_until_ = Clock::now() + progress_delay;
  ticker_ = std::thread([this] { tick_until_stopped(); });
}

void Progress::note_reading(std::string_view file, std::uint64_t done, std::uint64_t total) {
  if (!ticker_.joinable()) return;
  // A line that wraps could not be erased.
  const std::string name = safe_on_terminal(file.substr(file.rfind('/') + 1, 30));
  const std::string share = total > 0 ? fmt::format(" ({}%)", done * 100 / total) : "";
  const std::lock_guard lock(mutex_);
  reading_ = fmt::format("{}: {} MB{}", name, done / 1'000'000, share);
}

void Progress::note_work(std::string status) {
  const std::lock_guard lock(mutex_);
  reading_ = std::move(status);
}

void Progress::make_way() {
  const std::lock_guard lock(mutex_);
  show({});
  silent_until_ = Clock::now() + progress_delay;
}

void Progress::tick_until_stopped() {
  const Clock::time_point started = Clock::now();
  std::clock_t used = std::clock();
  std::unique_lock lock(mutex_);
  while (!stop_requested_.wait_for(lock, progress_tick, [this] { return is_stopped_; })) {
    // A tool that only waits, for the one before it or for a pager, has nothing to tell.
    const std::clock_t used_before = std::exchange(used, std::clock());
    std::string status = std::exchange(reading_, {});
    if (status.empty() && used - used_before > CLOCKS_PER_SEC / 50) {
      status =
          fmt::format("working, {:.0f} s", std::chrono::duration<double>(Clock::now() - started).count());
    }
    show(status.empty() || Clock::now() < silent_until_ ? "" : tool_ + ": " + status);
  }
}

void Progress::show(const std::string& line) {
  if (std::exchange(is_shown_, !line.empty()) || is_shown_) std::fputs(("\r\x1B[K" + line).c_str(), stderr);
}

}  // namespace step
