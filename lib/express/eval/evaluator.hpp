#pragma once

#include <set>

#include "express/code/program.hpp"
#include "express/eval/budget.hpp"
#include "express/eval/extents.hpp"
#include "express/eval/probe.hpp"

namespace step::express {

// The outcome of one rule. Only FALSE breaks it.
struct Verdict {
  struct Evidence {
    std::string_view text;  // a part of the rule
    Datum value;
    bool from_select = false;
  };

  struct Culprit {
    Index index;
    std::vector<Evidence> evidence;
  };

  Rule rule;
  bool broken = false;
  std::optional<Undecided> undecided;
  std::vector<Evidence> evidence;  // if broken
  std::vector<Culprit> culprits;   // if broken: the instances of which the rule says that there are none
};

// Runs the expressions, functions and rules of a schema on a population. For one thread, which has to come
// from run_with_deep_stack() if the schema may recurse. Each public function has a budget of its own.
class Evaluator {
 public:
  // If the schema `is_partial`, an entity that it lacks may be anything, and what depends on one is
  // undecided. Otherwise its instances are of no type.
  Evaluator(Extents& extents, std::uint64_t steps, bool is_partial = false);

  // A WHERE rule of an entity or a type.
  // `compiled` is what Program::expression makes of it.
  Verdict check_rule(const Rule& rule, const Routine& compiled, const Datum& self);
  // Some of the WHERE rules of a global rule that compiles, by their positions.
  std::vector<Verdict> check_rule(const Algorithm& rule, std::span<const std::size_t> wanted);

  // These throw Undecided.
  // Any expression in the text of `owner`.
  Datum value_of(const Declaration& owner, std::string_view text, const Datum& self);
  std::vector<Datum> unique_values(const Entity& owner, const Rule& rule, Index self);
  // See InstanceForm::slot.
  Datum slot_value(Index self, std::uint32_t slot);
  // Who refers to `self` in the way that an inverse attribute describes.
  Datum inverse_users(Index self, const Attribute& inverse);

  // Drops all that it remembers of the population. What is remembered saves steps, so only after this does
  // the cost of an evaluation not depend on those that went before.
  void forget();

  Program& program() { return program_; }
  Binding& binding() { return binding_; }
  // Nearly as Part 21 would write it, and shortened.
  [[nodiscard]] std::string show(const Datum& value, bool with_type = false) const;

 private:
  class Frame;
  enum class Flow : std::uint8_t { next, leave, escape, skip };
  struct Role {
    const Entity* entity = nullptr;  // null for any role
    const Attribute* attribute = nullptr;
  };
  struct ShapeNotes {
    std::vector<std::uint32_t>
        slots;  // by attribute key: 0 until looked up, 1 if absent, else 2 + its number
    std::vector<const Routine*> derivations;  // by slot
    Datum type_names;
  };
  // What an expression with a literal operand gives, whatever the population.
  struct ExpressionNotes {
    struct Outcome {
      Datum value;
      std::uint64_t steps = 0;
    };
    struct TypeTest {
      Datum names;
      std::vector<Outcome> outcomes;  // by form
    };
    const Role* role = nullptr;     // of USEDIN
    std::vector<Outcome> outcomes;  // of an operator with TYPEOF, by the form of its argument
    std::vector<TypeTest> tests;    // of a call of a type test, for each second argument
  };
  struct SlotValue {
    Index self;
    std::uint32_t number;
    Datum value;
  };
  // Results are kept for speed alone, so a full cache is simply emptied.
  static constexpr std::size_t most_cached = std::size_t{1} << 20;
  // Working out a cheap result again costs less than a larger table does.
  static constexpr std::uint64_t fewest_steps_remembered = 8;

  // evaluator.cpp
  Datum run_expression(const Routine& routine, const Datum& self);
  Verdict decide(const Rule& rule, const Expression& condition);
  void gather_evidence(const Expression& expression, Verdict& verdict);
  void describe(const Datum& instance, std::vector<Verdict::Evidence>& evidence);
  void find_culprits(const Expression& condition, Verdict& verdict);

  // methods.cpp
  using Method = Datum (*)(Evaluator&, const Expression&);
  template <auto member>
  static Datum run(Evaluator& evaluator, const Expression& expression);
  Method method_for(const Expression& expression);

