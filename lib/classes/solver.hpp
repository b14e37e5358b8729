#pragma once

#include <span>
#include <vector>

#include "classes/lists.hpp"

namespace step::classes {

// Decides whether clauses of the form "if all of `body`, then one of `heads`" can hold together.
//
// It learns from conflicts like any SAT solver, but a variable that nothing asks for stays unassigned, and
// counts as false. A question about a member of 5 classes therefore costs the same in a library of 50,000 as
// in one of 50. A general solver assigns every variable in every run, and there may be a million runs.
class Solver {
 public:
  using Variable = Number;
  using Clause = Number;
  using Literal = Number;
  static constexpr Literal yes(Variable variable) { return variable * 2; }
  static constexpr Literal no(Variable variable) { return variable * 2 + 1; }

  // What an argument rests on. The clauses are roughly in the order in which it uses them.
  struct Core {
    std::vector<Literal> assumptions;
    std::vector<Clause> clauses;
  };

  // With `backwards`, a false head also makes its body false at once. That finds more without guessing, but
  // would visit all the subclasses of a class that is ruled out.
  explicit Solver(std::size_t variable_count = 0, bool backwards = false);

  Variable add_variable();
  // Clauses are numbered from 0.
  Clause add(std::vector<Variable> body, std::vector<Variable> heads);
  void enable(Clause clause, bool enabled) { clauses_[clause].enabled = enabled; }

  // Throws Error if the question is too hard.
  bool solve(std::span<const Literal> assumptions);
  // After a success: tries to add to the solution without taking anything back. Failure proves nothing, and
  // leaves no solution.
  bool extend(Variable variable);

  // After a success. A forced variable is one that needed no guess.
  [[nodiscard]] bool is_true(Variable variable) const { return holds_[yes(variable)] != 0; }
  [[nodiscard]] bool is_forced(Variable variable) const { return is_true(variable) && level_[variable] == 0; }
  [[nodiscard]] bool has_guessed() const { return !levels_.empty(); }
  [[nodiscard]] std::vector<Variable> true_variables() const;
  Core why_forced(Variable variable);
  // After `solve` has failed.
  Core why_not();

  // Steps taken so far.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  // Literals lie in `literals_`, the negated body first. Positions count from the start of the clause.
  struct ClauseData {
    std::size_t start = 0;
    Number size = 0;
    Number body_size = 0;
    Number trigger = 0;  // a position in the body that is not true, until all are
    Number watched[2] = {0, 1};
    Number last_search = 0;
    Number last_choice = 0;
    Number true_heads = 0;
    bool enabled = true;
  };
  struct Level {
    std::size_t trail;
    std::size_t pending;
    std::size_t settled;
  };

  std::span<const Literal> literals(Clause clause) const;
  Clause store(std::span<const Literal> literals, std::size_t body_size);
  void watch_two(Clause clause);
  void reset();
  void undo_to(std::size_t trail_size);
  void backtrack(std::size_t level);
  void assign(Literal literal, Clause reason);
  void decide(Literal literal);
  bool start(std::span<const Literal> assumptions);
  // These return a clause that has become false, or none.
  Clause propagate();
  Clause trigger(Variable variable);
  Clause fire(Clause clause);
  Clause rewatch(Literal now_false);
  bool choose();
  void learn(Clause conflict);
  Core trace(std::vector<Variable> variables, Clause clause);

  bool backwards_;
  std::vector<Literal> literals_;
  std::vector<ClauseData> clauses_;  // those given, then those learnt in this run
  std::size_t given_count_ = 0;
  std::vector<std::vector<Clause>> antecedents_;  // of each learnt clause
  std::vector<Clause> unconditional_;

  std::vector<std::vector<Clause>> triggers_;  // by variable
  std::vector<std::vector<Clause>> choices_;   // by variable: the clauses of several heads that it satisfies
  std::vector<std::vector<Clause>> watchers_;  // by literal
  std::vector<std::uint8_t> holds_;            // by literal
  std::vector<Number> level_;
  std::vector<Clause> reason_;
  std::vector<std::uint8_t> marked_;

  std::vector<Literal> trail_;
  std::size_t propagated_ = 0;
  std::vector<Clause> pending_;  // clauses of several heads whose body is true
  std::size_t settled_ = 0;      // so many of them are known to be satisfied
  std::vector<Level> levels_;
  Clause conflict_ = none;
  Literal refused_assumption_ = none;
  std::uint64_t work_ = 0;
};

// For a file that takes more than limits::reasoning_steps.
[[noreturn]] void give_up_reasoning();

}  // namespace step::classes
