#pragma once

#include <cstring>
#include <functional>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

// The geometry kernel may crash on a part, or take all time and memory, so it runs in other processes.

namespace step::shape {

struct WorkerOptions {
  double seconds = 300;     // of processor time for one job; 0 for no limit
  double megabytes = 4000;  // that one job may add to its process; 0 for no limit
  // Called in this process, several times a second.
  std::function<void(std::size_t done, std::size_t total)> progress{};
};

struct JobResult {
  std::string bytes;
  std::string failure;  // empty, or such as "the geometry kernel crashed (Segmentation fault)"
  std::string hint;
};

// Calls `job(i)` for each i below `count`, in thread_count() copies of this process. A job sees all memory as
// it was at this call, but what it changes or prints is lost: it answers with bytes, or throws. Jobs start in
// the order of their falling `costs`, if those are given. The results are in the order of i.
std::vector<JobResult> run_in_workers(std::size_t count, const std::function<std::string(std::size_t)>& job,
                                      const WorkerOptions& options, std::span<const std::size_t> costs = {});

// For the answers of jobs: plain values and vectors of them, taken in the order in which they were put.
template <class T>
void put_bytes(std::string& bytes, const T& value) {
  static_assert(std::is_trivially_copyable_v<T>);
  bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

template <class T>
void put_bytes(std::string& bytes, const std::vector<T>& values) {
  put_bytes(bytes, values.size());
  for (const T& value : values) put_bytes(bytes, value);
}

template <class T>
void take_bytes(std::string_view& bytes, T& value) {
  static_assert(std::is_trivially_copyable_v<T>);
  const std::string_view rest = bytes.substr(sizeof value);
  std::memcpy(&value, bytes.data(), sizeof value);
  bytes = rest;
}

template <class T>
void take_bytes(std::string_view& bytes, std::vector<T>& values) {
  std::size_t size = 0;
  take_bytes(bytes, size);
  values.resize(size);
  for (T& value : values) take_bytes(bytes, value);
}

}  // namespace step::shape
