#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <mutex>

namespace step {

// Lets threads that hold the tickets 0, 1, 2... do something one at a time and in that order.
class TicketLock {
 public:
  // Returns false if the turns were called off.
  bool wait_for(std::size_t ticket);
  void pass_on();
  void call_off();
  [[nodiscard]] bool is_called_off() const { return called_off_; }

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::size_t current_ = 0;
  std::atomic<bool> called_off_ = false;
};

}  // namespace step
