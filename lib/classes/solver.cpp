#include "classes/solver.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "base/diagnostic.hpp"
#include "base/limits.hpp"

namespace step::classes {
namespace {

constexpr Solver::Variable variable_of(Solver::Literal literal) { return literal / 2; }
constexpr Solver::Literal opposite(Solver::Literal literal) { return literal ^ 1; }
constexpr bool is_positive(Solver::Literal literal) { return literal % 2 == 0; }

// Going on from where the last search ended keeps a clause of n literals from costing n squared.
Number search_round(Number begin, Number end, Number from, std::uint64_t& work, auto is_wanted) {
  Number position = std::max(from, begin);
  for (Number left = end - begin; left > 0; --left) {
    ++work;
    if (is_wanted(position)) return position;
    if (++position == end) position = begin;
  }
  return none;
}

// Unlike std::erase_if, it promises the order of the calls.
void remove_in_order(std::vector<Solver::Clause>& clauses, auto has_moved) {
  std::size_t kept = 0;
  for (const Solver::Clause clause : clauses) {
    if (!has_moved(clause)) clauses[kept++] = clause;
  }
  clauses.resize(kept);
}

}  // namespace

void give_up_reasoning() {
  throw Error("the classes leave too many alternatives open to try them all",
              "state more memberships, or fewer unions, complements and proper subsets of closed classes");
}

Solver::Solver(std::size_t variable_count, bool backwards) : backwards_(backwards) {
  while (level_.size() < variable_count) add_variable();
}

Solver::Variable Solver::add_variable() {
  const std::size_t count = level_.size() + 1;
  triggers_.resize(count);
  choices_.resize(count);
  watchers_.resize(count * 2);
  holds_.resize(count * 2);
  level_.resize(count);
  reason_.resize(count);
  marked_.resize(count);
  return count - 1;
}

std::span<const Solver::Literal> Solver::literals(Clause clause) const {
  return {literals_.data() + clauses_[clause].start, clauses_[clause].size};
}

Solver::Clause Solver::store(std::span<const Literal> literals, std::size_t body_size) {
  clauses_.push_back(
      {literals_.size(), static_cast<Number>(literals.size()), static_cast<Number>(body_size)});
  literals_.insert(literals_.end(), literals.begin(), literals.end());
  return clauses_.size() - 1;
}

void Solver::watch_two(Clause clause) {
  for (const Number position : clauses_[clause].watched)
    watchers_[literals(clause)[position]].push_back(clause);
}

Solver::Clause Solver::add(std::vector<Variable> body, std::vector<Variable> heads) {
  reset();
  sort_distinct(body);
  sort_distinct(heads);
  std::vector<Literal> all;
  all.reserve(body.size() + heads.size());
  for (const Variable variable : body) all.push_back(no(variable));
  for (const Variable variable : heads) all.push_back(yes(variable));
  const Clause clause = store(all, body.size());
  given_count_ = clauses_.size();

  if (!body.empty()) triggers_[body.front()].push_back(clause);
  if (body.empty() || (backwards_ && all.size() == 1)) unconditional_.push_back(clause);
  if (heads.size() > 1 || (backwards_ && all.size() > 1)) watch_two(clause);
  if (heads.size() > 1) {
    for (const Variable head : heads) choices_[head].push_back(clause);
  }
  return clause;
}

// What was learnt goes too, since clauses may be disabled between runs.
void Solver::reset() {
  undo_to(0);
  levels_.clear();
  pending_.clear();
  settled_ = 0;
  if (clauses_.size() == given_count_) return;
  for (Clause clause = given_count_; clause < clauses_.size(); ++clause) {
    for (const Literal literal : literals(clause)) {
      if (std::exchange(marked_[variable_of(literal)], 1)) continue;
      for (const Literal either : {literal, opposite(literal)})
        std::erase_if(watchers_[either], [&](Clause watcher) { return watcher >= given_count_; });
    }
  }
  for (; literals_.size() > clauses_[given_count_].start; literals_.pop_back())
    marked_[variable_of(literals_.back())] = 0;
  clauses_.resize(given_count_);
  antecedents_.clear();
}

void Solver::undo_to(std::size_t trail_size) {
  for (; trail_.size() > trail_size; trail_.pop_back()) {
    holds_[trail_.back()] = 0;
    if (!is_positive(trail_.back())) continue;
    for (const Clause clause : choices_[variable_of(trail_.back())]) --clauses_[clause].true_heads;
  }
  propagated_ = trail_size;
}

void Solver::backtrack(std::size_t level) {
  undo_to(levels_[level].trail);
  pending_.resize(levels_[level].pending);
  settled_ = levels_[level].settled;
  levels_.resize(level);
}

void Solver::assign(Literal literal, Clause reason) {
  ++work_;
  holds_[literal] = 1;
  level_[variable_of(literal)] = levels_.size();
  reason_[variable_of(literal)] = reason;
  trail_.push_back(literal);
  if (!is_positive(literal)) return;
  for (const Clause clause : choices_[variable_of(literal)]) ++clauses_[clause].true_heads;
}

void Solver::decide(Literal literal) {
  levels_.push_back({trail_.size(), pending_.size(), settled_});
  assign(literal, none);
}

Solver::Clause Solver::propagate() {
  while (propagated_ < trail_.size()) {
    const Literal literal = trail_[propagated_++];
    Clause conflict = is_positive(literal) ? trigger(variable_of(literal)) : none;
    if (conflict == none) conflict = rewatch(opposite(literal));
    if (conflict != none) return conflict;
  }
  return none;
}

Solver::Clause Solver::trigger(Variable variable) {
  std::vector<Clause>& waiting = triggers_[variable];
  Clause conflict = none;
  remove_in_order(waiting, [&](Clause clause) {
    if (conflict != none) return false;
    ClauseData& data = clauses_[clause];
    const std::span<const Literal> all = literals(clause);
    const Number open = search_round(0, data.body_size, data.trigger, work_,
                                     [&](Number position) { return !holds_[opposite(all[position])]; });
    if (open == none) {
      conflict = fire(clause);
      return false;
    }
    data.trigger = open;
    triggers_[variable_of(all[open])].push_back(clause);
    return true;
  });
  return conflict;
}

Solver::Clause Solver::fire(Clause clause) {
  if (!clauses_[clause].enabled) return none;
  const std::span<const Literal> heads = literals(clause).subspan(clauses_[clause].body_size);
  if (heads.size() > 1) {
    pending_.push_back(clause);
    return none;
  }
  if (heads.empty() || holds_[opposite(heads[0])]) return clause;
  if (!holds_[heads[0]]) assign(heads[0], clause);
  return none;
}

Solver::Clause Solver::rewatch(Literal now_false) {
  Clause conflict = none;
  remove_in_order(watchers_[now_false], [&](Clause clause) {
    ++work_;
    ClauseData& data = clauses_[clause];
    if (conflict != none || !data.enabled) return false;
    const std::span<const Literal> all = literals(clause);
    if (all[data.watched[0]] != now_false) std::swap(data.watched[0], data.watched[1]);
    const Literal other = all[data.watched[1]];
    if (holds_[other]) return false;
    const Number open = search_round(0, data.size, data.last_search, work_, [&](Number position) {
      return position != data.watched[1] && !holds_[opposite(all[position])];
    });
    if (open != none) {
      data.watched[0] = data.last_search = open;
      watchers_[all[open]].push_back(clause);
      return true;
    }
    if (holds_[opposite(other)])
      conflict = clause;
    else
      assign(other, clause);
    return false;
  });
  return conflict;
}

// Guesses a head of the first clause that still needs one; false if there is none.
bool Solver::choose() {
  for (; settled_ < pending_.size(); ++settled_) {
    ++work_;
    ClauseData& data = clauses_[pending_[settled_]];
    if (data.true_heads > 0) continue;
    const std::span<const Literal> all = literals(pending_[settled_]);
    data.last_choice = search_round(data.body_size, data.size, data.last_choice, work_,
                                    [&](Number position) { return !holds_[opposite(all[position])]; });
    decide(all[data.last_choice]);
    return true;
  }
  return false;
}

// Resolves the conflict until one literal of the last level is left, and jumps back to where that one is
// implied. Literals of level 0 stay in, so that `trace` finds the assumptions behind them.
void Solver::learn(Clause conflict) {
  std::vector<Literal> learnt{none};
  std::vector<Clause>& used = antecedents_.emplace_back();
  std::size_t open = 0;
  Literal pivot = none;
  auto walk = trail_.rbegin();
  for (Clause clause = conflict; learnt[0] == none; clause = reason_[variable_of(pivot)]) {
    used.push_back(clause);
    work_ += clauses_[clause].size;
    for (const Literal literal : literals(clause)) {
      if (literal == pivot || std::exchange(marked_[variable_of(literal)], 1)) continue;
      if (level_[variable_of(literal)] == levels_.size())
        ++open;
      else
        learnt.push_back(literal);
    }
    while (!marked_[variable_of(*walk)]) ++walk;
    pivot = *walk;
    marked_[variable_of(pivot)] = 0;
    if (--open == 0) learnt[0] = opposite(pivot);
  }
  for (const Literal literal : learnt) marked_[variable_of(literal)] = 0;

  const auto latest = std::max_element(learnt.begin() + 1, learnt.end(), [&](Literal a, Literal b) {
    return level_[variable_of(a)] < level_[variable_of(b)];
  });
  if (learnt.size() > 1) std::iter_swap(learnt.begin() + 1, latest);
  backtrack(learnt.size() > 1 ? level_[variable_of(learnt[1])] : 0);
  const Clause clause = store(learnt, 0);
  if (learnt.size() > 1) watch_two(clause);
  assign(learnt[0], clause);
}

bool Solver::start(std::span<const Literal> assumptions) {
  reset();
  conflict_ = refused_assumption_ = none;
  for (const Literal literal : assumptions) {
    if (holds_[opposite(literal)]) {
      refused_assumption_ = literal;
      return false;
    }
    if (!holds_[literal]) assign(literal, none);
  }
  for (const Clause clause : unconditional_) {
    ++work_;
    if (clauses_[clause].body_size == 0)
      conflict_ = fire(clause);
    else if (const Literal only = literals(clause)[0]; clauses_[clause].enabled && !holds_[only]) {
      if (holds_[opposite(only)])
        conflict_ = clause;
      else
        assign(only, clause);
    }
    if (conflict_ != none) return false;
  }
  return true;
}

bool Solver::solve(std::span<const Literal> assumptions) {
  if (!start(assumptions)) return false;
  const std::uint64_t most_work = work_ + limits::reasoning_steps;
  while (true) {
    conflict_ = propagate();
    if (conflict_ == none) {
      if (!choose()) return true;
      continue;
    }
    if (levels_.empty()) return false;
    if (work_ > most_work) give_up_reasoning();
    learn(conflict_);
  }
}

bool Solver::extend(Variable variable) {
  if (holds_[no(variable)]) return false;
  if (!is_true(variable)) decide(yes(variable));
  do {
    if (propagate() != none) return false;
  } while (choose());
  return true;
}

std::vector<Solver::Variable> Solver::true_variables() const {
  std::vector<Variable> variables;
  variables.reserve(trail_.size());
  for (const Literal literal : trail_) {
    if (is_positive(literal)) variables.push_back(variable_of(literal));
  }
  return variables;
}

Solver::Core Solver::why_forced(Variable variable) { return trace({variable}, none); }

Solver::Core Solver::why_not() {
  if (refused_assumption_ != none) return {{refused_assumption_, opposite(refused_assumption_)}, {}};
  std::vector<Variable> variables;
  for (const Literal literal : literals(conflict_)) variables.push_back(variable_of(literal));
  return trace(std::move(variables), conflict_);
}

// Goes back from the variables to the assumptions, and then opens each learnt clause on the way.
Solver::Core Solver::trace(std::vector<Variable> variables, Clause clause) {
  Core core;
  std::vector<Clause> steps;
  if (clause != none) steps.push_back(clause);
  for (const Variable variable : variables) marked_[variable] = 1;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    const Clause reason = reason_[variables[i]];
    if (reason == none) {
      core.assumptions.push_back(is_true(variables[i]) ? yes(variables[i]) : no(variables[i]));
      continue;
    }
    steps.push_back(reason);
    for (const Literal literal : literals(reason)) {
      if (!std::exchange(marked_[variable_of(literal)], 1)) variables.push_back(variable_of(literal));
    }
  }
  for (const Variable variable : variables) marked_[variable] = 0;

  std::unordered_set<Clause> opened;
  while (!steps.empty()) {
    const Clause step = steps.back();
    steps.pop_back();
    ++work_;
    if (!antecedents_.empty() && !opened.insert(step).second) continue;
    if (step < given_count_)
      core.clauses.push_back(step);
    else
      steps.insert(steps.end(), antecedents_[step - given_count_].begin(),
                   antecedents_[step - given_count_].end());
  }
  return core;
}

}  // namespace step::classes
