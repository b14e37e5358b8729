#pragma once

#include "diff/diff.hpp"
#include "formats/source.hpp"
#include "query/selector.hpp"

namespace step::diff {

struct DiffArguments {
  Both<std::string> paths;
  Both<std::string> labels;  // what the report calls them
  bool from_git = false;
};

// Git passes only the path of a file that has a merge conflict.
bool is_unmerged_path(const std::vector<std::string>& arguments);

// OLD NEW, or what git passes to an external diff.
DiffArguments read_diff_arguments(const std::vector<std::string>& arguments);

// /dev/null is a model without instances.
Both<Model> load_both(const DiffArguments& arguments, const std::function<Source(const std::string&)>& open);
// Adds to `options` the models' schema, and the instances that the selectors leave out.
DiffOptions options_for(const Both<const Model*>& models, DiffOptions options,
                        std::span<const Selector> ignored, SchemaFinder& schemas, Diagnostics& diagnostics);

}  // namespace step::diff
