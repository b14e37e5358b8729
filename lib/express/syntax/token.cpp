#include "express/syntax/token.hpp"

#include <array>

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

constexpr std::string_view spelling_of(Token token) {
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
    std::size_t at = keyword_bucket(spelling_of(static_cast<Token>(i)));
    while (table[at] != Token::end_of_text) at = (at + 1) % keyword_buckets;
    table[at] = static_cast<Token>(i);
  }
  return table;
}();

}  // namespace

std::string_view spelling(Token token) { return spelling_of(token); }

Token word_token(std::string_view word) {
  for (std::size_t at = keyword_bucket(word); keyword_table[at] != Token::end_of_text;
       at = (at + 1) % keyword_buckets)
    if (same_name(spelling(keyword_table[at]), word)) return keyword_table[at];
  return Token::name;
}

}  // namespace step::express
