#pragma once

#include <map>
#include <set>

#include "classes/profiles.hpp"
#include "classes/solver.hpp"

namespace step::classes {

// The claim that a class is a subset of the base of a power set, and so a member of that power set.
struct Inclusion {
  Number of_class;
  Number power_set;  // a relation

  auto operator<=>(const Inclusion&) const = default;
};

// Could the thing be in all of these classes and in none of those?
struct Question {
  Number thing = none;  // none for something that the file does not mention
  std::vector<Number> inside;
  std::vector<Number> outside;
};

// What the answer no rests on.
struct Refutation {
  std::vector<Number> stated;  // classes that the thing is stated to be in
  std::vector<Number> inside;  // of the question's
  std::vector<Number> outside;
  Premises premises;                // relations and closures
  std::vector<Inclusion> included;  // that these hold
  std::vector<Inclusion> excluded;  // that these do not
};

// The relations and closures of a file, as they bear on one thing at a time.
class Theory {
 public:
  Theory(const Statements& statements, const Profiles& profiles);

  // Takes these inclusions to hold, and with `only` all others to fail.
  void suppose(const std::set<Inclusion>& inclusions, bool only);
  // Says that an inclusion follows from the relations alone, so that explanations need not go through it.
  void mark_as_implied(Inclusion inclusion) { implied_.insert(inclusion); }

  bool allows(const Question& question);
  // After `allows`: the thing's classes in one case that the answer yes stands on, or the reasons for no.
  [[nodiscard]] std::vector<Number> example() const { return solver_.true_variables(); }
  [[nodiscard]] bool example_has_guesses() const { return solver_.has_guessed(); }
  Refutation refutation(const Question& question);
  // Whether the last example, of something unmentioned, grows into one that is in this class and not in that.
  bool example_extends(Number inside, Number outside);

  // The classes that the thing is in whatever else is the case, sorted. The question must be allowed.
  std::vector<Number> consequences(Question question);
  // The refutation's statements, for any thing of the profile that it is about.
  [[nodiscard]] Premises premises_of(const Refutation& refutation, Number thing) const;

  [[nodiscard]] const std::vector<Number>& power_sets() const { return power_sets_; }
  [[nodiscard]] std::uint64_t work() const { return solver_.work(); }

 private:
  struct Meaning {
    Premise premise;
    Number included_class = none;
  };

  Solver::Clause add(Premise premise, std::vector<Number> body, std::vector<Number> heads);
  void add_relation(Number number);
  void lift(Solver::Clause bar);
  void assume_inclusions(Number of_class);

  const Statements& statements_;
  const Profiles& profiles_;
  Solver solver_;                  // a variable for each class
  std::vector<Meaning> meanings_;  // by clause
  std::vector<Number> power_sets_;
  // A bar is a clause that keeps things out of a closed class or a power set. It is lifted for those that may
  // be inside.
  std::vector<Solver::Clause> closure_bars_;
  std::map<Number, Solver::Clause> power_set_bars_;
  std::vector<Solver::Clause> lifted_;
  std::map<Inclusion, Solver::Clause> inclusion_clauses_;
  std::set<Inclusion> implied_;
  std::set<Inclusion> supposed_;
  bool only_supposed_ = true;
  std::vector<Solver::Literal> assumptions_;
};

}  // namespace step::classes
