#pragma once

#include "schema/lookup.hpp"

// Both change the user's schema folder, for all of their arguments or for none, and return the schemas'
// names.
namespace step::schema {

NameList add(const NameList& files, express::Catalog& catalog, Diagnostics& diagnostics);
NameList remove(const NameList& schemas, express::Catalog& catalog);

}  // namespace step::schema