  // evaluate.cpp
  [[gnu::always_inline]] Datum evaluate(const Expression& expression) {
    if (!expression.method) [[unlikely]]
      expression.method = method_for(expression);
    return expression.method(*this, expression);
  }
  Datum evaluate_or_probe(const Expression& expression);
  // The same two, with no call for a literal or a variable.
  Datum plain_operand(const Expression& expression);
  Datum operand(const Expression& expression);
  [[nodiscard]] const Datum* at_hand(const Expression& expression) const;
  Datum qualified(const Expression& expression);
  Datum without_probe(const Expression& expression);
  Datum attribute(const Expression& expression);
  Datum on_type_names(const Expression& expression);
  [[gnu::noinline]] Datum work_out_type_names(const Expression& expression, std::size_t side,
                                              const Datum& argument);
  ExpressionNotes& notes(const Expression& expression);
  Datum& variable(const Expression& expression);
  Logical connective(const Expression& expression);
  Datum calculate(const Expression& expression);
  [[gnu::noinline]] Datum calculate_any(const Expression& expression, Datum&& a, const Datum& b);
  Datum element(const Expression& expression);
  [[gnu::noinline]] Datum any_element(const Expression& expression);
  Datum initializer(const Expression& expression);
  Datum query(const Expression& expression);
  bool fails_cheaply(const Expression& condition);
  Datum constant(Routine& routine);

  // compare.cpp
  Logical compare(const Expression& expression);
  [[gnu::noinline]] Logical compare_values(const Expression& expression, const Datum& a, const Datum& b);
  Logical order(Op op, const Datum& a, const Datum& b);
  Logical value_equal(const Datum& a, const Datum& b);
  Logical aggregates_equal(const Datum& a, const Datum& b);
  Logical entities_equal(const Datum& a, const Datum& b);
  std::optional<std::uint64_t> value_hash(const Datum& value, int depth = 3);

  // calls.cpp
  Datum call(const Expression& expression);
  void conform_arguments(const Routine& routine, Frame& frame);
  Datum run_type_test(const Expression& call);
  [[gnu::noinline]] Datum work_out_type_test(const Expression& call, const Datum& thing, const Datum& names,
                                             const InstanceForm* form);
  Datum run_function(const Routine& routine, Frame& frame, bool recurses);
  Datum run_remembered(const Routine& routine, const CallKey& key, const Datum& visited, bool recurses);
  Datum run_body(const Routine& routine);

  // execute.cpp
  Flow execute(const std::vector<Statement>& statements);
  Flow execute(const Statement& statement);
  [[gnu::noinline]] Flow execute_case(const Statement& statement);
  [[gnu::noinline]] Flow execute_repeat(const Statement& statement);
  void assign(const Expression& place, Datum value);
  void conform(Datum& value, const Target& target) {
    if (!target.type) return;
    const bool is_of_its_kind = value.is_aggregate() && value.kind() == target.type->kind && !target.low;
    if (!is_of_its_kind && !value.is_entity()) conform_and_index(value, target);
  }
  void conform_and_index(Datum& value, const Target& target);
  void conform(Datum& value, const Type& type);

  // instances.cpp
  [[nodiscard]] const InstanceForm* form_of(const Datum& value) const {
    if (value.is(Datum::Sort::instance)) return &extents_.form(value.index());
    return value.is(Datum::Sort::built) ? value.built().form : nullptr;
  }
  ShapeNotes& notes(const InstanceForm& form) {
    if (form.index >= notes_.size()) notes_.resize(form.index + 1);
    return notes_[form.index];
  }
  const InstanceForm& complex_form(const std::vector<const Entity*>& parts);
  void doubt_unknown(Index index) const;
  Datum qualify(const Datum& base, const Expression& qualifier);
  [[gnu::noinline]] Datum qualify_probe(ProbePath& base, const Expression& qualifier);
  [[gnu::always_inline]] std::optional<std::uint32_t> find_slot(const InstanceForm& form, std::uint32_t key) {
    std::vector<std::uint32_t>& known = notes(form).slots;
    if (key >= known.size() || known[key] == 0) look_up_slot(form, key);
    return known[key] == 1 ? std::nullopt : std::optional(known[key] - 2);
  }
  [[gnu::noinline]] void look_up_slot(const InstanceForm& form, std::uint32_t key);
  Value stored_list(const Datum& base, const Expression& attribute);
  Datum read_slot(const Datum& self, std::uint32_t number);
  [[gnu::noinline]] Datum compute_slot(const Datum& self, std::uint32_t number);
  Datum convert(Value value, const Type& type, const Declaration& owner, const Datum& self);
  [[gnu::noinline]] Datum convert_list(Value value, const Type& type, const Declaration& owner,
                                       const Datum& self);
  Datum users(const Datum& used, Role role, bool with_repeats);
  Datum users(const Datum& used, const Attribute& inverse);
  Datum construct(const Expression& expression);
  Datum combine(const Expression& expression);
  Datum as_built(const Datum& instance);

  // built_ins.cpp
  Datum built_in(const Expression& expression);
  void built_in_procedure(const Expression& expression);
  Datum bound(const Expression& expression, const Datum& aggregate);
  Datum type_of(const Datum& value);
  Datum type_names(const InstanceForm& form);
  Datum type_names(const Datum& value);
  Datum size_of(const Expression& expression);
  Datum size_of_attribute(const Expression& expression);
  Datum measure(const Expression& expression, const Datum& counted);
  Datum used_in(const Expression& expression);
  const Role& role_named(const std::string& name);
  Datum roles_of(const Datum& used);
  Logical value_in(const Datum& aggregate, const Datum& value);
  Logical value_unique(const Datum& aggregate);

