#pragma once

#include "diff/diff.hpp"
#include "formats/source.hpp"
#include "query/selector.hpp"

namespace step::diff {

// Stands for a model without instances.
constexpr std::string_view no_file = "/dev/null";

Both<Model> load_both(const Both<std::string>& paths, const std::function<Source(const std::string&)>& open);
// Adds to `options` the models' schema, and the instances that the selectors leave out.
DiffOptions options_for(const Both<const Model*>& models, DiffOptions options,
                        std::span<const Selector> ignored, SchemaFinder& schemas, Diagnostics& diagnostics);

}  // namespace step::diff
