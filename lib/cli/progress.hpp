#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace step {

// A line on standard error that tells of long work: how much has been read, and after that how long the tool
// has been busy. Any thread may call it.
class Progress {
 public:
  explicit Progress(std::string tool) : tool_(std::move(tool)) {}
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  // Until then nothing is shown.
  void start();
  // `total` is 0 if unknown.
  void note_reading(std::string_view file, std::uint64_t done, std::uint64_t total);
  // Such as "3 of 8 parts". It must be repeated to stay.
  void note_work(std::string status);
  // Erases the line and keeps it away for a while, so that something else can be written to the terminal.
  void make_way();

 private:
  using Clock = std::chrono::steady_clock;

  void tick_until_stopped();
  void show(const std::string& line);

  std::string tool_;
  std::mutex mutex_;
  std::condition_variable stop_requested_;
  bool is_stopped_ = false;
  bool is_shown_ = false;
  std::string reading_;  // since the last tick
  Clock::time_point silent_until_;
  std::thread ticker_;
};

}  // namespace step
