#include "classes/consistent_subset.hpp"

namespace step::classes {
namespace {

// Memberships go by profile, so that things of which the same is stated still get the same answers.
class Disputes {
 public:
  Disputes(const Statements& statements, const Profiles& profiles)
      : statements_(statements), profiles_(profiles) {}

  void add(const Contradiction& contradiction) {
    if (contradiction.thing != none) {
      for (const Number i : profiles_.memberships(contradiction.thing)) memberships_.insert(key_of(i));
      return;
    }
    for (const Premise premise : contradiction.premises) {
      if (!premises_.insert(premise).second) continue;
      if (premise.kind == Premise::Kind::membership) memberships_.insert(key_of(premise.number));
      if (premise.kind != Premise::Kind::closure) continue;
      const Statements::Closure& closure = statements_.closures[premise.number];
      for (const Number thing : closure.things) memberships_.emplace(profiles_.of(thing), closure.of_class);
    }
  }

  [[nodiscard]] bool has(Premise premise) const {
    return premise.kind == Premise::Kind::membership ? memberships_.contains(key_of(premise.number))
                                                     : premises_.contains(premise);
  }

 private:
  [[nodiscard]] std::pair<Number, Number> key_of(Number membership) const {
    return {profiles_.of(statements_.memberships[membership].thing),
            statements_.memberships[membership].in_class};
  }

  const Statements& statements_;
  const Profiles& profiles_;
  std::set<Premise> premises_;
  std::set<std::pair<Number, Number>> memberships_;  // profile and class
};

}  // namespace

ConsistentSubset::ConsistentSubset(const Statements& all, const Profiles& profiles,
                                   std::span<const Contradiction> contradictions)
    : statements_{.classes = all.classes, .things = all.things, .attributes = all.attributes} {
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
  copy(Premise::Kind::membership, all.memberships, statements_.memberships);
  copy(Premise::Kind::closure, all.closures, statements_.closures);
  copy(Premise::Kind::relation, all.relations, statements_.relations);
}

Premises ConsistentSubset::originals(Premises premises) const {
  for (Premise& premise : premises) premise.number = originals_.at(premise.kind)[premise.number];
  return premises;
}

}  // namespace step::classes
