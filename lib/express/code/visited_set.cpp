#include "express/code/visited_set.hpp"

#include <algorithm>

namespace step::express {
namespace {

// Follows where the value of one parameter goes.
class VisitedSetFlow {
 public:
  VisitedSetFlow(const Routine& routine, std::uint32_t parameter)
      : routine_(routine), parameter_(parameter), holds_set_(routine.frame_size) {
    holds_set_[parameter] = true;
  }

  // The searches of the set, or nothing if it has any other effect.
  std::optional<std::vector<const Expression*>> searches() {
    for (spread_ = true; std::exchange(spread_, false);) {
      searches_.clear();
      if (!is_harmless(routine_.body) || !is_harmless(routine_.result)) return std::nullopt;
    }
    const auto has_harmless_bounds = [&](const Routine::Parameter& other) {
      return is_harmless(other.target);
    };
    if (!std::all_of(routine_.parameters.begin(), routine_.parameters.end(), has_harmless_bounds))
      return std::nullopt;
    return searches_;
  }

 private:
  bool is_set(const Expression& expression) {
    if (expression.op == Op::variable) return holds_set_[expression.slot];
    const Expression* base = &expression;
    while (base->op == Op::add) base = base->operands.front();
    if (base->op != Op::variable || !holds_set_[base->slot]) return false;
    for (const Expression* sum = &expression; sum != base; sum = sum->operands.front())
      if (!is_harmless(sum->operands.back())) return false;
    return true;
  }

  bool is_harmless(const Expression* expression) {
    if (!expression) return true;
    if (expression->op == Op::variable) return !holds_set_[expression->slot];
    const bool recurses = expression->op == Op::call && expression->routine == &routine_;
    for (std::size_t i = 0; i < expression->operands.size(); ++i) {
      const bool is_search = expression->op == Op::in && i == 1;
      if ((is_search || (recurses && i == parameter_)) && is_set((*expression)[i])) {
        if (is_search) searches_.push_back(expression);
      } else if (!is_harmless(expression->operands[i])) {
        return false;
      }
    }
    return true;
  }

  bool is_harmless(const Target& target) { return is_harmless(target.low) && is_harmless(target.high); }

  bool is_harmless(const Statement& statement) {
    const auto& operands = statement.operands;
    if (!is_harmless(statement.target)) return false;
    if (statement.kind == Statement::Kind::assign && operands[0]->op == Op::variable && operands[1]) {
      if (!is_set(*operands[1])) return is_harmless(operands[1]);
      spread_ = spread_ || !holds_set_[operands[0]->slot];
      return holds_set_[operands[0]->slot] = true;
    }
    return std::all_of(operands.begin(), operands.end(),
                       [&](const Expression* operand) { return is_harmless(operand); }) &&
           is_harmless(statement.body);
  }

  bool is_harmless(const std::vector<Statement>& statements) {
    return std::all_of(statements.begin(), statements.end(),
                       [&](const Statement& statement) { return is_harmless(statement); });
  }

  const Routine& routine_;
  std::uint32_t parameter_;
  std::vector<bool> holds_set_;  // by slot
  bool spread_ = false;          // to another variable, in this pass
  std::vector<const Expression*> searches_;
};

}  // namespace

void find_visited_parameter(Routine& routine) {
  for (std::uint32_t parameter = 0; parameter < routine.parameters.size(); ++parameter) {
    const TypeKind kind = routine.parameters[parameter].target.type->base().kind;
    if (kind != TypeKind::set && kind != TypeKind::bag && kind != TypeKind::list) continue;
    const auto searches = VisitedSetFlow(routine, parameter).searches();
    if (!searches || searches->empty()) return;
    routine.visited_parameter = parameter;
    for (const Expression* search : *searches) const_cast<Expression*>(search)->watched = true;
    return;
  }
}

}  // namespace step::express
