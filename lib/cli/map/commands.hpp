#pragma once

#include "cli/tool.hpp"
#include "map/result.hpp"
#include "map/setup.hpp"

// What step-map does for each of its modes.

namespace step::map {

// Reads the files of --mapping.
Request make_request(Tool& tool, std::string module, const std::vector<std::string>& mapping_files);

// `trace` is a file for the origins, or empty.
Exit map_file(Tool& tool, const Request& request, Level target, const std::string& trace);
Exit print_coverage(Tool& tool, const Request& request);
Exit print_explanation(Tool& tool, const Request& request, const std::string& entity);

// The errors that step-validate finds, as a Judge.
std::vector<Fault> find_faults(const Model& model, const express::Schema& schema);

}  // namespace step::map
