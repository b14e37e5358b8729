#include "express/syntax/lexer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/utf8.hpp"

namespace step::express {

Diagnostic diagnose(const SchemaUnit& unit, std::string_view where, std::string message, std::string hint) {
  return step::diagnose(unit.file, unit.file_text, where.data() - unit.file_text.data(), std::move(message),
                        std::move(hint));
}

SchemaLexer::Nesting::Nesting(SchemaLexer& lexer) : lexer_(lexer) {
  if (lexer.depth_ == deepest_nesting)
    lexer.fail(lexer.text_, fmt::format("nested more than {} levels deep", deepest_nesting));
  ++lexer.depth_;
}

SchemaLexer::SchemaLexer(const SchemaUnit& unit, std::string_view text)
    : unit_(&unit), at_(text.data()), end_(text.data() + text.size()), taken_end_(at_) {
  scan();
}

bool SchemaLexer::at_boundary() const {
  using enum Lexeme;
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

Lexeme SchemaLexer::peek() const {
  SchemaLexer copy = *this;
  copy.scan();
  return copy.token_;
}

std::string_view SchemaLexer::since(std::string_view first) const {
  return {first.data(), std::max(first.data(), taken_end_)};
}

std::string_view SchemaLexer::take() {
  const std::string_view taken = text_;
  taken_end_ = at_;
  scan();
  return taken;
}

std::string_view SchemaLexer::expect_name(std::string_view what) {
  if (!at_name()) fail_expecting(what);
  return take();
}

std::string_view SchemaLexer::skip_to(Lexeme stop) {
  using enum Lexeme;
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

void SchemaLexer::fail(std::string_view where, std::string message, std::string hint) const {
  throw Error(diagnose(*unit_, where, std::move(message), std::move(hint)));
}

void SchemaLexer::fail_expecting(std::string_view what) const {
  constexpr std::size_t longest_shown = 40;
  if (at(Lexeme::invalid) && text_.starts_with("(*")) fail(text_, "this comment is never closed");
  if (at(Lexeme::invalid) && text_.starts_with('\'')) fail(text_, "this string is never closed");
  const std::string_view rest(text_.data(), unit_->file_text.data() + unit_->file_text.size());
  if (rest.empty()) fail(text_, fmt::format("expected {}, but the file ends", what));
  // A piece of source ends where the token after it starts.
  const std::string_view found = at(Lexeme::end_of_text) ? SchemaLexer(*unit_, rest).text() : text_;
  const bool reserved = token_ >= Lexeme::ABSTRACT && what.ends_with("name") && !at_boundary();
  fail(found, fmt::format("expected {}, found '{}'", what, printable(found.substr(0, longest_shown))),
       reserved ? fmt::format("{} is a reserved word", spelling(token_)) : "");
}

void SchemaLexer::fail_expecting(Lexeme token) const {
  if (token == Lexeme::end_of_text) fail_expecting("an operator or the end of the expression");
  if (token >= Lexeme::ABSTRACT) fail_expecting(spelling(token));
  fail_expecting(fmt::format("'{}'", spelling(token)));
}

}  // namespace step::express
