#include "classes/witness_search.hpp"

#include <algorithm>

namespace step::classes {

WitnessSearch::WitnessSearch(const Statements& statements, const Profiles& profiles, Theory& theory)
    : statements_(statements), profiles_(profiles), theory_(theory), profile_set_aside_(profiles.size()) {
  while (!search({})) {
    const auto [lemma, premises] = choices_.withdraw_lemma();
    set_aside(lemma, premises);
  }
  certain_ = choices_.forced_inclusions();
}

std::map<Number, std::vector<Number>> WitnessSearch::upper_bounds() {
  std::map<Number, std::vector<Number>> bounds;
  for (Number profile = 0; profile < profiles_.size(); ++profile) {
    if (is_set_aside(profile)) continue;
    const std::span<const Number> things = profiles_.things(profile);
    const auto idle = std::find_if(things.begin(), things.end(),
                                   [&](Number thing) { return !proposal_.duties.contains(thing); });
    if (idle == things.end())
      bounds[profile] = theory_.consequences(question_for(things[0], proposal_.duties[things[0]]));
    else if (proposal_.inclusions.size() > certain_.size() || statements_.things[*idle].as_class != none)
      bounds[profile] = theory_.consequences({*idle});
  }
  return bounds;
}

std::optional<Premises> WitnessSearch::rule_out_being_outside(Number thing, Number in_class) {
  const Solver::Variable outside = choices_.variable_for({Choice::Kind::outside, {in_class, none}, thing});
  if (search(std::vector{Solver::yes(outside)})) return std::nullopt;
  return choices_.why_not();
}

Question WitnessSearch::question_for(Need need, Number thing) const {
  return {thing, {need.inside}, statements_.relations[need.relation].operands};
}

Question WitnessSearch::question_for(Number thing, Variables duties) const {
  Question question{thing};
  for (const Solver::Variable duty : duties) {
    const Need need = choices_[duty].need;
    const bool stays_out = choices_[duty].kind == Choice::Kind::outside;
    if (!stays_out) question.inside.push_back(need.inside);
    question.outside.push_back(stays_out ? need.inside : statements_.relations[need.relation].operands[0]);
  }
  return question;
}

void WitnessSearch::depend_on(const Refutation& refutation, Lemma& lemma) {
  for (const auto [of_class, power_set] : refutation.included)
    lemma.body.push_back(choices_.variable_for({Choice::Kind::inclusion, {of_class, power_set}}));
  for (const auto [of_class, power_set] : refutation.excluded)
    lemma.heads.push_back(choices_.variable_for({Choice::Kind::inclusion, {of_class, power_set}}));
}

void WitnessSearch::keep(Lemma lemma) {
  choices_.charge(lemma.premises.size() * sizeof(Premise));
  if (lemma.body.empty() && lemma.heads.empty()) return set_aside(lemma, lemma.premises);
  new_lemmas_.push_back(std::move(lemma));
}

void WitnessSearch::set_aside(const Lemma& lemma, const Premises& premises) {
  if (lemma.thing == none) {
    if (needs_set_aside_.insert(lemma.need).second)
      contradictions_.push_back({none, lemma.need.relation, premises});
    return;
  }
  const Number profile = profiles_.of(lemma.thing);
  if (is_set_aside(profile)) return;
  profile_set_aside_[profile] = true;
  for (const Number thing : profiles_.things(profile)) {
    Contradiction& contradiction = contradictions_.emplace_back(Contradiction{thing, none, premises});
    for (Premise& premise : contradiction.premises) {
      if (premise.kind == Premise::Kind::membership &&
          statements_.memberships[premise.number].thing == lemma.thing)
        premise.number = profiles_.membership(thing, statements_.memberships[premise.number].in_class);
    }
  }
}

bool WitnessSearch::search(std::span<const Solver::Literal> assumed) {
  while (const auto chosen = choices_.propose(assumed)) {
    const std::uint64_t work_before = theory_.work();
    const bool is_first = !checked_inclusions_;
    adopt(*chosen);
    check_proposal();
    if (!is_first) choices_.charge(theory_.work() - work_before);
    if (new_lemmas_.empty()) return true;
    for (Lemma& lemma : std::exchange(new_lemmas_, {})) choices_.add(std::move(lemma));
  }
  return false;
}

void WitnessSearch::check_proposal() {
  for (const auto& [thing, duties] : proposal_.duties) check_thing(thing, duties);
  // Under the same inclusions, whatever passed without help passes again.
  if (checked_inclusions_ == proposal_.inclusions) {
    for (const Need need : hard_needs_) check_need(need);
    return;
  }
  plain_witnesses_.reset();
  for (Number profile = 0; profile < profiles_.size(); ++profile)
    check_thing(profiles_.things(profile)[0], {});
  check_proper_subsets();
  check_power_sets();
  checked_inclusions_ = proposal_.inclusions;
}

void WitnessSearch::adopt(Variables chosen) {
  proposal_ = {};
  for (const Solver::Variable variable : chosen) {
    constexpr std::uint64_t steps_of_a_choice = 32;
    choices_.charge(steps_of_a_choice);
    const Choice& choice = choices_[variable];
    if (choice.kind == Choice::Kind::inclusion) {
      proposal_.inclusions.insert({choice.need.inside, choice.need.relation});
      continue;
    }
    proposal_.duties[choice.thing].push_back(variable);
    if (choice.kind != Choice::Kind::witness) continue;
    proposal_.witnessed.insert(choice.need);
    ++proposal_.busy_things[profiles_.of(choice.thing)];
  }
  theory_.suppose(proposal_.inclusions, true);
}

void WitnessSearch::check_thing(Number thing, Variables duties) {
  const Question question = question_for(thing, duties);
  if (is_set_aside(profiles_.of(thing)) || theory_.allows(question)) return;
  Refutation refutation = theory_.refutation(question);
  Lemma lemma{.premises = theory_.premises_of(refutation, thing), .thing = thing};
  depend_on(refutation, lemma);
  for (const Solver::Variable duty : duties) {
    const Question part = question_for(thing, {&duty, 1});
    const std::size_t used = std::erase(refutation.outside, part.outside[0]) +
                             (part.inside.empty() ? 0 : std::erase(refutation.inside, part.inside[0]));
    if (used > 0) lemma.body.push_back(duty);
  }
  keep(std::move(lemma));
}

// From the top down one example serves many, where starting afresh would climb the hierarchy each time.
void WitnessSearch::check_proper_subsets() {
  using Kind = Statements::Relation::Kind;
  Lists::Pairs edges;
  std::vector<Need> needs;
  for (Number i = 0; i < statements_.relations.size(); ++i) {
    const Statements::Relation& relation = statements_.relations[i];
    if (relation.kind == Kind::proper_subset) needs.push_back({relation.result, i});
    if (relation.kind == Kind::proper_subset || relation.kind == Kind::subset)
      edges.emplace_back(relation.result, relation.operands[0]);
  }
  std::vector<Number> rank(statements_.classes.size(), none);
  Number next_rank = 0;
  for (const Number in_class : top_down_order(rank.size(), edges)) rank[in_class] = next_rank++;
  std::stable_sort(needs.begin(), needs.end(),
                   [&](Need a, Need b) { return rank[a.inside] < rank[b.inside]; });

  bool has_example = false;
  for (const Need need : needs) {
    const Number outside = statements_.relations[need.relation].operands[0];
    if (has_example && theory_.example_extends(need.inside, outside)) continue;
    has_example = theory_.allows({none, {need.inside}}) && theory_.example_extends(need.inside, outside);
    if (!has_example) check_need(need);
  }
}

// One example of a member of a class is a witness against every base that it is not in.
void WitnessSearch::check_power_sets() {
  if (theory_.power_sets().empty()) return;
  Lists::Pairs pairs;
  for (const Number relation : theory_.power_sets())
    pairs.emplace_back(statements_.relations[relation].operands[0], relation);
  const Lists over_base(statements_.classes.size(), pairs);
  for (Number of_class = 0; of_class < statements_.classes.size(); ++of_class) {
    if (!theory_.allows({none, {of_class}})) {
      for (const Number relation : theory_.power_sets()) check_need({of_class, relation});
      continue;
    }
    for (const Number base : theory_.example()) {
      for (const Number relation : over_base[base]) check_need({of_class, relation});
    }
  }
}

void WitnessSearch::check_need(Need need) {
  const Inclusion inclusion{need.inside, need.relation};
  if (proposal_.inclusions.contains(inclusion) || proposal_.witnessed.contains(need) ||
      needs_set_aside_.contains(need))
    return;
  const Question question = question_for(need, none);
  if (theory_.allows(question)) return;
  hard_needs_.insert(need);

  const Refutation refutation = theory_.refutation(question);
  Lemma lemma{.premises = refutation.premises, .need = need};
  lemma.premises.push_back({Premise::Kind::relation, need.relation});
  depend_on(refutation, lemma);
  if (has_plain_witness(need) || find_listed_witness(need, refutation.premises, lemma)) return;
  if (statements_.relations[need.relation].kind == Statements::Relation::Kind::power_set) {
    const auto is_closure = [](Premise premise) { return premise.kind == Premise::Kind::closure; };
    if (lemma.body.empty() && std::none_of(lemma.premises.begin(), lemma.premises.end(), is_closure))
      theory_.mark_as_implied(inclusion);
    lemma.heads.push_back(choices_.variable_for({Choice::Kind::inclusion, need}));
  }
  keep(std::move(lemma));
}

bool WitnessSearch::has_plain_witness(Need need) {
  if (!plain_witnesses_) plain_witnesses_.emplace(statements_, profiles_, theory_);
  return plain_witnesses_->has(
      need.inside, statements_.relations[need.relation].operands[0],
      [&](Number profile) { return proposal_.busy_things[profile] < profiles_.things(profile).size(); });
}

// The closures that keep unmentioned things from being the witness let their own things pass. Returns true if
// one of those can serve at no cost; otherwise adds the candidates to the lemma, and why the rest are none.
bool WitnessSearch::find_listed_witness(Need need, const Premises& reasons, Lemma& lemma) {
  constexpr std::uint64_t steps_of_a_question = 64;
  std::set<Number> tried;
  std::vector<Number> candidates;
  for (const Premise reason : reasons) {
    if (reason.kind != Premise::Kind::closure) continue;
    for (const Number listed : statements_.closures[reason.number].things) {
      const Number profile = profiles_.of(listed);
      const std::span<const Number> things = profiles_.things(profile);
      choices_.charge(1);
      if (!tried.insert(profile).second) continue;
      // One contradiction is not to cause another.
      if (is_set_aside(profile)) return true;
      choices_.charge(steps_of_a_question);
      const Question question = question_for(need, listed);
      if (theory_.allows(question)) {
        // While one thing of a profile stays free, the others may be anything without changing its answers.
        if (proposal_.busy_things[profile] + 1 < things.size()) {
          ++proposal_.busy_things[profile];
          return true;
        }
        candidates.insert(candidates.end(), things.begin(), things.end());
        continue;
      }
      const Refutation refutation = theory_.refutation(question);
      depend_on(refutation, lemma);
      for (const Number thing : things) {
        const Premises premises = theory_.premises_of(refutation, thing);
        choices_.charge(premises.size());
        lemma.premises.insert(lemma.premises.end(), premises.begin(), premises.end());
      }
    }
  }
  for (const Number thing : candidates)
    lemma.heads.push_back(choices_.variable_for({Choice::Kind::witness, need, thing}));
  return false;
}

}  // namespace step::classes
