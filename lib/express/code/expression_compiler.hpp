#pragma once

#include "express/code/program.hpp"
#include "express/syntax/lexer.hpp"

namespace step::express {

// The names that a routine declares, innermost last.
struct Scope {
  struct Name {
    std::string_view name;
    Target target;
    std::uint32_t slot = 0;
    const Expression* alias = nullptr;
    Routine* routine = nullptr;
  };

  std::uint32_t add_variable(std::string_view name, Target target) {
    names.push_back({name, target, routine.frame_size});
    return routine.frame_size++;
  }

  Routine& routine;
  const Scope* outer = nullptr;
  const Declaration* owner = nullptr;  // the entity or type that SELF belongs to
  std::vector<Name> names;
};

// Turns the expressions that a lexer yields into trees. Throws Error for bad syntax.
class ExpressionCompiler {
 public:
  ExpressionCompiler(Program& program, const SchemaUnit& unit, SchemaLexer& lexer, Scope& scope)
      : program_(program), unit_(unit), lexer_(lexer), scope_(scope) {}

  const Expression* expression();
  const Expression* primary();
  const Expression* procedure_call();
  // The innermost declaration of `name`, and how many routines further out it is.
  [[nodiscard]] std::pair<const Scope::Name*, std::uint32_t> find_local(std::string_view name) const;
  Expression& make(Op op, std::string_view first, std::vector<const Expression*> operands = {});

 private:
  // expressions.cpp
  const Expression* binary(int level);
  const Expression* operation(Op op, std::string_view first, const Expression* left, const Expression* right);
  const Expression* simple_factor();
  const Expression* initializer();
  const Expression* interval();
  const Expression* query();
  const Expression* literal();
  const Expression* literal(std::string_view first, Datum value);
  [[nodiscard]] Datum string_value(std::string text, bool is_type_name) const;
  const Expression* as_type_names(const Expression* operand);

  // references.cpp
  const Expression* qualified(std::string_view first, const Expression* base);
  const Expression* attribute(std::string_view first, const Expression* base, std::string_view name);
  const Expression* self(std::string_view where);
  const Expression* named();
  const Expression* local(std::string_view name, bool is_statement);
  const Expression* declared(std::string_view name, const Declaration& declaration);
  const Expression* enumeration_item(std::string_view first, const DefinedType& type, std::string_view item);
  const Expression* built_in(std::string_view name, bool is_statement);
  const Expression* call(std::string_view name, Routine& routine, bool is_statement);
  std::vector<const Expression*> arguments();
  const Expression* unknown(std::string_view what, std::string_view name);
  const Expression* fault(std::string_view where, std::string message, std::string hint = {});

  Program& program_;
  const SchemaUnit& unit_;
  SchemaLexer& lexer_;
  Scope& scope_;
};

}  // namespace step::express
