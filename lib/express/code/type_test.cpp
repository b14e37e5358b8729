#include "express/code/type_test.hpp"

#include <algorithm>

namespace step::express {
namespace {

bool is_first_parameter(const Expression& expression) {
  return expression.op == Op::variable && expression.slot == 0;
}

bool reads_only_type(const Expression* expression) {
  switch (expression->op) {
    case Op::variable: return !is_first_parameter(*expression);
    case Op::built_in:
      if (expression->built_in == BuiltIn::type_of) return is_first_parameter((*expression)[0]);
      if (expression->built_in != BuiltIn::size_of) return false;
      break;
    case Op::literal:
    case Op::query: break;
    default:
      if (expression->op < Op::negate) return false;
  }
  return std::ranges::all_of(expression->operands, reads_only_type);
}

}  // namespace

bool is_type_test(const Routine& routine) {
  const std::vector<Statement>* body = &routine.body;
  while (body->size() == 1 && body->front().kind == Statement::Kind::block) body = &body->front().body;
  if (routine.parameters.size() != 2 || body->size() != 1 || routine.result.low) return false;
  const Statement& only = body->front();
  return !routine.parameters[1].target.low && only.kind == Statement::Kind::leave &&
         std::ranges::all_of(only.operands, reads_only_type);
}

}  // namespace step::express
