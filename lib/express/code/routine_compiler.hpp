#pragma once

#include "express/code/expression_compiler.hpp"

namespace step::express {

// Compiles the head and the statements of a function, a procedure or a global rule.
class RoutineCompiler {
 public:
  // Both leave a syntax error in the routine's `fault`.
  static void compile_algorithm(Program& program, Routine& routine);
  static void compile_expressions(Program& program, Routine& routine, const Declaration& owner,
                                  std::string_view text, bool is_list);

 private:
  RoutineCompiler(Program& program, const SchemaUnit& unit, const SchemaLexer& lexer, Routine& routine,
                  const Scope* outer);
  static void record(Program& program, Routine& routine, const Error& error);

  // routines.cpp
  void algorithm();
  void parameters();
  void rule_entities();
  void nested_declarations();
  void skip_declaration();
  void variables(Lexeme closing);
  void where_clause();
  std::vector<std::string_view> names();
  Target type();
  const Expression* bound(const Bound& bound);

  // statements.cpp
  Statement block(Lexeme closing, Lexeme other_closing);
  Statement statement();
  Statement assignment();
  Statement alias();
  Statement choice();
  Statement case_statement();
  Statement repeat();
  Statement leave();
  void close(Lexeme closing);

  Program& program_;
  const SchemaUnit& unit_;
  SchemaLexer lexer_;
  Routine& routine_;
  Scope scope_;
  ExpressionCompiler expressions_;
  std::vector<std::pair<Routine*, SchemaLexer>> nested_;
  int open_loops_ = 0;
};

}  // namespace step::express
