#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "express/schema_finder.hpp"

namespace step::map {

class Mapping;

struct Module {
  std::string_view part;  // of ISO/TS 10303
  std::string_view name;
};

// The five modules that are built in; those that they import can be named too.
std::span<const Module> built_in_modules();

struct MappingFile {
  std::string path;
  std::string text;
};

// What the user asks for.
struct Request {
  std::string module;  // a name or a part number; empty to go by the input's schema
  std::vector<MappingFile> files;
};

enum class Level { arm, mim };

// The checked routes for mapping a file with this header to `target`. Null if the file is at that level
// already. Throws Error if no module suits it.
std::shared_ptr<Mapping> mapping_for(const Request& request, SchemaFinder& schemas, const Header& input,
                                     Level target);

// The checked routes between the ARM and the MIM that the request names.
std::shared_ptr<Mapping> mapping_for(const Request& request, SchemaFinder& schemas);

// The module that a file with this header belongs to; empty if none can be told.
std::string module_of(const Header& input, SchemaFinder& schemas);

// For what describes routes rather than running them: the request as it stands if it names a module; else for
// the module of `input`, if there is one; else for each built-in module.
std::vector<Request> requests_to_describe(Request request, const Header* input, SchemaFinder& schemas);
// Whether the request names a module or both schemas.
bool names_schemas(const Request& request);

}  // namespace step::map
