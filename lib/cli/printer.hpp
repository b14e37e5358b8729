#pragma once

#include <chrono>
#include <map>
#include <mutex>

#include "base/diagnostic.hpp"

namespace step {

// Whether `descriptor` is a terminal, and NO_COLOR and TERM allow colour on it.
bool allows_colour(int descriptor);

// Owns standard error: diagnostics, and a progress line on a terminal.
class Printer : public Diagnostics {
 public:
  explicit Printer(std::string tool);

  void report(const Diagnostic& diagnostic) override;
  // Says how many warnings of each kind were not shown, and starts counting anew.
  void print_counts();

  // Shown only once the tool has run for a while. `total` is 0 if unknown. Any thread may call it.
  void show_progress(std::string_view file, std::uint64_t done, std::uint64_t total);
  void clear_progress();

  bool quiet = false;

 private:
  struct Count {
    std::string file;
    std::size_t seen = 0;
  };

  [[nodiscard]] std::string render(const Diagnostic& diagnostic) const;
  void print(const std::string& text, bool is_progress = false);

  std::string tool_;
  bool colour_;
  bool on_terminal_;
  std::map<std::string, Count> counts_;
  std::mutex printing_;
  bool progress_is_shown_ = false;
  std::chrono::steady_clock::time_point next_progress_;
};

}  // namespace step
