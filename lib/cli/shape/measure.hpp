#pragma once

#include "cli/tool.hpp"
#include "shape/measure/check.hpp"

namespace step {

// A row for each product, of any number of files.
class MeasureTable {
 public:
  explicit MeasureTable(Tool& tool);

  void add(const shape::ShapeAssembly& assembly, const shape::Measurement& measurement);
  void finish() { table_.finish(); }

 private:
  ReportStyle style_;
  bool shows_file_;
  Table table_;
};

// A row for each validation property, of any number of files.
class StatedMeasureTable {
 public:
  // `tolerance` is a share, such as 0.005.
  StatedMeasureTable(Tool& tool, double tolerance);

  void add(const shape::ShapeAssembly& assembly, const shape::Measurement& measurement);
  void finish() { table_.finish(); }
  [[nodiscard]] bool has_differences() const { return has_differences_; }

 private:
  ReportStyle style_;
  bool shows_file_;
  Table table_;
  double tolerance_;
  bool has_differences_ = false;
};

// "0.5%" or "0.005".
double parse_share(const std::string& text);

}  // namespace step
