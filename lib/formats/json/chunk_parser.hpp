#pragma once

#include <memory>

#include "formats/json/tree.hpp"

// The quick way from JSON to a Tree, by simdjson. A chunk is a run of instances that starts right after the
// closing brace of an earlier one, and ends with a closing brace.

namespace step::json {

// How much of `text` is a chunk, or 0. Only a guess: ChunkParser refuses a chunk that was cut wrongly.
std::size_t chunk_length(std::string_view text);

class ChunkParser {
 public:
  ChunkParser();
  ~ChunkParser();

  // Makes the items that StreamParser would, for the chunk that is the text of `tree`, with positions as
  // though it started the file. Returns false, without a reason, for what is ill-formed or near a limit.
  bool parse(Tree& tree, bool has_commas);

 private:
  struct Library;
  std::unique_ptr<Library> library_;
};

}  // namespace step::json
