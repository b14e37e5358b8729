#include <fmt/format.h>

#include "express/code/routine_compiler.hpp"
#include "express/code/visited_set.hpp"
#include "express/resolve/resolve.hpp"
#include "express/syntax/types.hpp"

namespace step::express {

RoutineCompiler::RoutineCompiler(Program& program, const Unit& unit, const Lexer& lexer, Routine& routine,
                                 const Scope* outer)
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
  const Unit& unit = *routine.declaration->unit;
  try {
    RoutineCompiler(program, unit, Lexer(unit, routine.declaration->text), routine, nullptr).algorithm();
  } catch (const Error& error) {
    record(program, routine, error);
  }
}

void RoutineCompiler::compile_expressions(Program& program, Routine& routine, const Declaration& owner,
                                          std::string_view text, bool is_list) {
  RoutineCompiler compiler(program, *owner.unit, Lexer(*owner.unit, text), routine, nullptr);
  compiler.scope_.owner = &owner;
  compiler.scope_.add_variable("SELF", {});
  try {
    do {
      routine.expressions.push_back(compiler.expressions_.expression());
    } while (is_list && compiler.lexer_.accept(Token::comma));
    compiler.lexer_.expect(Token::end_of_text);
  } catch (const Error& error) {
    record(program, routine, error);
  }
}

void RoutineCompiler::algorithm() {
  const Token opening = lexer_.token();
  lexer_.take();
  lexer_.expect_name();
  routine_.is_procedure = opening == Token::PROCEDURE;
  opening == Token::RULE ? rule_entities() : parameters();
  if (opening == Token::FUNCTION) {
    lexer_.expect(Token::colon);
    routine_.result = type();
  }
  lexer_.expect(Token::semicolon);
  nested_declarations();
  if (lexer_.accept(Token::CONSTANT)) variables(Token::END_CONSTANT);
  if (lexer_.accept(Token::LOCAL)) variables(Token::END_LOCAL);
  // Nested routines come before the variables that they may use.
  for (const auto& [routine, lexer] : nested_)
    RoutineCompiler(program_, unit_, lexer, *routine, &scope_).algorithm();

  const Token closing = opening == Token::RULE  ? Token::WHERE
                        : routine_.is_procedure ? Token::END_PROCEDURE
                                                : Token::END_FUNCTION;
  routine_.body.push_back(block(closing, closing));
  lexer_.take();
  if (opening == Token::RULE) where_clause();
  if (opening == Token::FUNCTION && !routine_.parent && nested_.empty()) find_visited_parameter(routine_);
}

std::vector<std::string_view> RoutineCompiler::names() {
  std::vector<std::string_view> result;
  do {
    result.push_back(lexer_.expect_name());
  } while (lexer_.accept(Token::comma));
  return result;
}

void RoutineCompiler::parameters() {
  if (!lexer_.accept(Token::open)) return;
  // A bound may name a later parameter, so the types are read again once all names are known.
  const Lexer start = lexer_;
  do {
    lexer_.accept(Token::VAR);
    for (const std::string_view name : names()) scope_.add_variable(name, {});
    lexer_.expect(Token::colon);
    const Type* ignored = nullptr;
    parse_type(lexer_, program_.arena_, ignored, [](const Type*&, std::string_view) {});
  } while (lexer_.accept(Token::semicolon));
  lexer_ = start;
  do {
    const bool by_reference = routine_.is_procedure && lexer_.accept(Token::VAR);
    const std::size_t count = names().size();
    lexer_.expect(Token::colon);
    const Target target = type();
    for (std::size_t i = 0; i < count; ++i) {
      scope_.names[routine_.parameters.size()].target = target;
      routine_.parameters.push_back({target, by_reference});
    }
  } while (lexer_.accept(Token::semicolon));
  lexer_.expect(Token::close);
}

void RoutineCompiler::rule_entities() {
  lexer_.expect(Token::FOR);
  lexer_.expect(Token::open);
  for (const std::string_view name : names()) {
    const Type* element = type_named_by(program_.dictionary().find(unit_, name), program_.arena_);
    scope_.add_variable(
        name,
        {&program_.arena_.make(Type{.kind = TypeKind::set, .element = element ? element : &generic_type()})});
  }
  lexer_.expect(Token::close);
}

void RoutineCompiler::nested_declarations() {
  while (lexer_.at(Token::FUNCTION) || lexer_.at(Token::PROCEDURE) || lexer_.at(Token::ENTITY) ||
         lexer_.at(Token::TYPE) || lexer_.at(Token::SUBTYPE_CONSTRAINT)) {
    if (lexer_.at(Token::FUNCTION) || lexer_.at(Token::PROCEDURE)) {
      Lexer head = lexer_;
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
      case Token::FUNCTION:
      case Token::PROCEDURE:
      case Token::ENTITY:
      case Token::TYPE:
      case Token::SUBTYPE_CONSTRAINT: ++open_count; break;
      case Token::END_FUNCTION:
      case Token::END_PROCEDURE:
      case Token::END_ENTITY:
      case Token::END_TYPE:
      case Token::END_SUBTYPE_CONSTRAINT: --open_count; break;
      case Token::end_of_text: lexer_.fail_expecting("the end of a nested declaration");
      default: break;
    }
    lexer_.take();
  } while (open_count > 0);
  lexer_.expect(Token::semicolon);
}

void RoutineCompiler::variables(Token closing) {
  while (!lexer_.accept(closing)) {
    const std::vector<std::string_view> declared = names();
    lexer_.expect(Token::colon);
    const Target target = type();
    const Expression* value = lexer_.accept(Token::assign) ? expressions_.expression() : nullptr;
    lexer_.expect(Token::semicolon);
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
  lexer_.expect(Token::semicolon);
}

void RoutineCompiler::where_clause() {
  do {
    Rule rule;
    if (lexer_.at_name() && lexer_.peek() == Token::colon) {
      rule.label = lexer_.take();
      lexer_.take();
    }
    const std::string_view first = lexer_.text();
    routine_.expressions.push_back(expressions_.expression());
    rule.text = lexer_.since(first);
    routine_.where.push_back(rule);
    lexer_.expect(Token::semicolon);
  } while (!lexer_.accept(Token::END_RULE));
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
  Lexer lexer(unit_, bound.text);
  const Expression* result = ExpressionCompiler(program_, unit_, lexer, scope_).expression();
  lexer.expect(Token::end_of_text);
  return result;
}

}  // namespace step::express
