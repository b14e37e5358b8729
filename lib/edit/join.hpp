#pragma once

#include "edit/draft.hpp"

namespace step::edit {

// Whether two headers name the same schemas, in any spelling.
bool same_schemas(const Header& a, const Header& b);
Diagnostic schema_mismatch(const Header& first, const Header& other);

// Drafts of the models, each with its numbers shifted past those of the ones before.
std::vector<Draft> shifted_drafts(std::span<const Model* const> models);

// The first model's header, with the comments and the optional entities of the others that it lacks.
Header joined_header(std::span<const Model* const> models);

// Writes the models as one file. With `check_schemas`, they must all name the same.
void join_models(std::span<const Model> models, bool check_schemas, Sink& sink, Diagnostics& diagnostics);

// Numbers the instances from 1 in the order of the file; external and dangling references come after them.
void renumber(const Model& model, Sink& sink, Diagnostics& diagnostics);

}  // namespace step::edit
