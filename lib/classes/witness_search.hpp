#pragma once

#include <optional>
#include <unordered_map>

#include "classes/plain_witnesses.hpp"

namespace step::classify {

// Statements that cannot all hold.
struct Contradiction {
  Number thing = none;     // what it is about: a thing,
  Number relation = none;  // or else a proper subset or a power set
  Premises premises;
};

// Two kinds of statement tie things to one another. A proper subset needs a witness, something that is in the
// superset alone; below a closed class that must be one of the listed things. And a class is in a power set
// unless it has a witness outside the base; if it is in, that binds all its members.
//
// A world is a choice of inclusions and of listed witnesses under which the Theory allows every thing. The
// search starts from the empty choice. Each failure becomes a lemma for a second solver, which then proposes
// the next choice. Most files need no lemma at all.
class WitnessSearch {
 public:
  // Finds a first world, and sets aside what stands in the way of any.
  WitnessSearch(const Statements& statements, const Profiles& profiles, Theory& theory);

  [[nodiscard]] const std::vector<Contradiction>& contradictions() const { return contradictions_; }
  [[nodiscard]] bool is_set_aside(Number profile) const { return profile_set_aside_[profile]; }
  // Inclusions that hold in every world.
  [[nodiscard]] const std::set<Inclusion>& certain() const { return certain_; }
  Premises why_certain(Inclusion inclusion);

  // For each profile that the first world may bind more than every world does: its classes there.
  std::map<Number, std::vector<Number>> upper_bounds();
  // Why no world leaves the thing outside the class; nothing if one does. Changes what the Theory supposes.
  std::optional<Premises> rule_out_being_outside(Number thing, Number in_class);

 private:
  // For a witness that is in one class and not in another, unless the inclusion holds.
  struct Need {
    Number inside;
    Number relation;  // a proper subset or a power set

    auto operator<=>(const Need&) const = default;
  };
  // What a variable of the second solver stands for.
  struct Choice {
    enum class Kind { inclusion, witness, doubt } kind;
    Need need;  // of a doubt, the class that the thing is to stay out of
    Number thing = none;
  };
  struct Lemma {
    std::vector<Solver::Variable> body;
    std::vector<Solver::Variable> heads;
    Premises premises;
    Number thing = none;  // that it is about,
    Need need{};          // or else this
  };

  [[nodiscard]] Question question_for(Need need, Number thing) const;
  [[nodiscard]] Question question_for(Number thing, std::span<const Solver::Variable> duties) const;
  Solver::Variable variable_for(const Choice& choice);
  void charge(std::uint64_t steps);
  void depend_on(const Refutation& refutation, Lemma& lemma);
  void keep(Lemma lemma);
  void set_aside(const Lemma& lemma, const Premises& premises);
  Premises premises_of(const Solver::Core& core) const;

  bool search(std::span<const Solver::Literal> assumptions);
  void adopt_proposal();
  void check_thing(Number thing, std::span<const Solver::Variable> duties);
  void check_proper_subsets();
  void check_power_sets();
  void check_need(Need need);
  bool has_plain_witness(Need need);
  bool find_listed_witness(Need need, const Premises& reasons, Lemma& lemma);

  const Statements& statements_;
  const Profiles& profiles_;
  Theory& theory_;

  Solver solver_{0, true};
  std::vector<Choice> choices_;  // by variable
  std::map<std::pair<Need, Number>, Solver::Variable> variables_;
  std::vector<Lemma> lemmas_;  // by clause
  std::vector<Lemma> new_lemmas_;
  bool holds_a_solution_ = false;
  std::uint64_t extra_work_ = 0;

  // The present proposal.
  std::set<Inclusion> inclusions_;
  std::map<Number, std::vector<Solver::Variable>> duties_;  // by thing
  std::set<Need> witnessed_;
  std::unordered_map<Number, std::size_t> busy_things_;  // by profile

  std::optional<std::set<Inclusion>> checked_inclusions_;
  std::optional<PlainWitnesses> plain_witnesses_;  // under those, once asked for
  std::set<Need> hard_needs_;                      // those that something unmentioned has failed to meet
  std::set<Need> needs_set_aside_;
  std::vector<bool> profile_set_aside_;
  std::vector<Contradiction> contradictions_;
  std::set<Inclusion> certain_;
};

}  // namespace step::classify
