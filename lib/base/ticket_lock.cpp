#include "base/ticket_lock.hpp"

namespace step {

bool TicketLock::wait_for(std::size_t ticket) {
  const auto is_due = [&] { return current_ == ticket || called_off_; };
  std::unique_lock lock(mutex_);
  changed_.wait(lock, is_due);
  return !called_off_;
}

void TicketLock::pass_on() {
  const std::lock_guard lock(mutex_);
  ++current_;
  changed_.notify_all();
}

void TicketLock::call_off() {
  const std::lock_guard lock(mutex_);
  called_off_ = true;
  changed_.notify_all();
}

}  // namespace step
