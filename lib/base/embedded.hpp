#pragma once

#include <span>
#include <string_view>

namespace step {

struct EmbeddedFile {
  std::string_view path;  // relative to lib/, such as "schemas/resources/measure_schema.exp"
  std::string_view text;
};

// Everything below lib/draw/page, lib/mappings and lib/schemas, sorted by path.
std::span<const EmbeddedFile> embedded_files();

}  // namespace step
