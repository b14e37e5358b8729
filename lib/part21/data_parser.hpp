#pragma once

#include "model/builder.hpp"
#include "part21/fast_path.hpp"
#include "part21/lexer.hpp"
#include "part21/reader.hpp"

namespace step::part21 {

// Puts the zeros after the text that DataParser needs, and returns the text.
std::string_view pad_with_zeros(Bytes& text);

// False if no instance can end at or after `from`.
bool could_end_instance(std::string_view text, std::size_t from);

// Parses a run of instances that starts between two of them. It needs to know nothing of the file before
// that, so each thread has one and works on a chunk of its own.
class DataParser {
 public:
  DataParser(const ParseOptions& options, std::string converted_from);

  // Fills `batch` with the whole instances at the front of `text`, which is padded with zeros. The batch gets
  // a copy of their text, unless `text` is the batch's own.
  void parse(std::string_view text, bool is_last);

  Batch batch;
  std::vector<Fault> faults;   // in order; only the last can be fatal
  std::size_t end = 0;         // how much of the text was used
  bool met_statement = false;  // whether something other than an instance follows

 private:
  bool parse_carefully(Lexer& lexer);
  bool skip_damage(Lexer& lexer, std::size_t start, const Fault& fault);
  void take_built_instances();
  void attach_built_text();

  ParseOptions options_;
  std::string converted_from_;
  FastPath fast_path_;
  // What the careful path reads is respelled, so its text lies here until it is put after the batch's own.
  Builder built_;
  std::vector<std::size_t> built_offsets_;
  std::vector<std::uint32_t> built_text_tokens_;
};

}  // namespace step::part21
