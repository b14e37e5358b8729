#pragma once

#include "cli/tool.hpp"
#include "diff/diff.hpp"

namespace step {

struct DiffArguments {
  diff::Both<std::string> paths;
  diff::Both<std::string> labels;  // what the report calls them
  bool from_git = false;
};

// Git passes only the path of a file that has a merge conflict. Says so if that is the case.
bool report_unmerged_path(Tool& tool, const std::vector<std::string>& arguments);

// OLD NEW, or what git passes to an external diff.
DiffArguments read_diff_arguments(const std::vector<std::string>& arguments);

// The two models, and how to compare them. /dev/null is a model without instances.
class DiffInputs {
 public:
  DiffInputs(Tool& tool, const DiffArguments& arguments, const std::vector<std::string>& ignored,
             std::optional<double> tolerance);

  [[nodiscard]] const diff::DiffOptions& options() const { return options_; }

  diff::Both<Model> models;

 private:
  diff::DiffOptions options_;
};

}  // namespace step
