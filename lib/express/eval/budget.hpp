#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

namespace step::express {

// Bounds the work of one evaluation, in steps, which unlike time give the same result on every machine. A
// step is a call, a turn of a loop, or an element that is looked at or copied. Throws Undecided when it runs
// out.
class Budget {
 public:
  static constexpr int deepest_calls = 4000;

  // One level of recursion, while it lives.
  class Call {
   public:
    explicit Call(Budget& budget);
    ~Call() { --budget_.depth_; }
    Call(const Call&) = delete;
    Call& operator=(const Call&) = delete;

   private:
    Budget& budget_;
  };

  // Starting an evaluation takes one step.
  explicit Budget(std::uint64_t steps) : steps_(steps == 0 ? 1 : steps), left_(steps_) {}

  [[nodiscard]] std::uint64_t left() const { return left_; }
  void renew() { left_ = steps_; }
  void spend(std::uint64_t steps) {
    if (steps > left_) run_out();
    left_ -= steps;
  }

 private:
  [[noreturn]] void run_out();

  std::uint64_t steps_;
  std::uint64_t left_;
  int depth_ = 0;
  std::uintptr_t outermost_frame_ = 0;
};

// Runs `work` on a stack that has room for the deepest calls of a Budget, and passes on what it throws.
void run_with_deep_stack(const std::function<void()>& work);

}  // namespace step::express
