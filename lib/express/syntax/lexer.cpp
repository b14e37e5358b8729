#include "express/syntax/lexer.hpp"

#include <fmt/core.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include <algorithm>
#include <array>
#include <bit>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/names.hpp"

namespace step::express {
namespace {

// From Token::semicolon on.
constexpr std::string_view spellings[] = {";",
                                          ":",
                                          ",",
                                          ".",
                                          "\\",
                                          "?",
                                          "(",
                                          ")",
                                          "[",
                                          "]",
                                          "{",
                                          "}",
                                          "+",
                                          "-",
                                          "*",
                                          "/",
                                          "**",
                                          "|",
                                          "||",
                                          ":=",
                                          "<*",
                                          "=",
                                          "<>",
                                          "<",
                                          ">",
                                          "<=",
                                          ">=",
                                          ":=:",
                                          ":<>:",
                                          "ABSTRACT",
                                          "AGGREGATE",
                                          "ALIAS",
                                          "AND",
                                          "ANDOR",
                                          "ARRAY",
                                          "AS",
                                          "BAG",
                                          "BEGIN",
                                          "BINARY",
                                          "BOOLEAN",
                                          "BY",
                                          "CASE",
                                          "CONSTANT",
                                          "DERIVE",
                                          "DIV",
                                          "ELSE",
                                          "END",
                                          "END_ALIAS",
                                          "END_CASE",
                                          "END_CONSTANT",
                                          "END_ENTITY",
                                          "END_FUNCTION",
                                          "END_IF",
                                          "END_LOCAL",
                                          "END_PROCEDURE",
                                          "END_REPEAT",
                                          "END_RULE",
                                          "END_SCHEMA",
                                          "END_SUBTYPE_CONSTRAINT",
                                          "END_TYPE",
                                          "ENTITY",
                                          "ENUMERATION",
                                          "ESCAPE",
                                          "FALSE",
                                          "FIXED",
                                          "FOR",
                                          "FROM",
                                          "FUNCTION",
                                          "GENERIC",
                                          "IF",
                                          "IN",
                                          "INTEGER",
                                          "INVERSE",
                                          "LIKE",
                                          "LIST",
                                          "LOCAL",
                                          "LOGICAL",
                                          "MOD",
                                          "NOT",
                                          "NUMBER",
                                          "OF",
                                          "ONEOF",
                                          "OPTIONAL",
                                          "OR",
                                          "OTHERWISE",
                                          "PROCEDURE",
                                          "QUERY",
                                          "REAL",
                                          "REFERENCE",
                                          "REPEAT",
                                          "RETURN",
                                          "RULE",
                                          "SCHEMA",
                                          "SELECT",
                                          "SELF",
                                          "SET",
                                          "SKIP",
                                          "STRING",
                                          "SUBTYPE",
                                          "SUPERTYPE",
                                          "THEN",
                                          "TO",
                                          "TRUE",
                                          "TYPE",
                                          "UNIQUE",
                                          "UNKNOWN",
                                          "UNTIL",
                                          "USE",
                                          "VAR",
                                          "WHERE",
                                          "WHILE",
                                          "XOR",
                                          "BASED_ON",
                                          "EXTENSIBLE",
                                          "GENERIC_ENTITY",
                                          "RENAMED",
                                          "SUBTYPE_CONSTRAINT",
                                          "TOTAL_OVER",
                                          "WITH"};

constexpr int number_of(Token token) { return static_cast<int>(token); }
static_assert(std::size(spellings) == number_of(Token::WITH) - number_of(Token::semicolon) + 1);

constexpr std::string_view spelling(Token token) {
  return spellings[number_of(token) - number_of(Token::semicolon)];
}

constexpr std::size_t keyword_buckets = 1024;

constexpr std::size_t keyword_bucket(std::string_view word) {
  return ((word.front() & 31) * 67 + (word.back() & 31) * 13 + (word[word.size() / 2] & 31) * 151 +
          word.size() * 29) %
         keyword_buckets;
}

constexpr auto keyword_table = [] {
  std::array<Token, keyword_buckets> table{};
  for (int i = number_of(Token::ABSTRACT); i <= number_of(Token::WITH); ++i) {
    std::size_t at = keyword_bucket(spelling(static_cast<Token>(i)));
    while (table[at] != Token::end_of_text) at = (at + 1) % keyword_buckets;
    table[at] = static_cast<Token>(i);
  }
  return table;
}();

// Names are long and vary in length, so a loop over their bytes would mispredict once for each.
const char* end_of_name(const char* at, const char* end) {
#ifdef __SSE2__
  for (; end - at >= 16; at += 16) {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(at));
    const auto within = [](__m128i values, char low, char high) {
      return _mm_and_si128(_mm_cmpgt_epi8(values, _mm_set1_epi8(static_cast<char>(low - 1))),
                           _mm_cmplt_epi8(values, _mm_set1_epi8(static_cast<char>(high + 1))));
    };
    const __m128i letters = within(_mm_or_si128(bytes, _mm_set1_epi8(0x20)), 'a', 'z');
    const __m128i others = _mm_or_si128(within(bytes, '0', '9'), within(bytes, '_', '_'));
    const int length =
        std::countr_one(static_cast<unsigned>(_mm_movemask_epi8(_mm_or_si128(letters, others))));
    if (length < 16) return at + length;
  }
#endif
  while (at != end && is_name_character(*at)) ++at;
  return at;
}

Token word_token(std::string_view word) {
  for (std::size_t at = keyword_bucket(word); keyword_table[at] != Token::end_of_text;
       at = (at + 1) % keyword_buckets)
    if (same_name(spelling(keyword_table[at]), word)) return keyword_table[at];
  return Token::name;
}

}  // namespace

