#include "classify/logic/undisputed.hpp"

namespace step::classify {
namespace {

// Memberships go by profile, so that things of which the same is stated still get the same answers.
class Disputes {
 public:
  Disputes(const Facts& facts, const Profiles& profiles) : facts_(facts), profiles_(profiles) {}

  void add(const Contradiction& contradiction) {
    if (contradiction.thing != none) {
      for (const Number i : profiles_.memberships(contradiction.thing)) memberships_.insert(key_of(i));
      return;
    }
    for (const Premise premise : contradiction.premises) {
      if (!statements_.insert(premise).second) continue;
      if (premise.kind == Premise::Kind::membership) memberships_.insert(key_of(premise.number));
      if (premise.kind != Premise::Kind::closure) continue;
      const Facts::Closure& closure = facts_.closures[premise.number];
      for (const Number thing : closure.things) memberships_.emplace(profiles_.of(thing), closure.of_class);
    }
  }

  [[nodiscard]] bool has(Premise premise) const {
    return premise.kind == Premise::Kind::membership ? memberships_.contains(key_of(premise.number))
                                                     : statements_.contains(premise);
  }

 private:
  [[nodiscard]] std::pair<Number, Number> key_of(Number membership) const {
    return {profiles_.of(facts_.memberships[membership].thing), facts_.memberships[membership].in_class};
  }

  const Facts& facts_;
  const Profiles& profiles_;
  std::set<Premise> statements_;
  std::set<std::pair<Number, Number>> memberships_;  // profile and class
};

}  // namespace

Undisputed::Undisputed(const Facts& all, const Profiles& profiles,
                       std::span<const Contradiction> contradictions)
    : facts_{.classes = all.classes, .things = all.things, .attributes = all.attributes} {
  Disputes disputes(all, profiles);
  for (const Contradiction& contradiction : contradictions) disputes.add(contradiction);
  const auto copy = [&](Premise::Kind kind, const auto& from, auto& to) {
    for (Number i = 0; i < from.size(); ++i) {
      if (disputes.has({kind, i})) continue;
      to.push_back(from[i]);
      originals_[kind].push_back(i);
    }
    lacks_any_ = lacks_any_ || to.size() < from.size();
  };
  copy(Premise::Kind::membership, all.memberships, facts_.memberships);
  copy(Premise::Kind::closure, all.closures, facts_.closures);
  copy(Premise::Kind::relation, all.relations, facts_.relations);
}

Premises Undisputed::originals(Premises premises) const {
  for (Premise& premise : premises) premise.number = originals_.at(premise.kind)[premise.number];
  return premises;
}

}  // namespace step::classify