  // probe.cpp
  std::optional<std::vector<std::uint32_t>> probe_candidates(const Expression& query, const Datum& source);

  Logical probe_connective(const Expression& expression);
  Logical probe_comparison(Op op, const Datum& a, const Datum& b);
  Datum probe_intersection(const Datum& a, const Datum& b);
  Datum run_probing(const Routine& routine, const CallKey& key);
  void add_candidates(ProbePath& path, ProbePath::ProbeMatch match, const Datum& other);
  const ProbePath::Lookup& lookup(ProbePath& path, ProbePath::ProbeMatch match);
  Datum follow(const ProbePath& path, const Datum& element);

  Extents& extents_;
  Binding binding_;
  Program program_;
  Budget budget_;
  bool is_partial_;
  std::vector<Datum> stack_;    // the variables of all frames; it moves as it grows
  std::size_t stack_used_ = 0;  // the rest is indeterminate
  Frame* frame_ = nullptr;
  Datum result_;  // of the RETURN that is on its way out

  std::vector<ShapeNotes> notes_;
  std::vector<ExpressionNotes> expression_notes_;
  std::map<std::vector<const Entity*>, const InstanceForm*> complex_forms_;  // spares the lock of `extents_`
  ChainedTable<SlotValue> slot_values_;
  CallCache results_;
  std::size_t remembered_size_ = 0;
  std::vector<Index> searched_;  // by the watched searches of the running calls
  std::unordered_map<const Routine*, Datum> constants_;
  std::unordered_map<std::string, Role> roles_;
  std::map<std::pair<Index, const Role*>, Datum> many_users_;
  std::unordered_map<std::uint64_t, Datum> value_types_;
  std::unordered_map<const Expression*, Datum> invariants_;
  std::unordered_map<const Expression*, Probe> probes_;
  Probe* probing_ = nullptr;
  std::set<std::pair<Index, Index>> assumed_equal_;  // while two instances are compared
  bool comparing_ = false;
};

// The variables of one running routine. It is current from enter() until it is destroyed.
class Evaluator::Frame {
 public:
  Frame(Evaluator& evaluator, const Routine& running)
      : routine(running),
        base(evaluator.stack_used_),
        evaluator_(evaluator),
        caller_(evaluator.frame_),
        call_(evaluator.budget_) {
    if (!running.fault.empty()) throw Undecided{running.fault};
    for (outer = running.parent ? caller_ : nullptr; outer && &outer->routine != running.parent;)
      outer = outer->outer;
    if (base + running.frame_size > evaluator.stack_.size())
      evaluator.stack_.resize(2 * (base + running.frame_size));
    evaluator.stack_used_ = base + running.frame_size;
  }
  ~Frame() {
    leave();
    for (std::size_t slot = 0; slot < routine.frame_size; ++slot) (*this)[slot].clear();
    evaluator_.stack_used_ = base;
  }
  Frame(const Frame&) = delete;
  Frame& operator=(const Frame&) = delete;

  void enter() { evaluator_.frame_ = this; }
  void leave() { evaluator_.frame_ = caller_; }
  Datum& operator[](std::size_t slot) { return evaluator_.stack_[base + slot]; }

  const Routine& routine;
  const std::size_t base;
  Frame* outer = nullptr;  // of the routine that this one is declared in

 private:
  Evaluator& evaluator_;
  Frame* caller_;
  Budget::Call call_;
};

// Null unless it is a literal, or a variable of the running routine that keeps its value. Valid until
// anything is evaluated.
[[gnu::always_inline]] inline const Datum* Evaluator::at_hand(const Expression& expression) const {
  if (expression.op == Op::literal) return &expression.constant;
  const bool is_local = expression.op == Op::variable && expression.up == 0 && !expression.last_use;
  return is_local ? &stack_[frame_->base + expression.slot] : nullptr;
}

[[gnu::always_inline]] inline Datum Evaluator::operand(const Expression& expression) {
  if (const Datum* value = at_hand(expression)) return *value;
  if (expression.op == Op::variable) return evaluate_or_probe(expression);
  return probing_ && expression.op <= Op::group ? evaluate_or_probe(expression) : evaluate(expression);
}

[[gnu::always_inline]] inline Datum Evaluator::plain_operand(const Expression& expression) {
  if (const Datum* value = at_hand(expression); value && !value->is(Datum::Sort::probe)) return *value;
  return evaluate(expression);
}

[[gnu::always_inline]] inline Evaluator::ExpressionNotes& Evaluator::notes(const Expression& expression) {
  if (expression.note == 0) {
    expression_notes_.emplace_back();
    expression.note = expression_notes_.size();
  }
  return expression_notes_[expression.note - 1];
}

}  // namespace step::express
