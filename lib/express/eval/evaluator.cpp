#include "express/eval/evaluator.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/number.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/eval/operators.hpp"

namespace step::express {
namespace {

bool is_size_of(const Expression& expression) {
  return expression.op == Op::built_in && expression.built_in == BuiltIn::size_of;
}

// Whether it is `count`, or for 0 the empty aggregate.
bool is_literal_count(const Expression& expression, std::int64_t count) {
  const Datum& value = expression.constant;
  return expression.op == Op::literal &&
         (value.is_aggregate() ? count == 0 && value.elements().empty() : value.whole_number() == count);
}

// The aggregate that `condition` wants to be empty, if that is what it says.
const Expression* required_empty(const Expression& condition) {
  const bool negated = condition.op == Op::logical_not;
  const Expression& comparison = negated ? condition[0] : condition;
  if (comparison.op < Op::equal || comparison.op > Op::greater_equal) return nullptr;
  const Op op = comparison.op;
  const bool swapped = comparison[0].op == Op::literal && op <= Op::not_equal;
  const Expression& measured = comparison[swapped ? 1 : 0];
  const Expression& limit = comparison[swapped ? 0 : 1];
  const bool says_none =
      is_literal_count(limit, 0)
          ? (negated ? op == Op::greater || op == Op::not_equal : op == Op::equal || op == Op::less_equal)
          : is_literal_count(limit, 1) && op == (negated ? Op::greater_equal : Op::less);
  return !says_none ? nullptr : is_size_of(measured) ? &measured[0] : &measured;
}

bool is_select(const Type* type) { return type && type->base().kind == TypeKind::select; }

void add_evidence(std::vector<Verdict::Evidence>& list, Verdict::Evidence evidence) {
  constexpr std::size_t most_evidence = 6;
  const auto is_known = [&](const Verdict::Evidence& other) {
    return equal_ignoring_case(other.text, evidence.text);
  };
  if (list.size() < most_evidence && std::none_of(list.begin(), list.end(), is_known))
    list.push_back(std::move(evidence));
}

std::string show_text(const Datum& value) {
  constexpr std::size_t most_characters = 60;
  std::string text;
  std::string_view rest = value.text();
  for (std::size_t i = 0; i < most_characters && !rest.empty(); ++i) append_utf8(text, take_character(rest));
  if (!rest.empty()) text += "...";
  if (value.is(Datum::Sort::enumeration)) return "." + text + ".";
  return value.is(Datum::Sort::binary) ? "%" + text : "'" + text + "'";
}

}  // namespace

Evaluator::Evaluator(Extents& extents, std::uint64_t steps, bool is_partial)
    : extents_(extents),
      binding_(&extents.schema()),
      program_(extents.schema().dictionary()),
      budget_(steps),
      is_partial_(is_partial) {}

void Evaluator::forget() {
  slot_values_.clear();
  results_.clear();
  remembered_size_ = 0;
  searched_.clear();
  constants_.clear();
  many_users_.clear();
  invariants_.clear();
  probes_.clear();
}

Datum Evaluator::run_expression(const Routine& routine, const Datum& self) {
  Frame frame(*this, routine);
  frame[0] = self;
  frame.enter();
  return evaluate(*routine.expressions.front());
}

Datum Evaluator::value_of(const Declaration& owner, std::string_view text, const Datum& self) {
  budget_.renew();
  return run_expression(program_.expression(owner, text), self);
}

std::vector<Datum> Evaluator::unique_values(const Entity& owner, const Rule& rule, Index self) {
  budget_.renew();
  const Routine& routine = program_.expression_list(owner, rule.text);
  Frame frame(*this, routine);
  frame[0] = Datum::of_instance(self);
  frame.enter();
  std::vector<Datum> values;
  values.reserve(routine.expressions.size());
  for (const Expression* expression : routine.expressions) values.push_back(evaluate(*expression));
  return values;
}

Datum Evaluator::slot_value(Index self, std::uint32_t slot) {
  budget_.renew();
  return read_slot(Datum::of_instance(self), slot);
}

Datum Evaluator::inverse_users(Index self, const Attribute& inverse) {
  budget_.renew();
  return users(Datum::of_instance(self), inverse);
}

Verdict Evaluator::check_rule(const Rule& rule, const Routine& compiled, const Datum& self) {
  if (!compiled.fault.empty()) return {.rule = rule, .undecided = Undecided{compiled.fault}};
  budget_.renew();
  Frame frame(*this, compiled);
  frame[0] = self;
  frame.enter();
  return decide(rule, *compiled.expressions.front());
}

std::vector<Verdict> Evaluator::check_rule(const Algorithm& rule, std::span<const std::size_t> wanted) {
  const Routine& routine = program_.compiled(program_.routine(rule));
  std::vector<Verdict> verdicts;
  budget_.renew();
  Frame frame(*this, routine);
  frame.enter();
  for (std::size_t i = 0; i < rule.entities.size(); ++i) {
    frame[i] = Datum::of_aggregate(TypeKind::set);
    const std::vector<Index> extent = extents_.extent(*rule.entities[i]);
    Aggregate& instances = frame[i].edit_aggregate();
    instances.reserve(extent.size());
    for (const Index index : extent) instances.append(Datum::of_instance(index));
  }
  std::optional<Undecided> failure;
  try {
    execute(routine.body);
  } catch (Undecided& undecided) {
    failure = std::move(undecided);
  }
  for (const std::size_t i : wanted) {
    verdicts.push_back(failure ? Verdict{.rule = routine.where[i], .undecided = failure}
                               : decide(routine.where[i], *routine.expressions[i]));
  }
  invariants_.clear();
  probes_.clear();
  return verdicts;
}

Verdict Evaluator::decide(const Rule& rule, const Expression& condition) {
  Verdict verdict{.rule = rule};
  searched_.clear();
  try {
    budget_.renew();
    verdict.broken = truth_of(evaluate(condition)) == Logical::no;
    if (!verdict.broken) return verdict;
    budget_.renew();
    if (frame_->routine.declaration) find_culprits(condition, verdict);
    if (verdict.culprits.empty()) gather_evidence(condition, verdict);
    const auto is_truth = [](const Verdict::Evidence& evidence) {
      return evidence.value.is(Datum::Sort::logical);
    };
    const bool says_little = std::all_of(verdict.evidence.begin(), verdict.evidence.end(), is_truth);
    if (says_little && !frame_->routine.declaration) describe(Datum((*frame_)[0]), verdict.evidence);
  } catch (Undecided& undecided) {
    // Explaining may evaluate an operand that deciding had no need of.
    if (!verdict.broken) verdict.undecided = std::move(undecided);
  }
  return verdict;
}

// Where the text of a rule shows no values, those of the instance are the best evidence at hand.
void Evaluator::describe(const Datum& instance, std::vector<Verdict::Evidence>& evidence) {
  const InstanceForm* form = form_of(instance);
  for (std::uint32_t number = 0; form && number < form->stored.size(); ++number) {
    const Slot& slot = form->stored[number];
    if (!slot.derived) add_evidence(evidence, {slot.name, read_slot(instance, number), is_select(slot.type)});
  }
}

void Evaluator::find_culprits(const Expression& condition, Verdict& verdict) {
  const Expression* source = required_empty(condition);
  const Datum found = source ? evaluate(*source) : Datum();
  if (!found.is_aggregate()) return;
  for (const Datum& element : found.elements())
    if (element.is(Datum::Sort::instance))
      describe(element, verdict.culprits.emplace_back(Verdict::Culprit{element.index()}).evidence);
}

// The values that the comparisons of a rule were made on.
void Evaluator::gather_evidence(const Expression& expression, Verdict& verdict) {
  if (expression.op == Op::literal || expression.op == Op::constant) return;
  const bool is_value = expression.op <= Op::index || expression.op == Op::query ||
                        expression.op == Op::call ||
                        (expression.op == Op::built_in && expression.built_in == BuiltIn::usedin);
  if (is_value) {
    const Datum value = evaluate(expression);
    const bool is_self =
        expression.op == Op::variable && !frame_->routine.declaration && expression.type->entity;
    if (!is_self) add_evidence(verdict.evidence, {expression.text, value, is_select(expression.type)});
    if (expression.op != Op::call) return;
  }
  // A part that holds has no share in the failure of a conjunction.
  const bool is_false_conjunction =
      expression.op == Op::logical_and && evaluate(expression).logical() == Logical::no;
  for (const Expression* operand : expression.operands)
    if (!is_false_conjunction || evaluate(*operand).logical() == Logical::no)
      gather_evidence(*operand, verdict);
}

std::string Evaluator::show(const Datum& value, bool with_type) const {
  constexpr std::size_t most_elements = 32;
  constexpr std::size_t most_bytes = 600;
  if (const auto type = value.type(); type && with_type && value.exists())
    return fmt::format("{}({})", program_.dictionary().all_types[*type]->upper_name, show(value));
  if (value.is_text()) return show_text(value);
  switch (value.sort()) {
    case Datum::Sort::logical:
      return value.logical() == Logical::yes ? "TRUE" : value.logical() == Logical::no ? "FALSE" : "UNKNOWN";
    case Datum::Sort::integer: return std::to_string(value.integer());
    case Datum::Sort::real: return format_number(value.number());
    case Datum::Sort::instance: {
      const Instance instance = extents_.model()[value.index()];
      return fmt::format("#{} ({})", instance.id(), instance.type_name());
    }
    case Datum::Sort::built:
      return fmt::format("a constructed {}",
                         extents_.schema().layout(value.built().form->parts).leaves.front()->upper_name);
    case Datum::Sort::aggregate: break;
    default: return "?";
  }
  std::string text;
  std::size_t shown = 0;
  for (; shown < std::min(value.elements().size(), most_elements) && text.size() < most_bytes; ++shown)
    text += (shown == 0 ? "" : ", ") + show(value.elements()[shown]);
  if (shown < value.elements().size()) text += fmt::format(", and {} more", value.elements().size() - shown);
  return "[" + text + "]";
}

}  // namespace step::express
