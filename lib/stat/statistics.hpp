#pragma once

#include "formats/source.hpp"
#include "stat/contents.hpp"
#include "stat/units.hpp"

namespace step {

struct Statistics {
  struct TypeCount {
    std::string_view type;
    std::uint64_t count;
  };

  std::string_view format;
  Header header;
  // Nothing for IFC, an ARM and other schemas that have other entities for these things.
  std::optional<FileContents> contents;
  std::set<UnitLabel> units;
  std::set<std::string> geometry_lengths;
  std::uint64_t instances = 0;
  std::uint64_t complex = 0;
  std::uint64_t references = 0;
  std::uint64_t dangling = 0;
  std::vector<TypeCount> types;  // most frequent first; a complex instance counts under each of its parts
};

// Reads the source once, without loading it.
Statistics gather_statistics(Source& source);

}  // namespace step
