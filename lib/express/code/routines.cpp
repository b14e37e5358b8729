#include <fmt/format.h>

#include "express/code/routine_compiler.hpp"
#include "express/code/type_test.hpp"
#include "express/code/visited_set.hpp"
#include "express/resolve/resolve.hpp"
#include "express/syntax/types.hpp"

namespace step::express {

RoutineCompiler::RoutineCompiler(Program& program, const SchemaUnit& unit, const SchemaLexer& lexer,
                                 Routine& routine, const Scope* outer)
    : program_(program),
      unit_(unit),
      lexer_(lexer),
      routine_(routine),
      scope_{routine, outer},
      expressions_(program, unit, lexer_, scope_) {
  routine.compiled = true;
}

void RoutineCompiler::record(Program& program, Routine& routine, const Error& error) {
  routine.fault = describe_fault(error.diagnostic());
  if (program.checking_) program.faults_.push_back(error.diagnostic());
}

void RoutineCompiler::compile_algorithm(Program& program, Routine& routine) {
  const SchemaUnit& unit = *routine.declaration->unit;
  try {
    RoutineCompiler(program, unit, SchemaLexer(unit, routine.declaration->text), routine, nullptr)
        .algorithm();
  } catch (const Error& error) {
    record(program, routine, error);
  }
}

void RoutineCompiler::compile_expressions(Program& program, Routine& routine, const Declaration& owner,
                                          std::string_view text, bool is_list) {
  RoutineCompiler compiler(program, *owner.unit, SchemaLexer(*owner.unit, text), routine, nullptr);
  compiler.scope_.owner = &owner;
  compiler.scope_.add_variable("SELF", {});
  try {
    do {
      routine.expressions.push_back(compiler.expressions_.expression());
    } while (is_list && compiler.lexer_.accept(Lexeme::comma));
    compiler.lexer_.expect(Lexeme::end_of_text);
  } catch (const Error& error) {
    record(program, routine, error);
  }
}

void RoutineCompiler::algorithm() {
  const Lexeme opening = lexer_.token();
  lexer_.take();
  lexer_.expect_name();
  routine_.is_procedure = opening == Lexeme::PROCEDURE;
  opening == Lexeme::RULE ? rule_entities() : parameters();
  if (opening == Lexeme::FUNCTION) {
    lexer_.expect(Lexeme::colon);
    routine_.result = type();
  }
  lexer_.expect(Lexeme::semicolon);
  nested_declarations();
  if (lexer_.accept(Lexeme::CONSTANT)) variables(Lexeme::END_CONSTANT);
  if (lexer_.accept(Lexeme::LOCAL)) variables(Lexeme::END_LOCAL);
  // Nested routines come before the variables that they may use.
  for (const auto& [routine, lexer] : nested_)
    RoutineCompiler(program_, unit_, lexer, *routine, &scope_).algorithm();

  const Lexeme closing = opening == Lexeme::RULE ? Lexeme::WHERE
                         : routine_.is_procedure ? Lexeme::END_PROCEDURE
                                                 : Lexeme::END_FUNCTION;
  routine_.body.push_back(block(closing, closing));
  lexer_.take();
  if (opening == Lexeme::RULE) where_clause();
  if (opening == Lexeme::FUNCTION && !routine_.parent && nested_.empty()) {
    find_visited_parameter(routine_);
    routine_.tests_type = is_type_test(routine_);
  }
}

std::vector<std::string_view> RoutineCompiler::names() {
  std::vector<std::string_view> result;
  do {
    result.push_back(lexer_.expect_name());
  } while (lexer_.accept(Lexeme::comma));
  return result;
}

void RoutineCompiler::parameters() {
  if (!lexer_.accept(Lexeme::open)) return;
  // A bound may name a later parameter, so the types are read again once all names are known.
  const SchemaLexer start = lexer_;
  do {
    lexer_.accept(Lexeme::VAR);
    for (const std::string_view name : names()) scope_.add_variable(name, {});
    lexer_.expect(Lexeme::colon);
    const Type* ignored = nullptr;
    parse_type(lexer_, program_.arena_, ignored, [](const Type*&, std::string_view) {});
  } while (lexer_.accept(Lexeme::semicolon));
  lexer_ = start;
  do {
    const bool by_reference = routine_.is_procedure && lexer_.accept(Lexeme::VAR);
    const std::size_t count = names().size();
    lexer_.expect(Lexeme::colon);
    const Target target = type();
    for (std::size_t i = 0; i < count; ++i) {
      scope_.names[routine_.parameters.size()].target = target;
      routine_.parameters.push_back({target, by_reference});
    }
  } while (lexer_.accept(Lexeme::semicolon));
  lexer_.expect(Lexeme::close);
}

void RoutineCompiler::rule_entities() {
  lexer_.expect(Lexeme::FOR);
  lexer_.expect(Lexeme::open);
  for (const std::string_view name : names()) {
    const Type* element = type_named_by(program_.dictionary().find(unit_, name), program_.arena_);
    scope_.add_variable(
        name,
        {&program_.arena_.make(Type{.kind = TypeKind::set, .element = element ? element : &generic_type()})});
  }
  lexer_.expect(Lexeme::close);
}

void RoutineCompiler::nested_declarations() {
  while (lexer_.at(Lexeme::FUNCTION) || lexer_.at(Lexeme::PROCEDURE) || lexer_.at(Lexeme::ENTITY) ||
         lexer_.at(Lexeme::TYPE) || lexer_.at(Lexeme::SUBTYPE_CONSTRAINT)) {
    if (lexer_.at(Lexeme::FUNCTION) || lexer_.at(Lexeme::PROCEDURE)) {
      SchemaLexer head = lexer_;
      head.take();
      Routine& routine =
          program_.routines_.emplace_back(Routine{.name = head.expect_name(), .parent = &routine_});
      scope_.names.push_back({.name = routine.name, .routine = &routine});
      nested_.emplace_back(&routine, lexer_);
    }
    skip_declaration();
  }
}

void RoutineCompiler::skip_declaration() {
  int open_count = 0;
  do {
    switch (lexer_.token()) {
      case Lexeme::FUNCTION:
      case Lexeme::PROCEDURE:
      case Lexeme::ENTITY:
      case Lexeme::TYPE:
      case Lexeme::SUBTYPE_CONSTRAINT: ++open_count; break;
      case Lexeme::END_FUNCTION:
      case Lexeme::END_PROCEDURE:
      case Lexeme::END_ENTITY:
      case Lexeme::END_TYPE:
      case Lexeme::END_SUBTYPE_CONSTRAINT: --open_count; break;
      case Lexeme::end_of_text: lexer_.fail_expecting("the end of a nested declaration");
      default: break;
    }
    lexer_.take();
  } while (open_count > 0);
  lexer_.expect(Lexeme::semicolon);
}

void RoutineCompiler::variables(Lexeme closing) {
  while (!lexer_.accept(closing)) {
    const std::vector<std::string_view> declared = names();
    lexer_.expect(Lexeme::colon);
    const Target target = type();
    const Expression* value = lexer_.accept(Lexeme::assign) ? expressions_.expression() : nullptr;
    lexer_.expect(Lexeme::semicolon);
    for (const std::string_view name : declared) {
      Expression& place = expressions_.make(Op::variable, name);
      place.slot = scope_.add_variable(name, target);
      // An array has all its places from the start.
      const bool is_array = target.type->base().kind == TypeKind::array;
      if (value || is_array)
        routine_.body.push_back(
            {.kind = Statement::Kind::assign, .operands = {&place, value}, .target = target});
    }
  }
  lexer_.expect(Lexeme::semicolon);
}

void RoutineCompiler::where_clause() {
  do {
    Rule rule;
    if (lexer_.at_name() && lexer_.peek() == Lexeme::colon) {
      rule.label = lexer_.take();
      lexer_.take();
    }
    const std::string_view first = lexer_.text();
    routine_.expressions.push_back(expressions_.expression());
    rule.text = lexer_.since(first);
    routine_.where.push_back(rule);
    lexer_.expect(Lexeme::semicolon);
  } while (!lexer_.accept(Lexeme::END_RULE));
}

Target RoutineCompiler::type() {
  Target target;
  parse_type(lexer_, program_.arena_, target.type, [&](const Type*& place, std::string_view name) {
    if (const Type* named = type_named_by(program_.dictionary().find(unit_, name), program_.arena_)) {
      place = named;
    } else if (program_.checking_) {
      program_.add_fault(unit_, name, fmt::format("unknown type '{}'", name),
                         program_.dictionary().suggest(unit_, name));
    }
  });
  if (target.type->kind == TypeKind::array) {
    target.low = bound(target.type->lower);
    target.high = bound(target.type->upper);
  }
  return target;
}

const Expression* RoutineCompiler::bound(const Bound& bound) {
  if (bound.text.empty()) return nullptr;
  SchemaLexer lexer(unit_, bound.text);
  const Expression* result = ExpressionCompiler(program_, unit_, lexer, scope_).expression();
  lexer.expect(Lexeme::end_of_text);
  return result;
}

}  // namespace step::express
