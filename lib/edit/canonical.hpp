#pragma once

#include "express/schema_finder.hpp"
#include "model/model.hpp"

namespace step::edit {

// Writes the model in a form that does not depend on its numbering, its order or its spelling: sorted by
// type, and under the numbers of `stable_numbers`. With a schema, the members of sets are sorted too.
void make_canonical(const Model& model, const express::Schema* schema, Sink& sink, Diagnostics& diagnostics);

}  // namespace step::edit