Diagnostic diagnose(const Unit& unit, std::string_view where, std::string message, std::string hint) {
  return step::diagnose(unit.file, unit.file_text, where.data() - unit.file_text.data(), std::move(message),
                        std::move(hint));
}

Lexer::Nesting::Nesting(Lexer& lexer) : lexer_(lexer) {
  if (lexer.depth_ == deepest_nesting)
    lexer.fail(lexer.text_, fmt::format("nested more than {} levels deep", deepest_nesting));
  ++lexer.depth_;
}

Lexer::Lexer(const Unit& unit, std::string_view text)
    : unit_(&unit), at_(text.data()), end_(text.data() + text.size()), taken_end_(at_) {
  scan();
}

bool Lexer::at_boundary() const {
  using enum Token;
  switch (token_) {
    case end_of_text:
    case SCHEMA:
    case END_SCHEMA:
    case ENTITY:
    case END_ENTITY:
    case TYPE:
    case END_TYPE:
    case FUNCTION:
    case END_FUNCTION:
    case PROCEDURE:
    case END_PROCEDURE:
    case RULE:
    case END_RULE:
    case CONSTANT:
    case END_CONSTANT:
    case END_SUBTYPE_CONSTRAINT:
    case END_LOCAL:
    case DERIVE:
    case INVERSE:
    case UNIQUE:
    case WHERE: return true;
    default: return false;
  }
}

Token Lexer::peek() const {
  Lexer copy = *this;
  copy.scan();
  return copy.token_;
}

std::string_view Lexer::since(std::string_view first) const {
  return {first.data(), std::max(first.data(), taken_end_)};
}

std::string_view Lexer::take() {
  const std::string_view taken = text_;
  taken_end_ = at_;
  scan();
  return taken;
}

std::string_view Lexer::expect_name(std::string_view what) {
  if (!at_name()) fail_expecting(what);
  return take();
}

std::string_view Lexer::skip_to(Token stop) {
  using enum Token;
  const std::string_view first = text_;
  if (at(stop)) fail_expecting("an expression");
  for (int open_count = 0; open_count > 0 || !at(stop); take()) {
    // The caller of an unbalanced expression gets its exact fault when the expression is compiled.
    if (at(semicolon) && stop == semicolon) break;
    if (at(semicolon) || at(invalid) || at_boundary()) fail_expecting(stop);
    if (at(open) || at(open_bracket) || at(open_brace)) ++open_count;
    if (at(close) || at(close_bracket) || at(close_brace)) --open_count;
  }
  return since(first);
}

void Lexer::fail(std::string_view where, std::string message, std::string hint) const {
  throw Error(diagnose(*unit_, where, std::move(message), std::move(hint)));
}

void Lexer::fail_expecting(std::string_view what) const {
  constexpr std::size_t longest_shown = 40;
  if (at(Token::invalid) && text_.starts_with("(*")) fail(text_, "this comment is never closed");
  if (at(Token::invalid) && text_.starts_with('\'')) fail(text_, "this string is never closed");
  const std::string_view rest(text_.data(), unit_->file_text.data() + unit_->file_text.size());
  if (rest.empty()) fail(text_, fmt::format("expected {}, but the file ends", what));
  // A piece of source ends where the token after it starts.
  const std::string_view found = at(Token::end_of_text) ? Lexer(*unit_, rest).text() : text_;
  const bool reserved = token_ >= Token::ABSTRACT && what.ends_with("name") && !at_boundary();
  fail(found, fmt::format("expected {}, found '{}'", what, printable(found.substr(0, longest_shown))),
       reserved ? fmt::format("{} is a reserved word", spelling(token_)) : "");
}

