#pragma once

#include "edit/header_edits.hpp"
#include "edit/strip.hpp"
#include "formats/source.hpp"

namespace step::edit {

// What step-cat is to do, in this order; the inputs are joined after `assemble`.
struct Edits {
  bool assemble = false;
  Strip strip;
  bool anonymize = false;
  bool dedupe = false;
  bool canonical = false;
  bool renumber = false;
  HeaderEdits header;
};

struct Streams {
  std::function<Source(const std::string& path)> open;
  // Called once, with the format of the first input.
  std::function<Sink&(Format)> writer;
  SchemaFinder& schemas;
  Diagnostics& diagnostics;
};

// One input with no more than its header to change is streamed; anything else is loaded.
void apply_edits(const Edits& edits, const std::vector<std::string>& paths, const Streams& streams);

}  // namespace step::edit
