#include "part21/lexer.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "model/escapes.hpp"

namespace step::part21 {
namespace {

bool is_control(char c) { return static_cast<unsigned char>(c) < ' ' || c == '\x7F'; }

// An apostrophe after \S\ is a character and not the end, if that \S\ is an escape and not the tail of
// others. `checked` is how far the escapes of `spelled` have been told apart.
bool awaits_shifted_character(std::string_view spelled, std::size_t& checked) {
  if (!spelled.ends_with("\\S\\")) return false;
  const std::size_t candidate = spelled.size() - 3;
  while (checked < candidate) checked += std::max<std::size_t>(1, escape_length(spelled.substr(checked)));
  return checked == candidate;
}

}  // namespace

std::size_t find_comment_end(std::string_view text, std::size_t from) {
  for (std::size_t star = text.find('*', from); star != std::string_view::npos;
       star = text.find('*', star + 1)) {
    const std::size_t next = text.find_first_not_of("\r\n", star + 1);
    if (next != std::string_view::npos && text[next] == '/') return next + 1;
  }
  return std::string_view::npos;
}

// The standard ignores tabs inside tokens too, but 1<tab>2 is hardly meant as 12, so a tab separates.
void Lexer::skip_ignored() {
  bool reported = false;
  for (; offset_ < text_.size() && is_control(text_[offset_]) && text_[offset_] != '\t'; ++offset_) {
    if (is_space(text_[offset_]) || std::exchange(reported, true)) continue;
    // Zeros in the middle of a file can be a hole in a download.
    report(Fault::Effect::advice, offset_,
           fmt::format("control character {} is ignored", printable(text_.substr(offset_, 1))),
           "control characters");
  }
}

char Lexer::peek_further() {
  skip_ignored();
  if (offset_ < text_.size()) return text_[offset_];
  if (!is_last_) throw Incomplete();
  return 0;
}

bool Lexer::skip_comment() {
  const std::size_t start = offset_;
  advance();
  if (peek() != '*') {
    offset_ = start;
    return false;
  }
  const std::size_t content = offset_ + 1;
  offset_ = find_comment_end(text_, content);
  if (offset_ == std::string_view::npos) {
    offset_ = start;
    if (!is_last_) throw Incomplete();
    fail(start, "the file ends inside a comment");
  }
  if (comments_) {
    const std::string_view comment = text_.substr(content, text_.rfind('*', offset_ - 1) - content);
    if (const std::size_t stray = find_invalid_utf8(comment); stray != std::string_view::npos) {
      report(Fault::Effect::repair, content + stray,
             "a comment has bytes that are not UTF-8; read as Latin-1", "bytes that are not UTF-8",
             "name the file's code page with --encoding");
    }
    std::erase(comments_->emplace_back(comment), '\r');
  }
  return true;
}

bool Lexer::at_end_of_text() {
  for (;;) {
    while (offset_ < text_.size() && is_space(text_[offset_])) ++offset_;
    if (offset_ == text_.size()) return true;
    if (is_control(text_[offset_])) {
      skip_ignored();
    } else if (text_[offset_] != '/' || !skip_comment()) {
      return false;
    }
  }
}

char Lexer::peek_token() {
  at_end_of_text();
  return peek();
}

bool Lexer::accept(char c) {
  if (peek_token() != c) return false;
  advance();
  return true;
}

void Lexer::expect(char c, std::string_view expected) {
  if (!accept(c)) fail_expecting(expected);
}

void Lexer::check_length(const std::string& token) const {
  if (token.size() <= limits::token_bytes) return;
  fail(offset_, fmt::format("a token is longer than the limit of {} MiB", limits::token_bytes >> 20));
}

std::string Lexer::take_while(bool (*belongs)(char)) {
  std::string token;
  for (char c = peek(); c != 0 && belongs(c); c = peek()) {
    check_length(token += c);
    advance();
  }
  return token;
}

std::string Lexer::take_name() {
  const std::size_t start = offset_;
  const std::string name = take_while(is_name_character);
  if (name.size() >= limits::keyword_bytes) {
    fail(start, fmt::format("a name is longer than the limit of {} characters", limits::keyword_bytes));
  }
  std::string upper = to_upper(name);
  if (upper != name) {
    report(Fault::Effect::repair, start, fmt::format("{} is not in upper case; read as {}", name, upper),
           "names in lower case");
  }
  return upper;
}

std::string Lexer::take_string() {
  const std::size_t start = offset_;
  advance();
  std::string spelled;
  std::size_t checked = 0;
  for (;;) {
    const char c = peek();
    if (c == 0) fail(start, "the file ends inside a string");
    advance();
    if (c == '\t') {
      report(Fault::Effect::advice, offset_ - 1, "a tab inside a string is ignored, as the standard says",
             "control characters", "a tab that belongs to the text is written \\X\\09");
    } else if (c != '\'' || awaits_shifted_character(spelled, checked)) {
      spelled += c;
    } else if (peek() == '\'') {
      advance();
      spelled += "''";
    } else {
      return spelled;
    }
    check_length(spelled);
  }
}

void Lexer::report(Fault::Effect effect, std::size_t offset, std::string message, std::string kind,
                   std::string hint) {
  // One statement can have any number of these, and they are all held until it is complete.
  constexpr std::size_t most_held = 100'000;
  if (faults_.size() >= most_held && effect != Fault::Effect::skipped) return;
  faults_.push_back({effect, offset, std::move(message), std::move(hint), std::move(kind)});
}

void Lexer::fail(std::size_t offset, std::string message, std::string hint) {
  throw SyntaxError{{Fault::Effect::fatal, offset, std::move(message), std::move(hint)}};
}

void Lexer::fail_expecting(std::string_view expected, std::string hint) {
  if (peek_token() == 0) {
    fail(text_.find_last_not_of(" \t\r\n") + 1, fmt::format("the file ends too early: expected {}", expected),
         "it may be cut short; step-cat --salvage keeps the instances that are whole");
  }
  fail(offset_, fmt::format("expected {}", expected), std::move(hint));
}

}  // namespace step::part21
