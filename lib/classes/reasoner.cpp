#include "classes/reasoner.hpp"

#include <algorithm>

namespace step::classes {
namespace {

Premises without_repeats(Premises premises) {
  std::set<Premise> seen;
  std::erase_if(premises, [&](Premise premise) { return !seen.insert(premise).second; });
  return premises;
}

}  // namespace

Reasoner::Reasoner(const Statements& statements)
    : statements_(statements),
      profiles_(statements),
      theory_(statements, profiles_),
      search_(statements, profiles_, theory_),
      contradictions_(search_.contradictions()) {
  for (Contradiction& contradiction : contradictions_)
    contradiction.premises = without_repeats(contradiction.premises);

  if (!contradictions_.empty() && consistent_.emplace(statements, profiles_, contradictions_).lacks_any()) {
    of_consistent_ = std::make_unique<Reasoner>(consistent_->statements());
    theory_.suppose(search_.certain(), false);
    return;
  }

  // What holds under the first proposal, but not for the thing taken alone, has to be tried under others.
  std::map<Number, std::vector<Number>> doubtful = search_.upper_bounds();
  theory_.suppose(search_.certain(), false);
  for (auto& entry : doubtful) {
    const std::vector<Number> certain = classes_of(entry.first);
    std::erase_if(entry.second, [&](Number in_class) {
      return std::binary_search(certain.begin(), certain.end(), in_class);
    });
  }
  for (const auto& [profile, classes] : doubtful) {
    for (const Number in_class : classes) {
      if (search_.rule_out_being_outside(profiles_.things(profile)[0], in_class))
        classes_through_search_[profile].push_back(in_class);
    }
  }
  theory_.suppose(search_.certain(), false);
}

std::vector<Number> Reasoner::classes_of(Number profile) {
  const Number thing = profiles_.things(profile)[0];
  std::vector<Number> classes;
  if (is_contradictory(thing) || of_consistent_) {
    if (!is_contradictory(thing)) classes = of_consistent_->classes_of(of_consistent_->profiles().of(thing));
    for (const Number i : profiles_.memberships(thing))
      classes.push_back(statements_.memberships[i].in_class);
  } else {
    classes = theory_.consequences({thing});
  }
  if (const auto more = classes_through_search_.find(profile); more != classes_through_search_.end())
    classes.insert(classes.end(), more->second.begin(), more->second.end());
  sort_distinct(classes);
  return classes;
}

Premises Reasoner::explain(Number thing, Number in_class) {
  if (const Number stated = profiles_.membership(thing, in_class); stated != none)
    return {{Premise::Kind::membership, stated}};
  if (of_consistent_) return consistent_->originals(of_consistent_->explain(thing, in_class));
  if (std::optional<Premises> premises = refute({thing, {}, {in_class}})) return std::move(*premises);
  std::optional<Premises> premises = search_.rule_out_being_outside(thing, in_class);
  theory_.suppose(search_.certain(), false);
  return without_repeats(std::move(premises).value_or(Premises()));
}

std::optional<Premises> Reasoner::refute(const Question& question) {
  if (theory_.allows(question)) return std::nullopt;
  const Refutation refutation = theory_.refutation(question);
  Premises premises;
  for (const Inclusion inclusion : refutation.included) {
    const Premises reasons = search_.why_certain(inclusion);
    premises.insert(premises.end(), reasons.begin(), reasons.end());
  }
  const Premises own = theory_.premises_of(refutation, question.thing);
  premises.insert(premises.end(), own.begin(), own.end());
  return without_repeats(std::move(premises));
}

}  // namespace step::classes
