#include "classes/theory.hpp"

#include <algorithm>

namespace step::classes {

Theory::Theory(const Statements& statements, const Profiles& profiles)
    : statements_(statements), profiles_(profiles), solver_(statements.classes.size()) {
  for (Number i = 0; i < statements.relations.size(); ++i) add_relation(i);
  for (Number i = 0; i < statements.closures.size(); ++i)
    closure_bars_.push_back(add({Premise::Kind::closure, i}, {statements.closures[i].of_class}, {}));
}

Solver::Clause Theory::add(Premise premise, std::vector<Number> body, std::vector<Number> heads) {
  meanings_.push_back({premise});
  return solver_.add(std::move(body), std::move(heads));
}

void Theory::add_relation(Number number) {
  using Kind = Statements::Relation::Kind;
  const Statements::Relation& relation = statements_.relations[number];
  const Premise premise{Premise::Kind::relation, number};
  switch (relation.kind) {
    case Kind::power_set:
      power_sets_.push_back(number);
      power_set_bars_[number] = add(premise, {relation.result}, {});
      return;
    case Kind::intersection:
      for (const Number operand : relation.operands) add(premise, {relation.result}, {operand});
      add(premise, relation.operands, {relation.result});
      return;
    case Kind::complement: add(premise, relation.operands, {}); [[fallthrough]];
    case Kind::same_membership:
    case Kind::union_of: add(premise, {relation.result}, relation.operands); [[fallthrough]];
    case Kind::subset:
    case Kind::proper_subset:
      for (const Number operand : relation.operands) add(premise, {operand}, {relation.result});
  }
}

void Theory::suppose(const std::set<Inclusion>& inclusions, bool only) {
  only_supposed_ = only;
  supposed_ = inclusions;
  for (const Inclusion inclusion : inclusions) {
    if (implied_.contains(inclusion) || inclusion_clauses_.contains(inclusion)) continue;
    inclusion_clauses_[inclusion] = add({Premise::Kind::relation, inclusion.power_set}, {inclusion.of_class},
                                        statements_.relations[inclusion.power_set].operands);
    meanings_.back().included_class = inclusion.of_class;
  }
  for (const auto& [inclusion, clause] : inclusion_clauses_)
    solver_.enable(clause, inclusions.contains(inclusion));
}

void Theory::lift(Solver::Clause bar) {
  solver_.enable(bar, false);
  lifted_.push_back(bar);
}

void Theory::assume_inclusions(Number of_class) {
  for (auto it = supposed_.lower_bound({of_class, 0}); it != supposed_.end() && it->of_class == of_class;
       ++it) {
    lift(power_set_bars_[it->power_set]);
    assumptions_.push_back(Solver::yes(statements_.relations[it->power_set].result));
  }
}

bool Theory::allows(const Question& question) {
  for (const Solver::Clause bar : lifted_) solver_.enable(bar, true);
  lifted_.clear();
  assumptions_.clear();
  const bool is_mentioned = question.thing != none;
  const Number as_class = is_mentioned ? statements_.things[question.thing].as_class : none;
  if (!is_mentioned || (as_class != none && !only_supposed_)) {
    for (const auto& entry : power_set_bars_) lift(entry.second);
  }
  if (is_mentioned) {
    for (const Number closure : profiles_.closures(question.thing)) lift(closure_bars_[closure]);
    for (const Number i : profiles_.memberships(question.thing))
      assumptions_.push_back(Solver::yes(statements_.memberships[i].in_class));
  }
  if (as_class != none) assume_inclusions(as_class);
  for (const Number in_class : question.inside) assumptions_.push_back(Solver::yes(in_class));
  for (const Number in_class : question.outside) assumptions_.push_back(Solver::no(in_class));
  return solver_.solve(assumptions_);
}

Refutation Theory::refutation(const Question& question) {
  const Solver::Core core = solver_.why_not();
  const Number as_class = question.thing != none ? statements_.things[question.thing].as_class : none;
  const auto supposed_power_set = [&](Number in_class) {
    return std::find_if(power_sets_.begin(), power_sets_.end(), [&](Number relation) {
      return statements_.relations[relation].result == in_class && supposed_.contains({as_class, relation});
    });
  };

  Refutation result;
  for (const Solver::Literal literal : core.assumptions) {
    const Number in_class = literal / 2;
    if (literal == Solver::no(in_class)) {
      result.outside.push_back(in_class);
    } else if (question.thing != none && profiles_.membership(question.thing, in_class) != none) {
      result.stated.push_back(in_class);
    } else if (const auto relation = supposed_power_set(in_class); relation != power_sets_.end()) {
      result.included.push_back({as_class, *relation});
    } else {
      result.inside.push_back(in_class);
    }
  }
  for (const Solver::Clause clause : core.clauses) {
    const auto [premise, included_class] = meanings_[clause];
    result.premises.push_back(premise);
    if (included_class != none)
      result.included.push_back({included_class, premise.number});
    else if (as_class != none && premise.kind == Premise::Kind::relation &&
             power_set_bars_.contains(premise.number))
      result.excluded.push_back({as_class, premise.number});
  }
  return result;
}

bool Theory::example_extends(Number inside, Number outside) {
  return !solver_.is_true(outside) && solver_.extend(inside) && !solver_.is_true(outside);
}

// Only a class of the first example can be a consequence, and each further example strikes out more.
std::vector<Number> Theory::consequences(Question question) {
  std::vector<Number> certain;
  const auto take_forced = [&] {
    allows(question);
    certain = example();
    std::erase_if(certain, [&](Number in_class) { return !solver_.is_forced(in_class); });
  };
  take_forced();
  std::vector<Number> doubtful = example();
  std::reverse(doubtful.begin(), doubtful.end());
  doubtful.resize(doubtful.size() - certain.size());

  while (!doubtful.empty()) {
    const Number candidate = doubtful.back();
    question.outside.push_back(candidate);
    const bool can_be_outside = allows(question);
    question.outside.pop_back();
    if (can_be_outside) {
      std::erase_if(doubtful, [&](Number in_class) { return !solver_.is_true(in_class); });
      continue;
    }
    question.inside.insert(question.inside.end(), certain.begin(), certain.end());
    question.inside.push_back(candidate);
    sort_distinct(question.inside);
    take_forced();
    std::erase_if(doubtful, [&](Number in_class) { return solver_.is_forced(in_class); });
  }
  std::sort(certain.begin(), certain.end());
  return certain;
}

Premises Theory::premises_of(const Refutation& refutation, Number thing) const {
  Premises premises;
  for (const Number in_class : refutation.stated)
    premises.push_back({Premise::Kind::membership, profiles_.membership(thing, in_class)});
  std::sort(premises.begin(), premises.end());
  premises.insert(premises.end(), refutation.premises.begin(), refutation.premises.end());
  return premises;
}

}  // namespace step::classes
