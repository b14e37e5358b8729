#include <algorithm>

#include "express/eval/evaluator.hpp"
#include "express/eval/operators.hpp"

namespace step::express {

[[gnu::always_inline]] inline Evaluator::Flow Evaluator::execute(const Statement& statement) {
  const auto& operands = statement.operands;
  switch (statement.kind) {
    case Statement::Kind::assign: {
      // A declaration without a value is that of an array, which gets all its places.
      Datum value = operands[1] ? plain_operand(*operands[1]) : Datum::of_aggregate(TypeKind::aggregate);
      conform(value, statement.target);
      if (operands[0]->op == Op::variable) {
        variable(*operands[0]) = std::move(value);
      } else {
        assign(*operands[0], std::move(value));
      }
      return Flow::next;
    }
    case Statement::Kind::call:
      operands[0]->op == Op::built_in ? built_in_procedure(*operands[0]) : void(evaluate(*operands[0]));
      return Flow::next;
    case Statement::Kind::choose: {
      const auto& branch = statement.body[evaluate(*operands[0]).logical() == Logical::yes ? 0 : 1].body;
      return branch.empty() ? Flow::next : execute(branch);
    }
    case Statement::Kind::select_case: return execute_case(statement);
    case Statement::Kind::repeat: return execute_repeat(statement);
    case Statement::Kind::leave:
      result_ = operands.empty() ? Datum() : evaluate(*operands[0]);
      return Flow::leave;
    case Statement::Kind::escape: return Flow::escape;
    case Statement::Kind::skip: return Flow::skip;
    default: return execute(statement.body);
  }
}

Evaluator::Flow Evaluator::execute(const std::vector<Statement>& statements) {
  for (const Statement& statement : statements)
    if (const Flow flow = execute(statement); flow != Flow::next) return flow;
  return Flow::next;
}

Evaluator::Flow Evaluator::execute_case(const Statement& statement) {
  const Datum selector = evaluate(*statement.operands[0]);
  const auto matches = [&](const Expression* label) {
    return value_equal(selector, evaluate(*label)) == Logical::yes;
  };
  for (const Statement& action : statement.body)
    if (action.operands.empty() || std::any_of(action.operands.begin(), action.operands.end(), matches))
      return execute(action.body);
  return Flow::next;
}

Evaluator::Flow Evaluator::execute_repeat(const Statement& statement) {
  const auto& controls = statement.operands;
  const bool counts = controls[0] != nullptr;
  Datum counter = counts ? plain_operand(*controls[0]) : Datum();
  const Datum last = counts ? evaluate(*controls[1]) : Datum();
  const Datum step = controls[2] ? evaluate(*controls[2]) : Datum::of_integer(1);
  if (!step.is_number() || step.number() == 0) return Flow::next;
  const Op within = step.number() > 0 ? Op::less_equal : Op::greater_equal;
  const bool counts_up_by_one = !controls[2] && counter.is(Datum::Sort::integer) &&
                                last.is(Datum::Sort::integer) && last.integer() < INT64_MAX;
  for (; counts_up_by_one ? counter.integer() <= last.integer()
                          : !counts || order(within, counter, last) == Logical::yes;
       counter = counts_up_by_one ? Datum::of_integer(counter.integer() + 1)
                                  : arithmetic(Op::add, counter, step)) {
    budget_.spend(1);
    if (counts) (*frame_)[statement.slot] = counter;
    if (controls[3] && evaluate(*controls[3]).logical() != Logical::yes) break;
    const Flow flow = execute(statement.body);
    if (flow == Flow::leave) return flow;
    if (flow == Flow::escape || (controls[4] && evaluate(*controls[4]).logical() == Logical::yes)) break;
  }
  return Flow::next;
}

// Changes a part of a variable by storing a changed whole. An instance of the file is copied first.
void Evaluator::assign(const Expression& place, Datum value) {
  if (place.op == Op::variable) {
    variable(place) = std::move(value);
    return;
  }
  if (place.op == Op::fault) throw Undecided{place.constant.text()};
  if (place.op == Op::group) return assign(place[0], std::move(value));
  if (place.op != Op::index && place.op != Op::attribute) return;  // an expression given for a VAR parameter
  const Datum index = place.op == Op::index ? evaluate(place[1]) : Datum();
  Datum whole = evaluate(place[0]);
  if (place.op == Op::attribute) {
    const auto slot =
        whole.is_entity() ? find_slot(*form_of(whole = as_built(whole)), place.slot) : std::nullopt;
    if (!slot || *slot >= whole.built().values.size()) return;
    whole.edit_built().hold(value);
    whole.edit_built().values[*slot] = std::move(value);
  } else if (whole.is_text() && value.sort() == whole.sort()) {
    const Datum last = place.operands.size() > 2 ? evaluate(place[2]) : index;
    const Datum replaced = substring(whole, index, last);
    if (!replaced.exists()) return;
    budget_.spend((whole.text().size() + value.text().size()) / sizeof(Datum));
    const std::size_t start =
        substring(whole, Datum::of_integer(1), last).text().size() - replaced.text().size();
    whole = Datum::of_text(std::string(whole.text()).replace(start, replaced.text().size(), value.text()),
                           whole.sort());
  } else {
    // Published functions fill an empty list by assigning to the place after its end.
    const bool appends = whole.is_aggregate() && whole.kind() != TypeKind::array &&
                         index.whole_number() == std::ssize(whole.elements()) + 1;
    const auto position = appends ? whole.elements().size() : position_of(whole, index);
    if (!position) return;
    if (place[0].op == Op::variable) variable(place[0]) = {};
    if (whole.is_shared()) budget_.spend(whole.elements().size());
    Aggregate& aggregate = whole.edit_aggregate();
    if (appends) aggregate.append({});
    aggregate.hold(value);
    aggregate.edit()[*position] = std::move(value);
  }
  assign(place[0], std::move(whole));
}

void Evaluator::conform_and_index(Datum& value, const Target& target) {
  conform(value, *target.type);
  if (!target.low || !value.is_aggregate()) return;
  const auto low = evaluate(*target.low).whole_number();
  const auto high = evaluate(*target.high).whole_number();
  std::int64_t last = 0;
  if (!low) return;
  if (value.elements().empty() && high && !__builtin_sub_overflow(*high, *low, &last) && last >= 0) {
    budget_.spend(last);
    value.edit_aggregate().edit().resize(static_cast<std::size_t>(last) + 1);
  }
  if (first_index(value) != *low) value.edit_aggregate().bounds = {*low, high};
}

// Gives a value what the declaration of its new place implies: a defined type, and the kind of an aggregate.
void Evaluator::conform(Datum& value, const Type& type) {
  if (!value.exists() || value.is_entity() || value.is(Datum::Sort::probe)) return;
  const Type& base = type.base();
  if (base.kind == TypeKind::real && value.is(Datum::Sort::integer) && !value.type())
    value = Datum::of_real(value.number());
  if (type.defined && base.kind != TypeKind::select && !value.type()) value.set_type(*type.defined);
  if (!value.is_aggregate() || !base.is_aggregate() || base.kind == TypeKind::aggregate ||
      value.kind() == base.kind)
    return;
  if (base.kind == TypeKind::set) value = without_repeats(std::move(value), budget_);
  const bool is_initializer = value.kind() == TypeKind::aggregate;
  value.set_kind(base.kind);
  if (base.kind == TypeKind::array && (base.lower.value || value.aggregate().bounds)) {
    value.edit_aggregate().bounds = {base.lower.value.value_or(1), base.upper.value};
    if (value.elements().empty() && base.lower.value && base.upper.value &&
        *base.upper.value >= *base.lower.value) {
      const std::uint64_t last =
          static_cast<std::uint64_t>(*base.upper.value) - static_cast<std::uint64_t>(*base.lower.value);
      budget_.spend(last);
      value.edit_aggregate().edit().resize(last + 1);
    }
  }
  if (!is_initializer || value.elements().empty() || !base.element->base().is_aggregate()) return;
  budget_.spend(value.elements().size());
  for (Datum& element : value.edit_aggregate().edit()) conform(element, *base.element);
}

}  // namespace step::express