void Lexer::fail_expecting(Token token) const {
  if (token == Token::end_of_text) fail_expecting("an operator or the end of the expression");
  if (token >= Token::ABSTRACT) fail_expecting(spelling(token));
  fail_expecting(fmt::format("'{}'", spelling(token)));
}

void Lexer::scan() {
  skip_blanks();
  const char* start = at_;
  if (at_ == end_) {
    token_ = Token::end_of_text;
  } else if (is_letter(*at_)) {
    at_ = end_of_name(at_, end_);
    token_ = word_token({start, at_});
  } else if (is_digit(*at_)) {
    token_ = scan_number();
  } else if (*at_ == '\'' || *at_ == '"') {
    token_ = scan_string();
  } else {
    token_ = scan_symbol();
  }
  text_ = {start, at_};
}

void Lexer::skip_blanks() {
  constexpr char dos_end_of_file = '\x1A';
  while (at_ != end_) {
    const char c = *at_;
    if (is_space(c) || c == dos_end_of_file) {
      ++at_;
    } else if (c == '-' && ahead(1) == '-') {
      const std::string_view rest(at_, end_);
      const std::string_view line = rest.substr(0, rest.find('\n'));
      at_ += std::min(line.size(), line.find('\r'));
    } else if (c == '\xC2' && ahead(1) == '\xA0') {  // a no-break space, as in text copied from a web page
      at_ += 2;
    } else if (c != '(' || ahead(1) != '*' || !skip_comment()) {
      return;
    }
  }
}

bool Lexer::skip_comment() {
  const std::string_view rest(at_, end_);
  std::size_t open_count = 1;
  for (std::size_t from = 2, star = 0; (star = rest.find('*', from)) != std::string_view::npos;) {
    if (star > from && rest[star - 1] == '(') {
      ++open_count;
    } else if (ahead(star + 1) == ')' && --open_count == 0) {
      at_ += star + 2;
      return true;
    }
    from = star + 1;
  }
  return false;
}

Token Lexer::scan_number() {
  const auto skip_digits = [&] {
    while (is_digit(ahead(0))) ++at_;
  };
  skip_digits();
  if (ahead(0) != '.') return Token::integer;
  ++at_;
  skip_digits();
  const std::size_t sign = ahead(1) == '+' || ahead(1) == '-' ? 1 : 0;
  if (to_upper(ahead(0)) == 'E' && is_digit(ahead(1 + sign))) {
    at_ += 1 + sign;
    skip_digits();
  }
  return Token::real;
}

Token Lexer::scan_string() {
  const char quote = *at_;
  do {
    at_ = std::find(at_ + 1, end_, quote);
    if (at_ == end_) return Token::invalid;
    ++at_;
  } while (quote == '\'' && ahead(0) == quote);
  return quote == '"' ? Token::encoded_string : Token::string;
}

Token Lexer::scan_symbol() {
  using enum Token;
  const auto longer = [&](std::string_view tail) {
    if (!std::string_view(at_, end_).starts_with(tail)) return false;
    at_ += tail.size();
    return true;
  };
  switch (*at_++) {
    case ';': return semicolon;
    case ',': return comma;
    case '.': return dot;
    case '\\': return backslash;
    case '?': return question_mark;
    case ')': return close;
    case '[': return open_bracket;
    case ']': return close_bracket;
    case '{': return open_brace;
    case '}': return close_brace;
    case '+': return plus;
    case '-': return minus;
    case '/': return slash;
    case '=': return equal;
    case '*': return longer("*") ? power : times;
    case '|': return longer("|") ? double_bar : bar;
    case '>': return longer("=") ? greater_equal : greater;
    case ':':
      if (longer("=")) return longer(":") ? same : assign;
      return longer("<>:") ? not_same : colon;
    case '<':
      if (longer("*")) return drawn_from;
      if (longer(">")) return not_equal;
      return longer("=") ? less_equal : less;
    case '(':
      if (ahead(0) != '*') return open;
      at_ = end_;  // skip_blanks() found no end to this comment
      return invalid;
    case '%':
      if (ahead(0) != '0' && ahead(0) != '1') return invalid;
      while (ahead(0) == '0' || ahead(0) == '1') ++at_;
      return binary;
    default:
      while (is_utf8_continuation(ahead(0))) ++at_;
      return invalid;
  }
}

}  // namespace step::express
