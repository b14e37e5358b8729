#pragma once

#include <cstddef>
#include <functional>

namespace step {

// How many threads the library may use: the processors available, unless set.
unsigned thread_count();
void set_thread_count(unsigned count);

// Calls `work` once on each of `threads` threads, the caller's among them, and passes on an exception.
void run_on_threads(unsigned threads, const std::function<void()>& work);

// Calls `work(i)` for every i below `count`, in any order and on several threads. If some calls throw, the
// exception of the lowest i is passed on.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace step
