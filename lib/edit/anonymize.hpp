#pragma once

#include "express/schema_finder.hpp"
#include "model/model.hpp"

namespace step::edit {

// Empties the header's author, organization and authorization and drops its comments; gives people,
// organizations and addresses names such as person-1; and cuts absolute paths down to the file's name. Where
// a name that was taken out still occurs in other text, it says so.
void anonymize(const Model& model, const express::Schema* schema, Sink& sink, Diagnostics& diagnostics);

}  // namespace step::edit
