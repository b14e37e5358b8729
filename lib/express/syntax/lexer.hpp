#pragma once

#include <string>
#include <string_view>

#include "base/diagnostic.hpp"
#include "express/schema.hpp"
#include "express/syntax/token.hpp"

namespace step::express {

// The tokens of a piece of a unit's source, read one at a time. Syntax errors are thrown as Error.
class SchemaLexer {
 public:
  static constexpr int deepest_nesting = 200;

  // Counts one level of a recursive rule of the grammar while it lives.
  class Nesting {
   public:
    explicit Nesting(SchemaLexer& lexer);
    ~Nesting() { --lexer_.depth_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

   private:
    SchemaLexer& lexer_;
  };

  SchemaLexer(const SchemaUnit& unit, std::string_view text);

  [[nodiscard]] Lexeme token() const { return token_; }
  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] bool at(Lexeme token) const { return token_ == token; }
  [[nodiscard]] bool at_name() const { return token_ == Lexeme::name || token_ >= Lexeme::BASED_ON; }
  // At a word that opens or closes a declaration or one of its clauses, or at the end.
  [[nodiscard]] bool at_boundary() const;
  [[nodiscard]] Lexeme peek() const;
  // The source from the start of `first` to the end of the last token taken.
  [[nodiscard]] std::string_view since(std::string_view first) const;

  std::string_view take();
  bool accept(Lexeme token) {
    if (token_ != token) return false;
    take();
    return true;
  }
  void expect(Lexeme token) {
    if (!accept(token)) fail_expecting(token);
  }
  std::string_view expect_name(std::string_view what = "a name");
  // Passes over an expression unread, up to a `stop` outside brackets, which is not taken.
  std::string_view skip_to(Lexeme stop);

  [[noreturn]] void fail(std::string_view where, std::string message, std::string hint = {}) const;
  [[noreturn]] void fail_expecting(std::string_view what) const;
  [[noreturn]] void fail_expecting(Lexeme token) const;

 private:
  void scan();
  void skip_blanks();
  bool skip_comment();
  Lexeme scan_number();
  Lexeme scan_string();
  Lexeme scan_symbol();
  [[nodiscard]] char ahead(std::size_t distance) const {
    return distance < static_cast<std::size_t>(end_ - at_) ? at_[distance] : '\0';
  }

  const SchemaUnit* unit_;
  const char* at_;
  const char* end_;
  const char* taken_end_;
  Lexeme token_ = Lexeme::end_of_text;
  std::string_view text_;
  int depth_ = 0;
};

// A diagnostic for `where`, which is a view into the unit's source.
Diagnostic diagnose(const SchemaUnit& unit, std::string_view where, std::string message,
                    std::string hint = {});

}  // namespace step::express
