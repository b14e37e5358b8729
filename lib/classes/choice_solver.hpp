#pragma once

#include <optional>

#include "classes/theory.hpp"

namespace step::classes {

// Something has to be in the class `inside` and not in the relation's operand: always for a proper subset,
// and for a power set unless `inside` is a member of it.
struct Need {
  Number inside;
  Number relation;
  auto operator<=>(const Need&) const = default;
};

struct Choice {
  enum class Kind {
    inclusion,  // the class is in the power set, and so needs no witness
    witness,    // the thing meets the need
    outside,    // the thing stays out of the class `need.inside`; only for trying whether it can
  } kind;
  Need need;
  Number thing = none;
};

// If all choices of `body` are made, then so is one of `heads`, because of `premises`.
struct Lemma {
  std::vector<Solver::Variable> body;
  std::vector<Solver::Variable> heads;
  Premises premises;
  Number thing = none;  // that it is about,
  Need need{};          // or else this
};

// The choices and lemmas of a WitnessSearch so far, and the solver that proposes choices which fit the
// lemmas.
class ChoiceSolver {
 public:
  const Choice& operator[](Solver::Variable variable) const { return choices_[variable]; }
  Solver::Variable variable_for(const Choice& choice);
  void add(Lemma lemma);
  // Throws once the search has cost more than limits::reasoning_steps.
  void charge(std::uint64_t steps);

  // Nothing if no set of choices fits the lemmas and has the `assumed` ones.
  std::optional<std::vector<Solver::Variable>> propose(std::span<const Solver::Literal> assumed);
  // After a proposal: the inclusions that needed no guess.
  [[nodiscard]] std::set<Inclusion> forced_inclusions() const;
  Premises why_forced(Inclusion inclusion);
  // After none: why, and the same with one of the lemmas at fault withdrawn.
  Premises why_not() { return premises_of(solver_.why_not()); }
  std::pair<Lemma, Premises> withdraw_lemma();

 private:
  [[nodiscard]] Premises premises_of(const Solver::Core& core) const;

  Solver solver_{0, true};
  std::vector<Choice> choices_;  // by variable
  std::map<std::pair<Need, Number>, Solver::Variable> variables_;
  std::vector<Lemma> lemmas_;      // by clause
  bool holds_a_solution_ = false;  // for no assumptions
  std::uint64_t extra_work_ = 0;
};

}  // namespace step::classes
