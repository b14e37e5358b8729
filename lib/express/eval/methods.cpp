// Chooses, once for each expression, the function that evaluates it.

#include "express/eval/evaluator.hpp"
#include "express/eval/operators.hpp"

namespace step::express {
namespace {

bool joins_literal_and_type_names(const Expression& literal, const Expression& names) {
  return literal.op == Op::literal && names.op == Op::built_in && names.built_in == BuiltIn::type_of;
}

}  // namespace

template <auto member>
Datum Evaluator::run(Evaluator& evaluator, const Expression& expression) {
  return (evaluator.*member)(expression);
}

Evaluator::Method Evaluator::method_for(const Expression& expression) {
  switch (expression.op) {
    case Op::literal: return [](Evaluator&, const Expression& literal) { return literal.constant; };
    case Op::fault:
      return [](Evaluator&, const Expression& fault) -> Datum { throw Undecided{fault.constant.text()}; };
    case Op::variable:
    case Op::group: return run<&Evaluator::without_probe>;
    case Op::attribute: return run<&Evaluator::attribute>;
    case Op::constant:
      return [](Evaluator& self, const Expression& name) { return self.constant(*name.routine); };
    case Op::index: return run<&Evaluator::element>;
    case Op::initializer: return run<&Evaluator::initializer>;
    case Op::query: return run<&Evaluator::query>;
    case Op::call:
      return program_.compiled(*expression.routine).tests_type && expression.operands.size() == 2
                 ? run<&Evaluator::run_type_test>
                 : run<&Evaluator::call>;
    case Op::construct: return run<&Evaluator::construct>;
    case Op::combine: return run<&Evaluator::combine>;
    case Op::built_in:
      if (expression.built_in == BuiltIn::usedin) return run<&Evaluator::used_in>;
      if (expression.built_in != BuiltIn::size_of && expression.built_in != BuiltIn::hiindex)
        return run<&Evaluator::built_in>;
      return expression[0].op == Op::attribute ? run<&Evaluator::size_of_attribute>
                                               : run<&Evaluator::size_of>;
    case Op::negate:
      return [](Evaluator& self, const Expression& negation) {
        return arithmetic(Op::subtract, Datum::of_integer(0), self.evaluate(negation[0]));
      };
    case Op::logical_not:
      return [](Evaluator& self, const Expression& negation) -> Datum {
        return !truth_of(self.evaluate(negation[0]));
      };
    case Op::interval:
    case Op::logical_and:
    case Op::logical_or:
    case Op::logical_xor: return run<&Evaluator::connective>;
    case Op::in:
      if (joins_literal_and_type_names(expression[0], expression[1])) break;
      return run<&Evaluator::compare>;
    case Op::multiply:
      if (joins_literal_and_type_names(expression[0], expression[1]) ||
          joins_literal_and_type_names(expression[1], expression[0]))
        break;
      return run<&Evaluator::calculate>;
    default: return expression.op >= Op::equal ? run<&Evaluator::compare> : run<&Evaluator::calculate>;
  }
  return run<&Evaluator::on_type_names>;
}

}  // namespace step::express
