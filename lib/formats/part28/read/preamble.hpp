#pragma once

#include "formats/part28/part28.hpp"
#include "formats/part28/read/fragment.hpp"

namespace step::part28 {

// What a document says before its instances.
struct Preamble {
  Header header;
  const express::Schema* schema = nullptr;  // null if none is at hand
  bool is_ifcxml4 = false;
};

Preamble read_preamble(const Outline& outline, const std::string& file, SchemaFinder& schemas,
                       Diagnostics& diagnostics);

// Whether the first element of a unit is its header.
bool is_header_element(XmlNode element);

}  // namespace step::part28
