#include <algorithm>

#include "express/eval/evaluator.hpp"
#include "express/eval/operators.hpp"

namespace step::express {
namespace {

// How many aggregates are inside one another, going by the first elements and, below an empty one, the type.
int nesting_of(const Datum& value, const Type* type) {
  int depth = 0;
  for (const Datum* inner = &value; inner ? inner->is_aggregate() : type && type->base().is_aggregate();
       ++depth) {
    inner = inner && !inner->elements().empty() ? &inner->elements().front() : nullptr;
    type = type ? type->base().element : nullptr;
  }
  return depth;
}

}  // namespace

Datum& Evaluator::variable(const Expression& expression) {
  Frame* frame = frame_;
  for (std::uint32_t up = expression.up; up > 0; --up) frame = frame->outer;
  return (*frame)[expression.slot];
}

Datum Evaluator::evaluate_or_probe(const Expression& expression) {
  switch (expression.op) {
    case Op::literal: return expression.constant;
    case Op::variable:
      if (expression.last_use) return std::move(variable(expression));
      return variable(expression);
    case Op::attribute:
    case Op::group: return qualified(expression);
    default: return evaluate(expression);
  }
}

Datum Evaluator::qualified(const Expression& expression) {
  return qualify(operand(expression[0]), expression);
}

Datum Evaluator::without_probe(const Expression& expression) {
  Datum value = evaluate_or_probe(expression);
  if (value.is(Datum::Sort::probe)) throw ProbeFailed();
  return value;
}

Datum Evaluator::attribute(const Expression& expression) {
  const Datum base = operand(expression[0]);
  if (base.is(Datum::Sort::probe)) throw ProbeFailed();
  return qualify(base, expression);
}

// 'A' IN TYPEOF(x) and ['A', 'B'] * TYPEOF(x) are the same for all instances of a form.
Datum Evaluator::on_type_names(const Expression& expression) {
  const std::size_t side = expression[0].op == Op::literal ? 1 : 0;
  const Datum argument = plain_operand(expression[side][0]);
  const InstanceForm* form = form_of(argument);
  const auto& known = notes(expression).outcomes;
  if (!form || form->index >= known.size() || !known[form->index].value.exists())
    return work_out_type_names(expression, side, argument);
  budget_.spend(known[form->index].steps);
  return known[form->index].value;
}

Datum Evaluator::work_out_type_names(const Expression& expression, std::size_t side, const Datum& argument) {
  const Datum names = type_of(argument);
  const Datum& literal = expression[1 - side].constant;
  const std::uint64_t steps_before = budget_.left();
  Datum result = expression.op == Op::in ? is_member(literal, names)
                 : side == 0             ? intersect(names, literal, budget_)
                                         : intersect(literal, names, budget_);
  if (const InstanceForm* form = form_of(argument)) {
    auto& known = notes(expression).outcomes;
    if (form->index >= known.size()) known.resize(form->index + 1);
    known[form->index] = {result, steps_before - budget_.left()};
  }
  return result;
}

Logical Evaluator::connective(const Expression& expression) {
  const Op op = expression.op;
  if (probing_ && (op == Op::logical_and || op == Op::logical_or)) return probe_connective(expression);
  const Logical left = truth_of(evaluate(expression[0]));
  if (left == (op == Op::logical_and ? Logical::no : op == Op::logical_or ? Logical::yes : Logical::unknown))
    return left;
  const Logical right = truth_of(evaluate(expression[1]));
  if (op == Op::logical_or) return std::max(left, right);
  if (op != Op::logical_and && right == Logical::unknown) return right;
  return op == Op::logical_xor ? to_logical(left != right) : std::min(left, right);
}

Datum Evaluator::calculate(const Expression& expression) {
  Datum a = operand(expression[0]);
  const Datum b = operand(expression[1]);
  // Collecting instances one by one is what most functions do.
  if (expression.op != Op::add || !b.is(Datum::Sort::instance) || !a.is_aggregate() ||
      a.kind() != TypeKind::set) {
    a = calculate_any(expression, std::move(a), b);
    return a;
  }
  budget_.spend(1 + (a.is_shared() ? a.elements().size() : 0));
  if (!a.aggregate().contains(b)) a.edit_aggregate().append(b);
  return a;
}

Datum Evaluator::calculate_any(const Expression& expression, Datum&& a, const Datum& b) {
  const Op op = expression.op;
  if (a.is(Datum::Sort::probe) || b.is(Datum::Sort::probe)) {
    if (op != Op::multiply) throw ProbeFailed();
    return probe_intersection(a, b);
  }
  if (a.is_aggregate() || b.is_aggregate()) {
    if (op == Op::multiply) return intersect(a, b, budget_);
    const bool as_element = b.is_aggregate() && !b.elements().empty() &&
                            nesting_of(a, expression[0].type) > nesting_of(b, expression[1].type);
    if (op == Op::add) return unite(std::move(a), b, as_element, budget_);
    return op == Op::subtract ? subtract_elements(a, b, as_element, budget_) : Datum();
  }
  if (op != Op::add || !a.is_text() || a.sort() != b.sort()) return arithmetic(op, a, b);
  budget_.spend((a.text().size() + b.text().size()) / sizeof(Datum));
  return Datum::of_text(a.text() + b.text(), a.sort());
}

Datum Evaluator::element(const Expression& expression) {
  const Datum* base = at_hand(expression[0]);
  const Datum* index = at_hand(expression[1]);
  if (!base || !index || !base->is_aggregate() || base->kind() == TypeKind::array ||
      !index->is(Datum::Sort::integer) || expression.operands.size() != 2)
    return any_element(expression);
  const std::uint64_t position = static_cast<std::uint64_t>(index->integer()) - 1;
  return position < base->elements().size() ? base->elements()[position] : Datum();
}

Datum Evaluator::any_element(const Expression& expression) {
  const Datum base = plain_operand(expression[0]);
  const Datum index = plain_operand(expression[1]);
  if (base.is_text()) {
    budget_.spend(base.text().size() / 64);
    return substring(base, index, expression.operands.size() > 2 ? evaluate(expression[2]) : index);
  }
  const auto position = position_of(base, index);
  return position && expression.operands.size() == 2 ? base.elements()[*position] : Datum();
}

Datum Evaluator::initializer(const Expression& expression) {
  std::vector<Datum> elements;
  elements.reserve(expression.operands.size());
  for (const Expression* operand : expression.operands) {
    if (operand->op != Op::repetition) {
      elements.push_back(evaluate(*operand));
      continue;
    }
    const auto count = evaluate((*operand)[1]).whole_number();
    if (!count || *count < 0) return {};
    budget_.spend(*count);
    elements.insert(elements.end(), *count, evaluate((*operand)[0]));
  }
  return Datum::of_aggregate(TypeKind::aggregate, std::move(elements));
}

Datum Evaluator::query(const Expression& expression) {
  if (expression.invariant)
    if (const auto known = invariants_.find(&expression); known != invariants_.end()) return known->second;
  Datum source = evaluate(expression[0]);
  if (!source.is_aggregate()) return {};
  if (source.elements().empty()) return source;
  // The standard keeps the places of an array, with `?` in those that fail. Rules count the result, and mean
  // the elements that pass.
  Datum result = Datum::of_aggregate(source.kind() == TypeKind::array ? TypeKind::list : source.kind());
  const bool has_cheap_parts = !probing_ && expression[1].op == Op::logical_and && expression[1][0].calls;
  const auto consider = [&](const Datum& candidate) {
    budget_.spend(1);
    (*frame_)[expression.slot] = candidate;
    if (!candidate.exists() || (has_cheap_parts && fails_cheaply(expression[1]))) return;
    if (evaluate(expression[1]).logical() == Logical::yes) result.edit_aggregate().append(candidate);
  };
  if (const auto candidates = probe_candidates(expression, source)) {
    for (const std::uint32_t position : *candidates) consider(source.elements()[position]);
  } else {
    for (const Datum& candidate : source.elements()) consider(candidate);
  }
  if (expression.invariant) invariants_[&expression] = result;
  return result;
}

// A direction that a thousand contexts share costs a call for each, and each call looks at all its users. The
// parts of a query's condition that call nothing usually rule those contexts out.
bool Evaluator::fails_cheaply(const Expression& condition) {
  if (condition.op == Op::logical_and) return fails_cheaply(condition[0]) || fails_cheaply(condition[1]);
  return !condition.calls && evaluate(condition).logical() != Logical::yes;
}

Datum Evaluator::constant(Routine& routine) {
  if (const auto known = constants_.find(&routine); known != constants_.end()) return known->second;
  Datum value = run_expression(program_.compiled(routine), {});
  conform(value, *routine.result.type);
  return constants_[&routine] = value;
}

}  // namespace step::express
