#pragma once

#include "cli/tool.hpp"
#include "stat/statistics.hpp"

namespace step {

// Prints the statistics of file after file.
class StatisticsReport {
 public:
  enum class View { everything, summary, types };

  StatisticsReport(Tool& tool, View view);

  void add(const Statistics& statistics);
  void finish();

 private:
  void add_row(const Statistics& statistics, std::vector<Cell> row);
  void add_overview(const Statistics& statistics);
  void add_details(const Statistics& statistics);

  Output& output_;
  View view_;
  bool names_files_;
  std::optional<Table> table_;  // none for JSON
};

}  // namespace step
