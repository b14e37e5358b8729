#pragma once

#include <unordered_map>

#include "classes/choice_solver.hpp"
#include "classes/plain_witnesses.hpp"

namespace step::classes {

// The Theory reasons about one thing at a time. This adds the two kinds of statement that tie things
// together. A proper subset needs a witness: something that is in the superset alone. And a class is in a
// power set unless it has a witness outside the base. Mostly something that the file does not mention can be
// the witness; below a closed class it must be one of the listed things.
//
// Say that Pump has no members but P1 and P2, Spare is a proper subset of Pump, and P1 is in Spare.
//
// 1. The first proposal makes no choice. The need "in Pump, not in Spare" fails for anything unmentioned,
//    because Pump is closed, and for P1. That leaves the lemma "P2 is the witness".
// 2. The second proposal makes that choice. The Theory allows P2 with that duty, so the statements can hold.
// 3. Had the file put P2 into Spare too, the lemma would have had no candidate. The need would then be set
//    aside as a contradiction, with the lemma's premises as its explanation, and the search would go on.
//
// To see whether a thing must be in a class, the search runs again with the choice that it stays outside. If
// no proposal passes, it must. Most files need no lemma at all.
class WitnessSearch {
 public:
  // Finds a first proposal that passes, and sets aside what stands in the way of any.
  WitnessSearch(const Statements& statements, const Profiles& profiles, Theory& theory);

  [[nodiscard]] const std::vector<Contradiction>& contradictions() const { return contradictions_; }
  [[nodiscard]] bool is_set_aside(Number profile) const { return profile_set_aside_[profile]; }
  // Inclusions that hold whatever is chosen.
  [[nodiscard]] const std::set<Inclusion>& certain() const { return certain_; }
  Premises why_certain(Inclusion inclusion) { return choices_.why_forced(inclusion); }
  // For each profile that the first proposal may bind more than every proposal does: its classes there.
  std::map<Number, std::vector<Number>> upper_bounds();
  // Why the thing cannot be outside the class; nothing if it can. Changes what the Theory supposes.
  std::optional<Premises> rule_out_being_outside(Number thing, Number in_class);

 private:
  using Variables = std::span<const Solver::Variable>;
  // A set of choices, sorted by what they bear on.
  struct Proposal {
    std::set<Inclusion> inclusions;
    std::map<Number, std::vector<Solver::Variable>> duties;  // by thing
    std::set<Need> witnessed;
    std::unordered_map<Number, std::size_t> busy_things;  // how many of each profile are witnesses
  };

  // Propose, check, learn, until a proposal passes or none is left.
  bool search(std::span<const Solver::Literal> assumed);
  void adopt(Variables chosen);

  // Each check leaves a lemma for what fails.
  void check_proposal();
  void check_thing(Number thing, Variables duties);
  void check_proper_subsets();
  void check_power_sets();
  void check_need(Need need);
  bool has_plain_witness(Need need);
  bool find_listed_witness(Need need, const Premises& reasons, Lemma& lemma);

  [[nodiscard]] Question question_for(Need need, Number thing) const;
  [[nodiscard]] Question question_for(Number thing, Variables duties) const;
  void depend_on(const Refutation& refutation, Lemma& lemma);
  void keep(Lemma lemma);
  void set_aside(const Lemma& lemma, const Premises& premises);

  const Statements& statements_;
  const Profiles& profiles_;
  Theory& theory_;
  ChoiceSolver choices_;
  Proposal proposal_;
  std::vector<Lemma> new_lemmas_;

  std::optional<std::set<Inclusion>> checked_inclusions_;  // of the last full check
  std::optional<PlainWitnesses> plain_witnesses_;          // under those, once asked for
  std::set<Need> hard_needs_;  // those that something unmentioned has failed to meet

  std::set<Need> needs_set_aside_;
  std::vector<bool> profile_set_aside_;
  std::vector<Contradiction> contradictions_;
  std::set<Inclusion> certain_;
};

}  // namespace step::classes
