#pragma once

#include <functional>

#include "express/arena.hpp"
#include "express/syntax/lexer.hpp"

namespace step::express {

// Told of each type that is given by name, and of the place where that type belongs.
using TypeLinker = std::function<void(const Type*& place, std::string_view name)>;

// Reads any type but an enumeration or a select into `place`. Generic types are for parameters only.
void parse_type(SchemaLexer& lexer, Arena& arena, const Type*& place, const TypeLinker& link);

// Stands in where a name does not resolve.
const Type& generic_type();

}  // namespace step::express
