#include <fmt/format.h>

#include "express/code/routine_compiler.hpp"

namespace step::express {
namespace {

// Collects where `expression` reads `variable`. False if it might do so repeatedly or out of sight.
bool collect_reads(const Expression& expression, const Expression& variable,
                   std::vector<const Expression*>& reads) {
  if (expression.op == Op::variable && expression.slot == variable.slot && expression.up == variable.up)
    reads.push_back(&expression);
  if (expression.op == Op::interval || (expression.op == Op::call && expression.routine->parent))
    return false;
  const std::size_t before = reads.size();
  for (const Expression* operand : expression.operands)
    if (!collect_reads(*operand, variable, reads)) return false;
  return expression.op != Op::query || reads.size() == before;
}

}  // namespace

Statement RoutineCompiler::block(Lexeme closing, Lexeme other_closing) {
  Statement result;
  while (!lexer_.at(closing) && !lexer_.at(other_closing)) {
    const bool ends_something = lexer_.token() >= Lexeme::END && lexer_.token() <= Lexeme::END_TYPE;
    if (ends_something || lexer_.at_boundary()) lexer_.fail_expecting(closing);
    result.body.push_back(statement());
  }
  return result;
}

void RoutineCompiler::close(Lexeme closing) {
  lexer_.expect(closing);
  lexer_.expect(Lexeme::semicolon);
}

Statement RoutineCompiler::statement() {
  const SchemaLexer::Nesting nesting(lexer_);
  switch (lexer_.token()) {
    case Lexeme::semicolon: lexer_.take(); return {};
    case Lexeme::ALIAS: return alias();
    case Lexeme::CASE: return case_statement();
    case Lexeme::IF: return choice();
    case Lexeme::REPEAT: return repeat();
    case Lexeme::RETURN: return leave();
    case Lexeme::BEGIN: {
      lexer_.take();
      Statement result = block(Lexeme::END, Lexeme::END);
      close(Lexeme::END);
      return result;
    }
    case Lexeme::ESCAPE:
    case Lexeme::SKIP: {
      if (open_loops_ == 0) lexer_.fail(lexer_.text(), "ESCAPE and SKIP belong inside a REPEAT");
      const auto kind = lexer_.at(Lexeme::SKIP) ? Statement::Kind::skip : Statement::Kind::escape;
      close(lexer_.token());
      return {.kind = kind};
    }
    default: break;
  }
  if (!lexer_.at_name()) lexer_.fail_expecting("a statement");
  const bool is_call = lexer_.peek() == Lexeme::open || lexer_.peek() == Lexeme::semicolon;
  Statement result =
      is_call ? Statement{.kind = Statement::Kind::call, .operands = {expressions_.procedure_call()}}
              : assignment();
  lexer_.expect(Lexeme::semicolon);
  return result;
}

Statement RoutineCompiler::assignment() {
  const std::string_view name = lexer_.text();
  const Expression* place = expressions_.primary();
  const Expression* root = place;
  while (root->op == Op::attribute || root->op == Op::group || root->op == Op::index)
    root = root->operands.front();
  if (root->op != Op::variable && root->op != Op::fault)
    lexer_.fail(name, fmt::format("'{}' is not a variable", name));
  lexer_.expect(Lexeme::assign);
  Statement result{.kind = Statement::Kind::assign,
                   .operands = {place, expressions_.expression()},
                   .target = {place->type}};
  const auto [entry, up] = expressions_.find_local(name);
  if (place->op != Op::variable || entry->alias) return result;
  if (up == 0) result.target = entry->target;
  // With this, s := s + x appends in place, and a loop that collects values is not quadratic.
  std::vector<const Expression*> reads;
  if (collect_reads(*result.operands[1], *place, reads) && reads.size() == 1 &&
      reads[0]->text.data() > name.data())
    const_cast<Expression*>(reads[0])->last_use = true;
  return result;
}

Statement RoutineCompiler::alias() {
  lexer_.take();
  const std::string_view name = lexer_.expect_name();
  lexer_.expect(Lexeme::FOR);
  const Expression* meaning = expressions_.primary();
  lexer_.expect(Lexeme::semicolon);
  scope_.names.push_back({.name = name, .alias = meaning});
  Statement result = block(Lexeme::END_ALIAS, Lexeme::END_ALIAS);
  scope_.names.pop_back();
  close(Lexeme::END_ALIAS);
  return result;
}

Statement RoutineCompiler::choice() {
  lexer_.take();
  Statement result{.kind = Statement::Kind::choose, .operands = {expressions_.expression()}};
  lexer_.expect(Lexeme::THEN);
  result.body.push_back(block(Lexeme::END_IF, Lexeme::ELSE));
  result.body.push_back(lexer_.accept(Lexeme::ELSE) ? block(Lexeme::END_IF, Lexeme::END_IF) : Statement());
  close(Lexeme::END_IF);
  return result;
}

Statement RoutineCompiler::case_statement() {
  lexer_.take();
  Statement result{.kind = Statement::Kind::select_case, .operands = {expressions_.expression()}};
  lexer_.expect(Lexeme::OF);
  for (bool is_last = false; !is_last && !lexer_.at(Lexeme::END_CASE);) {
    Statement action{.kind = Statement::Kind::case_action};
    is_last = lexer_.accept(Lexeme::OTHERWISE);
    while (!is_last && (action.operands.empty() || lexer_.accept(Lexeme::comma)))
      action.operands.push_back(expressions_.expression());
    lexer_.expect(Lexeme::colon);
    action.body.push_back(statement());
    result.body.push_back(std::move(action));
  }
  close(Lexeme::END_CASE);
  return result;
}

Statement RoutineCompiler::repeat() {
  lexer_.take();
  Statement result{.kind = Statement::Kind::repeat};
  const auto add_after = [&](Lexeme keyword) {
    result.operands.push_back(lexer_.accept(keyword) ? expressions_.expression() : nullptr);
  };
  const bool counts = lexer_.at_name();
  if (counts) {
    const std::string_view counter = lexer_.take();
    lexer_.expect(Lexeme::assign);
    result.operands.push_back(expressions_.expression());
    lexer_.expect(Lexeme::TO);
    result.operands.push_back(expressions_.expression());
    add_after(Lexeme::BY);
    result.slot = scope_.add_variable(counter, {});
  }
  result.operands.resize(3);
  add_after(Lexeme::WHILE);
  add_after(Lexeme::UNTIL);
  lexer_.expect(Lexeme::semicolon);
  ++open_loops_;
  result.body = block(Lexeme::END_REPEAT, Lexeme::END_REPEAT).body;
  --open_loops_;
  if (counts) scope_.names.pop_back();
  close(Lexeme::END_REPEAT);
  return result;
}

Statement RoutineCompiler::leave() {
  lexer_.take();
  Statement result{.kind = Statement::Kind::leave};
  if (!lexer_.at(Lexeme::semicolon)) result.operands.push_back(expressions_.expression());
  lexer_.expect(Lexeme::semicolon);
  return result;
}

}  // namespace step::express
