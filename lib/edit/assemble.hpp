#pragma once

#include <functional>

#include "express/schema_finder.hpp"
#include "model/model.hpp"

namespace step::edit {

using LoadFile = std::function<Model(const std::string& path)>;

// Writes the assembly at `path` with the STEP files that it refers to, and theirs, as one file. Each is read
// once; the part that it defines takes the place of the stub in the file that refers to it.
void assemble(const std::string& path, const LoadFile& load, SchemaFinder& schemas, Sink& sink,
              Diagnostics& diagnostics);

}  // namespace step::edit
