#include "part21/structure_parser.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "part21/header_check.hpp"

namespace step::part21 {
namespace {

constexpr std::string_view start_marker = "ISO-10303-21";
constexpr std::string_view end_marker = "END-ISO-10303-21";

// Takes `word` if it comes next, in either case.
bool accept_word(Lexer& lexer, std::string_view word) {
  lexer.peek_token();
  const std::size_t start = lexer.offset();
  bool has_lower_case = false;
  for (const char letter : word) {
    if (to_upper(lexer.peek()) != letter) {
      lexer.seek(start);
      return false;
    }
    has_lower_case = has_lower_case || is_lower(lexer.peek());
    lexer.advance();
  }
  if (has_lower_case) {
    lexer.report(Fault::Effect::repair, start, fmt::format("{} is not in upper case", word),
                 "names in lower case");
  }
  return true;
}

bool accept_statement(Lexer& lexer, std::string_view word) {
  if (!accept_word(lexer, word)) return false;
  lexer.expect(';', fmt::format("';' after {}", word));
  return true;
}

}  // namespace

StructureParser::StructureParser(Sink& sink, Diagnostics& diagnostics, std::string file,
                                 std::string converted_from, bool salvage)
    : sink_(sink), diagnostics_(diagnostics), converted_from_(std::move(converted_from)), salvage_(salvage) {
  header_.file = std::move(file);
}

void StructureParser::statement(Lexer& lexer, Position start) {
  if (state_ == State::after_end) {
    state_ = after_end(lexer);
    return;
  }
  std::vector<std::string> comments;
  if (!has_begun_) lexer.keep_comments(&comments);
  scratch_.abandon_all();
  scratch_.batch().text.clear();
  try {
    if (!lexer.at_end_of_text())
      state_ = parse_statement(lexer, start.after(lexer.text().substr(0, lexer.offset())));
  } catch (const Error& error) {
    Lexer::fail(lexer.offset(), error.what());
  }
  lexer.keep_comments(nullptr);
  header_.comments.insert(header_.comments.end(), comments.begin(), comments.end());
}

StructureParser::State StructureParser::parse_statement(Lexer& lexer, Position position) {
  if (state_ == State::start) {
    if (!accept_statement(lexer, start_marker)) lexer.fail_expecting("ISO-10303-21;");
    return State::before_header;
  }
  if (state_ == State::before_header) {
    if (!accept_statement(lexer, "HEADER")) lexer.fail_expecting("HEADER;");
    return State::header;
  }
  if (state_ == State::between_sections) return section_start(lexer);
  if (accept_statement(lexer, "ENDSEC")) {
    if (state_ == State::header) header_end_ = position;
    return State::between_sections;
  }
  if (state_ == State::header) return header_entity(lexer, position);
  return state_ == State::anchors ? anchor(lexer, position) : reference(lexer);
}

StructureParser::State StructureParser::header_entity(Lexer& lexer, Position position) {
  RecordParser parser(lexer, scratch_, converted_from_);
  const std::size_t start = lexer.offset();
  const Keyword type(parser.keyword("a header entity or ENDSEC"));
  if (type.name() == "DATA") Lexer::fail(start, "expected ENDSEC; to close the header");
  try {
    scratch_.begin_instance(0);
    parser.record(type);
    lexer.expect(';', "';' after the last ')'");
  } catch (SyntaxError& error) {
    error.fault.message += fmt::format(" in {}", type.name());
    if (!salvage_) error.suggest_salvage();
    if (!salvage_) throw;
    const std::size_t end = std::min(lexer.text().find(";\n", start), lexer.text().find(";\r", start));
    if (end == std::string_view::npos && !lexer.is_last()) throw Incomplete();
    if (end == std::string_view::npos) throw;
    lexer.report(Fault::Effect::skipped, error.fault.offset, error.fault.message + "; skipped",
                 "skipped instances");
    lexer.seek(end + 1);
    return State::header;
  }
  entities_.copy(scratch_.end_instance().batch()[0], {}, position);
  return State::header;
}

StructureParser::State StructureParser::section_start(Lexer& lexer) {
  if (!has_begun_ && accept_statement(lexer, "ANCHOR")) return State::anchors;
  if (!has_begun_ && accept_statement(lexer, "REFERENCE")) return State::references;
  if (accept_word(lexer, end_marker)) {
    if (lexer.peek_token() == 0) {
      lexer.report(Fault::Effect::repair, lexer.offset(), "the end marker lacks its ';'", {});
    } else {
      lexer.expect(';', "';' after END-ISO-10303-21");
    }
    return State::after_end;
  }
  if (!accept_word(lexer, "DATA")) lexer.fail_expecting("DATA or END-ISO-10303-21");
  const Section section = lexer.peek_token() == '(' ? section_parameters(lexer) : Section();
  lexer.expect(';', "';' after DATA");
  opened_section_ = section;
  return State::data;
}

Section StructureParser::section_parameters(Lexer& lexer) {
  const std::size_t start = lexer.offset();
  scratch_.begin_instance(0);
  RecordParser(lexer, scratch_, converted_from_).record(Keyword("DATA"));
  const Value parameters = scratch_.end_instance().batch()[0].arguments();
  const Value schemas = parameters[1];
  const auto is_string = [](Value value) { return value.is(Kind::string); };
  if (parameters.size() != 2 || !is_string(parameters[0]) || !schemas.is(Kind::list) ||
      !std::all_of(schemas.begin(), schemas.end(), is_string)) {
    Lexer::fail(start, "expected a name and a list of schemas, as in DATA('parts',('AUTOMOTIVE_DESIGN'));");
  }
  Section section{.name = parameters[0].string()};
  for (const Value schema : schemas) section.schemas.push_back(schema.string());
  return section;
}

StructureParser::State StructureParser::anchor(Lexer& lexer, Position position) {
  RecordParser parser(lexer, scratch_, converted_from_);
  scratch_.begin_instance(0).begin_record(Keyword("ANCHOR")).string(parser.uri());
  lexer.expect('=', "'=' after the anchor's name");
  parser.anchor_item();
  while (lexer.accept('{')) {
    if (!is_letter(lexer.peek_token())) lexer.fail_expecting("the name of a tag");
    scratch_.string(lexer.take_while(is_name_character));
    lexer.expect(':', "':' after the name of a tag");
    parser.anchor_item();
    lexer.expect('}', "'}' after a tag");
  }
  lexer.expect(';', "';' after an anchor");
  anchors_.copy(scratch_.end_record().end_instance().batch()[0], {}, position);
  return State::anchors;
}

StructureParser::State StructureParser::reference(Lexer& lexer) {
  RecordParser parser(lexer, scratch_, converted_from_);
  ExternalReference entry{.is_value = lexer.accept('@')};
  if (!entry.is_value) lexer.expect('#', "a reference such as #1=<file.stp#name>; or ENDSEC");
  entry.id = parser.instance_number();
  lexer.expect('=', "'=' after the name");
  entry.uri = parser.uri();
  lexer.expect(';', "';' after a reference");
  header_.references.push_back(std::move(entry));
  return State::references;
}

StructureParser::State StructureParser::after_end(Lexer& lexer) {
  const std::string_view text = lexer.text();
  // Padding with zeros or Ctrl-Z is usual here, and deserves no word.
  while (lexer.offset() < text.size() && static_cast<unsigned char>(text[lexer.offset()]) <= ' ')
    lexer.advance();
  if (lexer.offset() > 0 || text.empty()) return State::after_end;
  if (text.starts_with("/*")) {
    const std::size_t end = find_comment_end(text, 2);
    if (end == std::string_view::npos && !lexer.is_last()) throw Incomplete();
    lexer.seek(std::min(end, text.size()));
    return State::after_end;
  }
  if (text[0] != '/' && accept_word(lexer, "SIGNATURE")) {
    lexer.accept(';');
    const std::size_t end = text.find("ENDSEC;", lexer.offset());
    if (end == std::string_view::npos && !lexer.is_last()) throw Incomplete();
    if (end == std::string_view::npos) Lexer::fail(0, "the file ends inside the signature that starts here");
    std::erase(trailer_.signatures.emplace_back(trim(text.substr(lexer.offset(), end - lexer.offset()))),
               '\r');
    lexer.seek(end + std::string_view("ENDSEC;").size());
    return State::after_end;
  }
  if (text == "/" && !lexer.is_last()) throw Incomplete();
  if (text[0] != '/' && !salvage_ && accept_word(lexer, start_marker)) {
    Lexer::fail(0, "a second STEP file follows the end of the first",
                "to join files, name them: step-cat a.stp b.stp");
  }
  lexer.report(Fault::Effect::repair, 0, "text after END-ISO-10303-21; is ignored", {});
  return State::done;
}

void StructureParser::begin_once() {
  if (std::exchange(has_begun_, true)) return;
  header_.entities = std::move(entities_.batch());
  header_.anchors = std::move(anchors_.batch());
  check_header(header_, header_end_, diagnostics_);
  sink_.begin(header_);
}

void StructureParser::announce() {
  if (state_ != State::data && state_ != State::after_end) return;
  begin_once();
  if (opened_section_) sink_.section(*opened_section_);
  opened_section_.reset();
}

void StructureParser::finish(Position position) {
  Diagnostic fault{.file = header_.file, .position = position};
  if (state_ == State::data) {
    fault.message = "the file ends before the ENDSEC of its DATA section";
    if (!salvage_) fault.hint = "it may be cut short; step-cat --salvage keeps the instances that are there";
    if (!salvage_) throw Error(std::move(fault));
    diagnostics_.warn(std::move(fault));
  } else if (!has_begun_) {
    fault.message = "the file ends before its DATA section";
    throw Error(std::move(fault));
  } else if (state_ == State::between_sections) {
    fault.message = "the file ends without END-ISO-10303-21;";
    diagnostics_.warn(std::move(fault));
  }
  sink_.end(trailer_);
}

}  // namespace step::part21
