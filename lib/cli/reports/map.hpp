#pragma once

#include "cli/tool.hpp"
#include "map/result.hpp"

// The reports of step-map.

namespace step::map {

// Which instance came from which, in the style that `path` asks for.
void write_trace(const Result& result, const Model& input, const std::string& path, Output& file);
Exit print_coverage(Tool& tool, const Request& request);
Exit print_explanation(Tool& tool, const Request& request, const std::string& entity);

}  // namespace step::map
