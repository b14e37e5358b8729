#include "express/syntax/token.hpp"

#include <array>

#include "express/names.hpp"

namespace step::express {
namespace {

// From Lexeme::semicolon on.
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

constexpr int number_of(Lexeme token) { return static_cast<int>(token); }
static_assert(std::size(spellings) == number_of(Lexeme::WITH) - number_of(Lexeme::semicolon) + 1);

constexpr std::string_view spelling_of(Lexeme token) {
  return spellings[number_of(token) - number_of(Lexeme::semicolon)];
}

constexpr std::size_t keyword_buckets = 1024;

constexpr std::size_t keyword_bucket(std::string_view word) {
  return ((word.front() & 31) * 67 + (word.back() & 31) * 13 + (word[word.size() / 2] & 31) * 151 +
          word.size() * 29) %
         keyword_buckets;
}

constexpr auto keyword_table = [] {
  std::array<Lexeme, keyword_buckets> table{};
  for (int i = number_of(Lexeme::ABSTRACT); i <= number_of(Lexeme::WITH); ++i) {
    std::size_t at = keyword_bucket(spelling_of(static_cast<Lexeme>(i)));
    while (table[at] != Lexeme::end_of_text) at = (at + 1) % keyword_buckets;
    table[at] = static_cast<Lexeme>(i);
  }
  return table;
}();

}  // namespace

std::string_view spelling(Lexeme token) { return spelling_of(token); }

Lexeme word_token(std::string_view word) {
  for (std::size_t at = keyword_bucket(word); keyword_table[at] != Lexeme::end_of_text;
       at = (at + 1) % keyword_buckets)
    if (same_name(spelling(keyword_table[at]), word)) return keyword_table[at];
  return Lexeme::name;
}

}  // namespace step::express
