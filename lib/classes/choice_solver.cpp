#include "classes/choice_solver.hpp"

#include <algorithm>
#include <utility>

#include "base/limits.hpp"

namespace step::classes {

Solver::Variable ChoiceSolver::variable_for(const Choice& choice) {
  const auto [entry, is_new] = variables_.try_emplace({choice.need, choice.thing}, choices_.size());
  if (is_new) {
    // Charged for its memory.
    constexpr std::uint64_t steps_of_a_variable = 256;
    charge(steps_of_a_variable);
    choices_.push_back(choice);
    solver_.add_variable();
  }
  return entry->second;
}

void ChoiceSolver::charge(std::uint64_t steps) {
  extra_work_ += steps;
  if (extra_work_ + solver_.work() > limits::reasoning_steps) give_up_reasoning();
}

Premises ChoiceSolver::why_forced(Inclusion inclusion) {
  if (!std::exchange(holds_a_solution_, true)) solver_.solve({});
  const Solver::Variable variable = variables_.at({{inclusion.of_class, inclusion.power_set}, none});
  if (solver_.is_forced(variable)) return premises_of(solver_.why_forced(variable));
  // It was forced by a clause that the solver had learnt in an earlier run.
  holds_a_solution_ = false;
  solver_.solve(std::vector{Solver::no(variable)});
  return premises_of(solver_.why_not());
}

Premises ChoiceSolver::premises_of(const Solver::Core& core) const {
  Premises premises;
  for (const Solver::Clause clause : core.clauses)
    premises.insert(premises.end(), lemmas_[clause].premises.begin(), lemmas_[clause].premises.end());
  return premises;
}

void ChoiceSolver::add(Lemma lemma) {
  solver_.add(std::move(lemma.body), std::move(lemma.heads));
  lemmas_.push_back(std::move(lemma));
}

std::optional<std::vector<Solver::Variable>> ChoiceSolver::propose(std::span<const Solver::Literal> assumed) {
  holds_a_solution_ = false;
  return solver_.solve(assumed) ? std::optional(solver_.true_variables()) : std::nullopt;
}

std::set<Inclusion> ChoiceSolver::forced_inclusions() const {
  std::set<Inclusion> forced;
  for (const Solver::Variable variable : solver_.true_variables()) {
    const Choice& choice = choices_[variable];
    if (choice.kind == Choice::Kind::inclusion && solver_.is_forced(variable))
      forced.insert({choice.need.inside, choice.need.relation});
  }
  return forced;
}

// The latest about a need, if there is one, since giving up a need costs no thing its answers.
std::pair<Lemma, Premises> ChoiceSolver::withdraw_lemma() {
  const Solver::Core core = solver_.why_not();
  const Solver::Clause blamed = std::ranges::max(
      core.clauses, {}, [&](auto clause) { return std::pair(lemmas_[clause].thing == none, clause); });
  solver_.enable(blamed, false);
  return {lemmas_[blamed], premises_of(core)};
}

}  // namespace step::classes
