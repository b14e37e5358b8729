#pragma once

#include "model/sink.hpp"
#include "part21/record_parser.hpp"

namespace step::part21 {

// Parses all that is not an instance, a statement at a time, and tells the sink of the header and sections.
class StructureParser {
 public:
  StructureParser(Sink& sink, Diagnostics& diagnostics, std::string file, std::string converted_from,
                  bool salvage);

  // Reads the statement at the front of the lexer's text, which starts at `start` in the file. It changes
  // nothing if it throws.
  void statement(Lexer& lexer, Position start);
  // Tells the sink what the last statement meant, once its faults have been reported.
  void announce();
  // The text is used up, at `position`.
  void finish(Position position);

  [[nodiscard]] bool in_data() const { return state_ == State::data; }
  // Nothing further in the file can matter.
  [[nodiscard]] bool is_done() const { return state_ == State::done; }

 private:
  enum class State {
    start,
    before_header,
    header,
    between_sections,
    anchors,
    references,
    data,
    after_end,
    done
  };

  State parse_statement(Lexer& lexer, Position position);
  State header_entity(Lexer& lexer, Position position);
  State section_start(Lexer& lexer);
  State anchor(Lexer& lexer, Position position);
  State reference(Lexer& lexer);
  State after_end(Lexer& lexer);
  Section section_parameters(Lexer& lexer);
  void begin_once();

  Sink& sink_;
  Diagnostics& diagnostics_;
  std::string converted_from_;
  bool salvage_;
  State state_ = State::start;
  Header header_;
  Builder entities_;
  Builder anchors_;
  Builder scratch_;
  Position header_end_;
  std::optional<Section> opened_section_;
  Trailer trailer_;
  bool has_begun_ = false;
};

}  // namespace step::part21
