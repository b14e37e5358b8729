#pragma once

#include "express/type_table.hpp"
#include "query/syntax.hpp"

// Keeps a slip in a selector from passing as "no match".

namespace step::query {

// Before a file is read: throws an Error for an attribute that no entity has, or that needs a missing schema.
void check_names_early(const Selector& selector, const Header& header, const express::Schema* schema);

// When the file's types are known, and with them the entities that its complex instances combine: throws an
// Error for an attribute that cannot be there, and warns of a type that neither schema nor file has, with
// `better_hint` if there is one. Returns whether it warned of such a type.
bool check_names(const Selector& selector, const Header& header, const express::Schema* schema,
                 std::span<const express::InstanceType> types, Diagnostics& diagnostics,
                 const std::string& better_hint = {});

// After matching: warns of text that was compared with nothing but numbers.
void check_operands(const Selector& selector, Diagnostics& diagnostics);

}  // namespace step::query
