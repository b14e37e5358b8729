#pragma once

#include "base/output.hpp"
#include "express/schema_finder.hpp"
#include "formats/format.hpp"
#include "model/sink.hpp"

namespace step {

// What a writer that names attributes needs. All of it must outlive the writer.
struct WriteContext {
  Output& output;
  Diagnostics& diagnostics;
  SchemaFinder& schemas;
  const express::Schema* schema = nullptr;  // if set, it wins over `schemas`

  [[nodiscard]] const express::Schema* find_schema(const Header& header) const {
    return schema ? schema : schemas.find(header);
  }
};

// A writer with the format's default options.
std::unique_ptr<Sink> make_writer(Format format, const WriteContext& context);

}  // namespace step
