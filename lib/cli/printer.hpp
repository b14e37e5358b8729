#pragma once

#include <map>

#include "base/diagnostic.hpp"
#include "cli/progress.hpp"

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

  // Does nothing unless standard error is a terminal.
  void start_progress();

  bool quiet = false;
  bool verbose = false;  // every warning, with its details
  Progress progress;

 private:
  struct Count {
    std::string file;
    std::size_t seen = 0;
  };

  [[nodiscard]] std::string render(const Diagnostic& diagnostic) const;
  void print(const std::string& text);

  std::string tool_;
  bool colour_;
  std::map<std::string, Count> counts_;
};

}  // namespace step
