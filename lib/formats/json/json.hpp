#pragma once

#include "base/input.hpp"
#include "formats/writer.hpp"

// The JSON form, as stepkit-json(5) describes it.

namespace step::json {

constexpr int format_version = 1;

struct JsonOptions {
  bool lines = false;
  bool positional = false;
};

std::unique_ptr<Sink> make_writer(const WriteContext& context, const JsonOptions& options);

// Appends one value in the JSON form.
void append_value(Bytes& out, Value value);

struct JsonReading {
  // Skip, with a warning, an instance that makes no sense, and all that follows a fault of syntax.
  bool salvage = false;
  // These change the speed and never the result.
  std::size_t chunk_size = std::size_t{64} << 10;
  bool fast_path = true;
};

// Reads JSON or JSON Lines.
void read(Input& input, Sink& sink, SchemaFinder& schemas, Diagnostics& diagnostics,
          const JsonReading& options = {});

}  // namespace step::json
