#pragma once

#include "cli/tool.hpp"
#include "grep/grep.hpp"

// The two kinds of output of step-grep. Both say whether anything matched.

namespace step {

struct GrepReport {
  bool count = false;
  bool files_only = false;
  bool with_file = false;
  bool without_file = false;

  bool print(Tool& tool, const Selector& selector, grep::GrepOptions options) const;
};

bool write_complete_file(Tool& tool, const Selector& selector, const grep::GrepOptions& options);

}  // namespace step
