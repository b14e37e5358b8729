#include "part21/record_parser.hpp"

#include <fmt/format.h>

#include <charconv>

#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/text.hpp"
#include "model/escapes.hpp"

namespace step::part21 {

using Effect = Fault::Effect;

void RecordParser::instance(std::vector<std::size_t>& offsets, std::size_t depth) {
  const std::size_t start = lexer_.offset();
  lexer_.advance();
  const Id id = instance_number();
  if (id == 0)
    lexer_.report(Effect::repair, start, "#0 is no legal instance number; it is kept", "instance number 0");
  lexer_.expect('=', fmt::format("'=' after #{}", id));
  if (lexer_.peek_token() == '&') scope(offsets, depth);

  type_ = {};
  const auto in_instance = [&](std::string_view message) {
    return type_ ? fmt::format("{} in #{} ({})", message, id, type_.name())
                 : fmt::format("{} in #{}", message, id);
  };
  try {
    builder_.begin_instance(id);
    const bool is_complex = lexer_.accept('(');
    if (is_complex) {
      complex_records();
    } else {
      record(Keyword(keyword("a type name")));
    }
    if (!lexer_.accept(';')) lexer_.fail_expecting("';' after the last ')'");
    builder_.end_instance(is_complex);
  } catch (SyntaxError& error) {
    error.fault.message = in_instance(error.fault.message);
    throw;
  } catch (const Error& error) {
    Lexer::fail(lexer_.offset(), in_instance(error.what()));
  }
  offsets.push_back(start);
}

void RecordParser::scope(std::vector<std::size_t>& offsets, std::size_t depth) {
  const std::size_t start = lexer_.offset();
  lexer_.advance();
  if (lexer_.take_name() != "SCOPE") Lexer::fail(start, "expected &SCOPE or a type name");
  if (depth >= limits::nesting)
    Lexer::fail(start, fmt::format("scopes nest more than {} deep", limits::nesting));
  lexer_.report(Effect::repair, start, "&SCOPE belongs to edition 1; its instances are read as ordinary ones",
                "scopes");
  while (lexer_.peek_token() == '#') instance(offsets, depth + 1);
  // Matched letter by letter, since a type name may follow after nothing but a line break.
  for (const char letter : std::string_view("ENDSCOPE")) {
    if (to_upper(lexer_.peek()) != letter) lexer_.fail_expecting("an instance or ENDSCOPE");
    lexer_.advance();
  }
  if (!lexer_.accept('/')) return;
  do {
    lexer_.expect('#', "an instance name in the export list");
    instance_number();
  } while (lexer_.accept(','));
  lexer_.expect('/', "'/' after the export list");
}

void RecordParser::complex_records() {
  bool in_order = true;
  do {
    const Keyword previous = type_;
    lexer_.peek_token();
    const std::size_t start = lexer_.offset();
    const Keyword part(keyword(previous ? "another type name or ')'" : "a type name"));
    if (in_order && part.name() < previous.name()) {
      in_order = false;
      lexer_.report(Effect::repair, start,
                    fmt::format("{} should come before {} in a complex instance; the parts are sorted",
                                part.name(), previous.name()),
                    "complex instances out of order");
    }
    record(part);
  } while (!lexer_.accept(')'));
}

void RecordParser::record(Keyword type) {
  type_ = type;
  lexer_.expect('(', "'(' after the type name");
  builder_.begin_record(type);
  members();
  builder_.end_record();
}

void RecordParser::members() {
  if (lexer_.accept(')')) return;
  do {
    value();
  } while (lexer_.accept(','));
  if (!lexer_.accept(')')) fail_after_value();
}

void RecordParser::fail_after_value() {
  const bool after_string = last_value_start_ == '\'';
  lexer_.fail_expecting(after_string ? "',' or ')' after a string" : "',' or ')' after a value",
                        after_string || lexer_.peek() == '\''
                            ? "an apostrophe inside a string is written twice: 'Operator''s handle'"
                            : "");
}

void RecordParser::anchor_item() {
  in_anchor_ = true;
  value();
  in_anchor_ = false;
}

void RecordParser::value() {
  const char first = lexer_.peek_token();
  if (first == '$' || first == '*') {
    lexer_.advance();
    first == '$' ? builder_.unset() : builder_.derived();
  } else if (first == '\'') {
    string();
  } else if (first == '"') {
    binary();
  } else if (first == '#' || first == '@') {
    occurrence_name();
  } else if (first == '<' && in_anchor_) {
    builder_.external('<' + uri() + '>');
  } else if (first == '(') {
    lexer_.advance();
    builder_.begin_list();
    members();
    builder_.end_list();
  } else if (first == '.') {
    enumeration();
  } else if (is_digit(first) || first == '-' || first == '+') {
    number();
  } else {
    const std::size_t start = lexer_.offset();
    const std::string name = keyword("a value");
    if (const char next = lexer_.peek_token(); next != '(' && next != 0) {
      const bool is_exponent = name[0] == 'E' && (name.size() == 1 || is_digit(name[1]));
      Lexer::fail(start, fmt::format("found the bare word {} in place of a value", name),
                  is_exponent
                      ? "the file may have been written with decimal commas, which cannot be told from "
                        "separators; export it again with a decimal point"
                      : "a string stands between apostrophes, and an enumeration item between dots");
    }
    lexer_.expect('(', "'(' after the type name");
    builder_.begin_typed(Keyword(name));
    value();
    if (!lexer_.accept(')')) lexer_.fail_expecting(fmt::format("')' after the one value of {}", name));
    builder_.end_typed();
  }
  last_value_start_ = first;
}

void RecordParser::string() {
  const std::size_t start = lexer_.offset();
  const std::string spelled = lexer_.take_string();
  if (std::all_of(spelled.begin(), spelled.end(), is_plain_character)) {
    builder_.string(spelled);
    return;
  }
  std::string text;
  const StringFaults faults = decode_string(spelled, text);
  const auto repair = [&](std::size_t at, std::string message, std::string kind, std::string hint = {}) {
    if (at == StringFaults::none) return;
    lexer_.report(Effect::repair, start + 1 + at, std::move(message), std::move(kind), std::move(hint));
  };
  if (faults.not_utf8 != StringFaults::none) {
    // Kept byte for byte, backslashes too: in GBK and Shift-JIS they may be halves of characters.
    repair(faults.not_utf8, "a string has bytes that are not UTF-8; read as Latin-1",
           "bytes that are not UTF-8",
           "name the file's code page with --encoding, such as cp1251, gbk or cp932");
    builder_.spelled_string(spelled);
    return;
  }
  repair(faults.stray_backslash, "a backslash starts no escape; it is kept as text", "stray backslashes",
         "a backslash inside a string is written twice");
  repair(faults.lower_case_hex, "an escape has hexadecimal digits in lower case", "escapes in lower case");
  repair(faults.surrogate_pair, "an escape has a UTF-16 surrogate pair; read as one character",
         "surrogate pairs");
  repair(faults.no_character, "an escape stands for no character; read as U+FFFD", "escapes of no character");
  const auto raw = std::find_if(spelled.begin(), spelled.end(), [](char c) { return (c & 0x80) != 0; });
  const bool was_converted = raw != spelled.end() && !converted_from_.empty();
  if (was_converted) {
    repair(raw - spelled.begin(), fmt::format("a string has raw 8-bit text; read as {}", converted_from_),
           "raw 8-bit text");
  }
  faults == StringFaults() && !was_converted ? builder_.spelled_string(spelled) : builder_.string(text);
}

void RecordParser::number() {
  const std::size_t start = lexer_.offset();
  std::string spelled;
  const auto take_one_of = [&](std::string_view wanted) {
    const char c = lexer_.peek();
    if (wanted.find(c) == std::string_view::npos) return false;
    spelled += c;
    lexer_.advance();
    return true;
  };
  take_one_of("+-");
  spelled += lexer_.take_while(is_digit);
  const bool has_point = take_one_of(".");
  spelled += lexer_.take_while(is_digit);
  const bool has_exponent = take_one_of("Ee");
  if (has_exponent) take_one_of("+-");
  spelled += lexer_.take_while(is_digit);

  const std::string tail = lexer_.take_while([](char c) { return is_letter(c) || c == '#'; });
  if (!tail.empty() || !parse_real(spelled)) {
    const std::string whole = to_upper(spelled + tail);
    const bool is_not_finite = whole.find("INF") != std::string::npos ||
                               whole.find("IND") != std::string::npos ||
                               whole.find("NAN") != std::string::npos;
    Lexer::fail(start, fmt::format("{:.40} is no number", spelled + tail),
                is_not_finite
                    ? "the exporter wrote an infinite or undefined value, which Part 21 does not have"
                    : "");
  }
  if (!has_point && !has_exponent) {
    builder_.integer_text(spelled);
    return;
  }
  if (const std::string legal = spell_as_real(spelled); legal != spelled) {
    lexer_.report(Effect::repair, start,
                  fmt::format("{:.40} is no legal real; read as {:.40}", spelled, legal), "misspelt reals",
                  "a real has a digit, then a point, and an upper-case E");
  }
  builder_.real_text(spelled);
}

void RecordParser::enumeration() {
  const std::size_t start = lexer_.offset();
  lexer_.advance();
  if (is_digit(lexer_.peek())) {
    lexer_.seek(start);
    return number();
  }
  const std::string item = lexer_.take_name();
  if (item.empty()) lexer_.fail_expecting("an enumeration item after '.'");
  if (lexer_.peek() != '.') lexer_.fail_expecting(fmt::format("'.' after .{}", item));
  lexer_.advance();
  builder_.enumeration(item);
}

void RecordParser::binary() {
  const std::size_t start = lexer_.offset();
  lexer_.advance();
  const std::string digits = lexer_.take_while(is_name_character);
  if (lexer_.peek() == 0) lexer_.fail_expecting("the rest of a binary");
  if (lexer_.peek() != '"' || !is_binary(digits)) {
    Lexer::fail(start, "expected a binary, such as \"0FF\"", "a string stands between apostrophes");
  }
  lexer_.advance();
  if (digits != to_upper(digits)) {
    lexer_.report(Effect::repair, start, "a binary has hexadecimal digits in lower case",
                  "binaries in lower case");
  }
  builder_.binary(digits);
}

void RecordParser::occurrence_name() {
  const char sign = lexer_.peek();
  lexer_.advance();
  if (is_letter(lexer_.peek()) || lexer_.peek() == '_') {
    builder_.external(sign + lexer_.take_name());
  } else if (sign == '@') {
    builder_.external('@' + std::to_string(instance_number()));
  } else {
    builder_.reference(instance_number());
  }
}

Id RecordParser::instance_number() {
  const std::size_t start = lexer_.offset();
  const std::string digits = lexer_.take_while(is_digit);
  if (digits.empty()) {
    if (lexer_.peek() == 0) lexer_.fail_expecting("an instance number");
    Lexer::fail(start, "expected the digits of an instance number");
  }
  Id id = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), id).ec != std::errc() ||
      id > limits::instance_number) {
    Lexer::fail(start, fmt::format("an instance number is above the limit of {}", limits::instance_number));
  }
  return id;
}

std::string RecordParser::keyword(std::string_view expected) {
  const bool is_user_defined = lexer_.accept('!');
  if (!is_letter(lexer_.peek()) && lexer_.peek() != '_') lexer_.fail_expecting(expected);
  return (is_user_defined ? "!" : "") + lexer_.take_name();
}

std::string RecordParser::uri() {
  lexer_.expect('<', "a name or an address between < and >");
  std::string text = lexer_.take_while([](char c) { return c != '>' && c != '<' && c != '\t'; });
  if (lexer_.peek() != '>') lexer_.fail_expecting("'>'");
  lexer_.advance();
  return text;
}

}  // namespace step::part21
