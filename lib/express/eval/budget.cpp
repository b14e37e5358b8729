#include "express/eval/budget.hpp"

#include <fmt/format.h>
#include <pthread.h>

#include <exception>

#include "base/diagnostic.hpp"
#include "express/code/datum.hpp"

namespace step::express {
namespace {

// Only the pages that are touched take memory. The reserve is for what nests between two calls.
constexpr std::size_t stack_bytes = std::size_t{96} << 20;
constexpr std::size_t stack_reserve = std::size_t{16} << 20;

}  // namespace

Budget::Call::Call(Budget& budget) : budget_(budget) {
  const auto frame = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  if (budget.depth_ == 0) budget.outermost_frame_ = frame;
  if (budget.depth_ == deepest_calls || budget.outermost_frame_ > frame + (stack_bytes - stack_reserve))
    throw Undecided{fmt::format("it recurses deeper than the budget of {} calls", deepest_calls), true};
  budget.spend(1);
  ++budget.depth_;
}

void Budget::run_out() {
  left_ = 0;
  throw Undecided{fmt::format("it does not end within the budget of {} steps", steps_), true};
}

void run_with_deep_stack(const std::function<void()>& work) {
  struct Job {
    const std::function<void()>& work;
    std::exception_ptr failure;
  } job{work, nullptr};
  const auto start = [](void* argument) -> void* {
    Job& started = *static_cast<Job*>(argument);
    try {
      started.work();
    } catch (...) {
      started.failure = std::current_exception();
    }
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_bytes);
  pthread_t thread{};
  const int status = pthread_create(&thread, &attributes, start, &job);
  pthread_attr_destroy(&attributes);
  if (status != 0) throw Error("out of memory for the stack on which rules run");
  pthread_join(thread, nullptr);
  if (job.failure) std::rethrow_exception(job.failure);
}

}  // namespace step::express
