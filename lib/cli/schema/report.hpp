#pragma once

#include "cli/tool.hpp"
#include "schema/lookup.hpp"

namespace step::schema_report {

// `show`, for people and as one line of JSON.
std::string describe(const Located& found);
std::string describe_as_json(const Located& found);

// `list`: the rows whose name contains `part`. They return whether there was one.
bool list_schemas(Tool& tool, std::string_view part);
bool list_declarations(Tool& tool, const express::Schema& schema, std::string_view part);

// `graph`, as Graphviz DOT. The first draws the root schema and those within `depth` imports of it. The
// second draws the named declarations, or else those of the root schema, and what is within `depth`
// references of them; the outermost are drawn by name only.
std::string schema_diagram(const express::Schema& schema, std::uint64_t depth);
std::string entity_diagram(const express::Schema& schema, const NameList& names, std::uint64_t depth);

// `check`: reports every fault, and goes on past a schema that cannot be read.
Exit check(Tool& tool, const NameList& schemas);

// `add` and `remove`: they change the user's schema folder, for all of their arguments or for none.
void add(Tool& tool, const NameList& files);
void remove(Tool& tool, const NameList& schemas);

}  // namespace step::schema_report
