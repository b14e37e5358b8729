#pragma once

#include "formats/json/chunk_parser.hpp"
#include "formats/json/record_reader.hpp"
#include "model/sink.hpp"

namespace step::json {

// A chunk with what one thread has made of it.
class ChunkWork {
 public:
  explicit ChunkWork(const express::Schema* schema);

  // From the text of `tree` to its items.
  void parse(bool has_commas);
  // From those to a batch that the sink has prepared. Gives up on a chunk that needs a message, or that has
  // instances of several sections.
  void build(const Sink& sink);
  // For a chunk that was built before its place in the file was known.
  void move_to(Position origin);

  Tree tree;
  std::uint64_t end = 0;  // the offset after the chunk
  Position extent;        // the position there, if the chunk started the file
  bool is_parsed = false;
  bool is_built = false;
  Section section;
  Builder builder;
  RecordReader records;
  Prepared prepared;

 private:
  ChunkParser parser_;
};

}  // namespace step::json
