#pragma once

#include "part21/chunker.hpp"
#include "part21/data_parser.hpp"
#include "part21/structure_parser.hpp"

namespace step::part21 {

// A chunk with what one thread has made of it.
struct Work {
  Work(const ParseOptions& options, std::string converted_from)
      : parser(options, std::move(converted_from)) {}

  // Parses and prepares the chunk as though it started between two instances.
  void speculate(const Sink& sink);

  DataParser parser;  // the chunk is at the front of its batch's text
  Prepared prepared;
  Chunker::Ending ending;
  std::size_t size = 0;
  Position extent;  // where the parsed text would end if it started at line 0, column 0
  bool is_speculated = false;
};

// Takes the chunks in file order. It keeps a thread's work where the chunk before it did end between two
// instances, and otherwise parses the text itself, so the result never depends on where the cuts fell.
class Sequencer {
 public:
  Sequencer(const Input& input, Sink& sink, Diagnostics& diagnostics, const ParseOptions& options);

  void take(Work& work);
  // Whether the sink has seen the header and a section.
  [[nodiscard]] bool in_data() const { return structure_.in_data(); }
  [[nodiscard]] bool is_finished() const { return is_finished_; }
  // A legacy encoding that the text was converted from, or nothing.
  [[nodiscard]] const std::string& converted_from() const { return converted_from_; }

 private:
  void add_to_pending(std::string_view text);
  [[nodiscard]] bool could_complete_pending(std::size_t from) const;
  void check_pending_size() const;
  void parse_pending(bool is_last);
  std::size_t parse_instances(std::size_t from, bool is_last);
  std::size_t parse_statement(std::string_view text, bool is_last);
  void deliver(DataParser& parser, Prepared& prepared, std::string_view text);
  void report(const std::vector<Fault>& faults, std::string_view text);

  std::string file_;
  std::string converted_from_;
  Sink& sink_;
  Diagnostics& diagnostics_;
  ParseOptions options_;
  StructureParser structure_;
  Bytes pending_;  // text that no whole statement has used yet
  std::size_t retry_size_ = 0;
  bool may_be_complete_ = false;  // whether the statement at the front of `pending_` may have ended
  Position position_{1, 1};       // of `pending_`
  bool expects_statement_ = false;
  bool is_finished_ = false;
  DataParser parser_;
  Prepared prepared_;
};

}  // namespace step::part21
