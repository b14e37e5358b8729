#pragma once

#include "schema/lookup.hpp"

namespace step::schema {

// `show`, for people and as one line of JSON.
std::string describe(const Located& found);
std::string describe_as_json(const Located& found);

// `graph`, as Graphviz DOT. The first draws the root schema and those within `depth` imports of it. The
// second draws the named declarations, or else those of the root schema, and what is within `depth`
// references of them; the outermost are drawn by name only.
std::string schema_diagram(const express::Schema& schema, std::uint64_t depth);
std::string entity_diagram(const express::Schema& schema, const NameList& names, std::uint64_t depth);

}  // namespace step::schema
