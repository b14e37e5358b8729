#pragma once

#include <string>
#include <vector>

// Keeps a slip on the command line from costing the user a file.
namespace step {

// Under any name or link. An input of "-" is the file that standard input comes from, if any.
bool is_among(const std::string& path, const std::vector<std::string>& inputs);

// For output that is about to replace the file at `path`. Only a filter's may replace one of the `inputs`, or
// other STEP data, and nothing may replace DEXPI, or a schema, rules or the like that the run has read.
// Throws Error.
void check_replaceable(const std::string& path, const std::vector<std::string>& inputs, bool is_filter);

}  // namespace step
