#pragma once

#include "cli/tool.hpp"
#include "product/pmi/item.hpp"

namespace step {

// The report of step-pmi. A terminal gets only the few columns that a person reads; `text` has the rest.
class PmiTable {
 public:
  explicit PmiTable(Tool& tool);

  void add(const std::string& file, const product::PmiItem& item);
  void finish();

 private:
  bool is_brief_;
  bool names_files_;
  bool is_empty_ = true;
  Table table_;
};

}  // namespace step
