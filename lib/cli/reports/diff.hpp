#pragma once

#include "cli/tool.hpp"
#include "diff/diff.hpp"

namespace step {

// Writes the report that the tool's options ask for; `stat` counts by type instead.
void report_difference(Tool& tool, const diff::Difference& difference, const diff::Both<std::string>& labels,
                       bool stat);
// The report for people: first what changed in products, quantities and properties, then the instances under
// the part that owns them.
void write_review(Tool& tool, const diff::Difference& difference, const diff::Both<std::string>& labels);

}  // namespace step
