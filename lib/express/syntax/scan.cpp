#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include <algorithm>
#include <bit>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/syntax/lexer.hpp"

namespace step::express {
namespace {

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

}  // namespace

void SchemaLexer::scan() {
  skip_blanks();
  const char* start = at_;
  if (at_ == end_) {
    token_ = Lexeme::end_of_text;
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

void SchemaLexer::skip_blanks() {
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

bool SchemaLexer::skip_comment() {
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

Lexeme SchemaLexer::scan_number() {
  const auto skip_digits = [&] {
    while (is_digit(ahead(0))) ++at_;
  };
  skip_digits();
  if (ahead(0) != '.') return Lexeme::integer;
  ++at_;
  skip_digits();
  const std::size_t sign = ahead(1) == '+' || ahead(1) == '-' ? 1 : 0;
  if (to_upper(ahead(0)) == 'E' && is_digit(ahead(1 + sign))) {
    at_ += 1 + sign;
    skip_digits();
  }
  return Lexeme::real;
}

Lexeme SchemaLexer::scan_string() {
  const char quote = *at_;
  do {
    at_ = std::find(at_ + 1, end_, quote);
    if (at_ == end_) return Lexeme::invalid;
    ++at_;
  } while (quote == '\'' && ahead(0) == quote);
  return quote == '"' ? Lexeme::encoded_string : Lexeme::string;
}

Lexeme SchemaLexer::scan_symbol() {
  using enum Lexeme;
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
