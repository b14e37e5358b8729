#pragma once

#include "base/input.hpp"
#include "formats/writer.hpp"

namespace step::part28 {

// Reads an ISO 10303-28 document into `sink`.
void read(Input& input, Sink& sink, SchemaFinder& schemas, Diagnostics& diagnostics);

// Writes the default binding.
std::unique_ptr<Sink> make_writer(const WriteContext& context);

}  // namespace step::part28
