#pragma once

#include "cli/tool.hpp"
#include "schema/lookup.hpp"

namespace step::schema {

// `list`: the rows whose name contains `part`. They return whether there was one.
bool list_schemas(Tool& tool, std::string_view part);
bool list_declarations(Tool& tool, const express::Schema& schema, std::string_view part);
// `check`: reports every fault, and goes on past a schema that cannot be read.
Exit check(Tool& tool, const NameList& schemas);

}  // namespace step::schema
