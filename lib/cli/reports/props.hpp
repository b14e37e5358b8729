#pragma once

#include "cli/tool.hpp"
#include "product/identity.hpp"
#include "product/properties/property.hpp"

namespace step {

// The report of step-props. On a terminal it leaves out the columns that would tell nothing.
class PropertyTable {
 public:
  explicit PropertyTable(Tool& tool);

  void add(const std::string& file, const product::PropertyRow& row);
  void finish();

 private:
  Tool& tool_;
  std::optional<Table> table_;  // absent while rows are held for a terminal
  std::vector<std::vector<Cell>> held_rows_;
};

// The report of step-props --wide.
void print_sheet(Tool& tool, product::Population& data, const product::PropertyOptions& options);

}  // namespace step
