#pragma once

#include "cli/tool.hpp"
#include "diff/diff.hpp"

namespace step {

enum class DiffDetail : std::uint8_t { instances, summary, counts };

// Writes the report that the tool's options ask for.
void report_difference(Tool& tool, const diff::Difference& difference, const diff::Both<std::string>& labels,
                       DiffDetail detail);
// The report for people: first what happened, in words, then the instances under the part that owns them.
void write_review(Tool& tool, const diff::Difference& difference, const diff::Both<std::string>& labels,
                  DiffDetail detail);

}  // namespace step
