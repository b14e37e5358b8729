#include "express/eval/budget.hpp"

#include <fmt/format.h>
#include <pthread.h>

#include <exception>
#include <vector>

#include "base/diagnostic.hpp"
#include "express/code/datum.hpp"

namespace step::express {

void Budget::run_too_deep() {
  throw Undecided{fmt::format("it recurses deeper than the budget of {} calls", deepest_calls), true};
}

void Budget::run_out() {
  left_ = 0;
  throw Undecided{fmt::format("it does not end within the budget of {} steps", steps_), true};
}

void run_with_deep_stack(const std::function<void()>& work, unsigned threads) {
  struct Job {
    const std::function<void()>& work;
    std::exception_ptr failure;
    pthread_t thread{};
  };
  std::vector<Job> jobs(threads, Job{work, nullptr});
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
  pthread_attr_setstacksize(&attributes, Budget::stack_bytes);
  std::size_t running = 0;
  while (running < jobs.size() &&
         pthread_create(&jobs[running].thread, &attributes, start, &jobs[running]) == 0)
    ++running;
  pthread_attr_destroy(&attributes);
  if (running == 0) throw Error("out of memory for the stack on which rules run");
  for (std::size_t i = 0; i < running; ++i) pthread_join(jobs[i].thread, nullptr);
  for (const Job& job : jobs)
    if (job.failure) std::rethrow_exception(job.failure);
}

}  // namespace step::express
