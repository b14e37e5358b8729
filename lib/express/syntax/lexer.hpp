#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.hpp"
#include "express/schema.hpp"

namespace step::express {

// Reserved words are in capitals, as in EXPRESS, which also keeps them clear of the keywords of C++.
enum class Token : std::uint8_t {
  end_of_text,
  invalid,
  name,
  integer,
  real,
  string,
  encoded_string,
  binary,
  semicolon,
  colon,
  comma,
  dot,
  backslash,
  question_mark,
  open,
  close,
  open_bracket,
  close_bracket,
  open_brace,
  close_brace,
  plus,
  minus,
  times,
  slash,
  power,
  bar,
  double_bar,
  assign,
  drawn_from,
  equal,
  not_equal,
  less,
  greater,
  less_equal,
  greater_equal,
  same,
  not_same,
  ABSTRACT,
  AGGREGATE,
  ALIAS,
  AND,
  ANDOR,
  ARRAY,
  AS,
  BAG,
  BEGIN,
  BINARY,
  BOOLEAN,
  BY,
  CASE,
  CONSTANT,
  DERIVE,
  DIV,
  ELSE,
  END,
  END_ALIAS,
  END_CASE,
  END_CONSTANT,
  END_ENTITY,
  END_FUNCTION,
  END_IF,
  END_LOCAL,
  END_PROCEDURE,
  END_REPEAT,
  END_RULE,
  END_SCHEMA,
  END_SUBTYPE_CONSTRAINT,
  END_TYPE,
  ENTITY,
  ENUMERATION,
  ESCAPE,
  FALSE,
  FIXED,
  FOR,
  FROM,
  FUNCTION,
  GENERIC,
  IF,
  IN,
  INTEGER,
  INVERSE,
  LIKE,
  LIST,
  LOCAL,
  LOGICAL,
  MOD,
  NOT,
  NUMBER,
  OF,
  ONEOF,
  OPTIONAL,
  OR,
  OTHERWISE,
  PROCEDURE,
  QUERY,
  REAL,
  REFERENCE,
  REPEAT,
  RETURN,
  RULE,
  SCHEMA,
  SELECT,
  SELF,
  SET,
  SKIP,
  STRING,
  SUBTYPE,
  SUPERTYPE,
  THEN,
  TO,
  TRUE,
  TYPE,
  UNIQUE,
  UNKNOWN,
  UNTIL,
  USE,
  VAR,
  WHERE,
  WHILE,
  XOR,
  // The second edition reserved these, so older schemas may use them as names.
  BASED_ON,
  EXTENSIBLE,
  GENERIC_ENTITY,
  RENAMED,
  SUBTYPE_CONSTRAINT,
  TOTAL_OVER,
  WITH,
};

// The tokens of a piece of a unit's source, read one at a time. Syntax errors are thrown as Error.
class Lexer {
 public:
  static constexpr int deepest_nesting = 200;

  // Counts one level of a recursive rule of the grammar while it lives.
  class Nesting {
   public:
    explicit Nesting(Lexer& lexer);
    ~Nesting() { --lexer_.depth_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

   private:
    Lexer& lexer_;
  };

  Lexer(const Unit& unit, std::string_view text);

  [[nodiscard]] Token token() const { return token_; }
  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] bool at(Token token) const { return token_ == token; }
  [[nodiscard]] bool at_name() const { return token_ == Token::name || token_ >= Token::BASED_ON; }
  // At a word that opens or closes a declaration or one of its clauses, or at the end.
  [[nodiscard]] bool at_boundary() const;
  [[nodiscard]] Token peek() const;
  // The source from the start of `first` to the end of the last token taken.
  [[nodiscard]] std::string_view since(std::string_view first) const;

  std::string_view take();
  bool accept(Token token) {
    if (token_ != token) return false;
    take();
    return true;
  }
  void expect(Token token) {
    if (!accept(token)) fail_expecting(token);
  }
  std::string_view expect_name(std::string_view what = "a name");
  // Passes over an expression unread, up to a `stop` outside brackets, which is not taken.
  std::string_view skip_to(Token stop);

  [[noreturn]] void fail(std::string_view where, std::string message, std::string hint = {}) const;
  [[noreturn]] void fail_expecting(std::string_view what) const;
  [[noreturn]] void fail_expecting(Token token) const;

 private:
  void scan();
  void skip_blanks();
  bool skip_comment();
  Token scan_number();
  Token scan_string();
  Token scan_symbol();
  [[nodiscard]] char ahead(std::size_t distance) const {
    return distance < static_cast<std::size_t>(end_ - at_) ? at_[distance] : '\0';
  }

  const Unit* unit_;
  const char* at_;
  const char* end_;
  const char* taken_end_;
  Token token_ = Token::end_of_text;
  std::string_view text_;
  int depth_ = 0;
};

// A diagnostic for `where`, which is a view into the unit's source.
Diagnostic diagnose(const Unit& unit, std::string_view where, std::string message, std::string hint = {});

}  // namespace step::express
