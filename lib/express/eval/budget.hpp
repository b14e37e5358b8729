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
  // Only the pages that are touched take memory. The reserve is for what nests between two calls.
  static constexpr std::size_t stack_bytes = std::size_t{96} << 20;
  static constexpr std::size_t stack_reserve = std::size_t{16} << 20;

  // One level of recursion, while it lives.
  class Call {
   public:
    explicit Call(Budget& budget) : budget_(budget) {
      budget.check_depth();
      budget.spend(1);
      ++budget.depth_;
    }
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
  // Throws if there is no room for another call.
  void check_depth() {
    const auto frame = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    if (depth_ == 0) outermost_frame_ = frame;
    if (depth_ == deepest_calls || outermost_frame_ > frame + (stack_bytes - stack_reserve)) run_too_deep();
  }
  void spend(std::uint64_t steps) {
    if (steps > left_) run_out();
    left_ -= steps;
  }

 private:
  [[noreturn]] void run_out();
  [[noreturn]] static void run_too_deep();

  std::uint64_t steps_;
  std::uint64_t left_;
  int depth_ = 0;
  std::uintptr_t outermost_frame_ = 0;
};

// Calls `work` once on each of up to `threads` stacks that have room for the deepest calls of a Budget, and
// passes on an exception.
void run_with_deep_stack(const std::function<void()>& work, unsigned threads = 1);

}  // namespace step::express
