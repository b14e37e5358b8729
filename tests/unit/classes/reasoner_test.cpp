#include "classes/reasoner.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <random>

namespace step::classes {
namespace {

using RelationKind = Statements::Relation::Kind;
// The classes that one thing is in, a bit for each.
using Row = unsigned;

bool row_has(Row row, Number in_class) { return (row >> in_class & 1) != 0; }

// Tries every way of putting the things into the classes.
class EveryPossibility {
 public:
  // Only the statements in `premises` count, if it is given.
  explicit EveryPossibility(const Statements& statements, const Premises* premises = nullptr)
      : statements_(statements),
        premises_(premises),
        rows_(statements.things.size()),
        always_(statements.things.size(), ~0U) {
    for (Number i = 0; i < statements.relations.size(); ++i) {
      if (counts(Premise::Kind::relation, i)) relations_.push_back(statements.relations[i]);
    }
    unmentioned_ = rows_for(none);
    for (Number thing = 0; thing < statements.things.size(); ++thing) options_.push_back(rows_for(thing));
    place(0);
  }

  [[nodiscard]] bool is_consistent() const { return consistent_; }
  [[nodiscard]] bool always(Number thing, Number in_class) const { return row_has(always_[thing], in_class); }

 private:
  [[nodiscard]] bool counts(Premise::Kind kind, Number number) const {
    return !premises_ || std::count(premises_->begin(), premises_->end(), Premise{kind, number}) > 0;
  }

  [[nodiscard]] bool obeys(const Statements::Relation& relation, Number thing, Row row) const {
    const bool result = row_has(row, relation.result);
    const std::size_t in = std::count_if(relation.operands.begin(), relation.operands.end(),
                                         [&](Number operand) { return row_has(row, operand); });
    switch (relation.kind) {
      case RelationKind::subset:
      case RelationKind::proper_subset: return in == 0 || result;
      case RelationKind::same_membership:
      case RelationKind::union_of: return result == (in > 0);
      case RelationKind::intersection: return result == (in == relation.operands.size());
      case RelationKind::complement: return in == (result ? 1 : 0);
      case RelationKind::power_set:
        return !result || thing == none || statements_.things[thing].as_class != none;
    }
    return false;
  }

  [[nodiscard]] std::vector<Row> rows_for(Number thing) const {
    std::vector<Row> rows;
    for (Row row = 0; row < 1U << statements_.classes.size(); ++row) {
      bool fits = true;
      for (const Statements::Relation& relation : relations_) fits = fits && obeys(relation, thing, row);
      for (Number i = 0; i < statements_.memberships.size(); ++i) {
        const Statements::Membership& stated = statements_.memberships[i];
        if (stated.thing == thing && counts(Premise::Kind::membership, i))
          fits = fits && row_has(row, stated.in_class);
      }
      for (Number i = 0; i < statements_.closures.size(); ++i) {
        const Statements::Closure& closure = statements_.closures[i];
        if (row_has(row, closure.of_class) && counts(Premise::Kind::closure, i))
          fits = fits && std::count(closure.things.begin(), closure.things.end(), thing) > 0;
      }
      if (fits) rows.push_back(row);
    }
    return rows;
  }

  // Once a world is known, another matters only if it takes some thing out of a class.
  [[nodiscard]] bool could_tell_more(Number last_placed) const {
    for (Number thing = 0; thing < rows_.size() && consistent_; ++thing) {
      const auto strikes = [&](Row row) { return (always_[thing] & ~row) != 0; };
      if (thing <= last_placed ? strikes(rows_[thing])
                               : std::any_of(options_[thing].begin(), options_[thing].end(), strikes))
        return true;
    }
    return !consistent_;
  }

  void place(Number thing) {
    if (thing < rows_.size()) {
      for (const Row row : options_[thing]) {
        rows_[thing] = row;
        if (could_tell_more(thing)) place(thing + 1);
      }
    } else if (is_a_world()) {
      consistent_ = true;
      for (Number i = 0; i < rows_.size(); ++i) always_[i] &= rows_[i];
    }
  }

  // More things never hurt, so every kind of unmentioned thing that can exist does.
  [[nodiscard]] bool is_a_world() {
    within_.clear();
    not_within_.clear();
    for (const Statements::Relation& relation : relations_) {
      if (relation.kind == RelationKind::proper_subset)
        not_within_.emplace_back(relation.result, relation.operands[0]);
      if (relation.kind != RelationKind::power_set) continue;
      for (Number i = 0; i < statements_.classes.size(); ++i) {
        const bool is_member = row_has(rows_[statements_.classes[i].as_thing], relation.result);
        (is_member ? within_ : not_within_).emplace_back(i, relation.operands[0]);
      }
    }
    const auto separates = [](Row row, auto pair) {
      return row_has(row, pair.first) && !row_has(row, pair.second);
    };
    const auto is_barred = [&](Row row) {
      return std::any_of(within_.begin(), within_.end(), [&](auto pair) { return separates(row, pair); });
    };
    if (std::any_of(rows_.begin(), rows_.end(), is_barred)) return false;
    return std::all_of(not_within_.begin(), not_within_.end(), [&](auto pair) {
      const auto is_witness = [&](Row row) { return separates(row, pair) && !is_barred(row); };
      return std::any_of(rows_.begin(), rows_.end(), is_witness) ||
             std::any_of(unmentioned_.begin(), unmentioned_.end(), is_witness);
    });
  }

  const Statements& statements_;
  const Premises* premises_;
  std::vector<Statements::Relation> relations_;
  std::vector<Row> unmentioned_;
  std::vector<std::vector<Row>> options_;
  std::vector<Row> rows_;
  std::vector<Row> always_;
  Lists::Pairs within_;
  Lists::Pairs not_within_;
  bool consistent_ = false;
};

struct LibraryShape {
  Number classes;
  Number individuals;
  Number statements;
  std::vector<RelationKind> kinds;
  Number power_sets = 0;
  bool starts_closed = false;  // the first class is closed, and holds the others
};

class RandomLibrary {
 public:
  RandomLibrary(const LibraryShape& shape, unsigned seed) : shape_(shape), random_(seed) {
    statements.classes.resize(shape.classes);
    statements.things.resize(shape.individuals);
    for (Number i = 0; i < shape.classes && shape.power_sets > 0; ++i) {
      statements.classes[i].as_thing = statements.things.size();
      statements.things.push_back({.as_class = i});
    }
    for (Number i = 0; i < shape.power_sets; ++i)
      add_relation(RelationKind::power_set, shape.classes - 1 - i);
    if (shape.starts_closed) {
      add_closure(0, shape.individuals);
      statements.relations.push_back({RelationKind::complement, 0, {1, 2}});
    }
    for (Number left = 1 + below(shape.statements); left > 0; --left) {
      const Number choice = below(8);
      if (choice == 0)
        add_closure(below(shape.classes), below(3));
      else if (choice < 3)
        statements.memberships.push_back({below(statements.things.size()), below(shape.classes)});
      else
        add_relation(shape.kinds[below(shape.kinds.size())], below(shape.classes));
    }
  }

  Statements statements;

 private:
  Number below(std::size_t count) { return random_() % count; }

  void add_relation(RelationKind kind, Number result) {
    Statements::Relation relation{kind, result};
    const bool takes_many = kind == RelationKind::union_of || kind == RelationKind::intersection;
    const Number count = takes_many ? 2 + below(2) : 1 + (kind == RelationKind::complement);
    while (relation.operands.size() < count)
      relation.operands.push_back((result + 1 + below(shape_.classes - 1)) % shape_.classes);
    statements.relations.push_back(relation);
  }

  void add_closure(Number of_class, Number size) {
    Statements::Closure closure{of_class};
    const Number first = size == shape_.individuals ? 0 : below(statements.things.size());
    for (Number i = 0; i < size; ++i) closure.things.push_back((first + i) % statements.things.size());
    for (const Number thing : closure.things) statements.memberships.push_back({thing, of_class});
    statements.closures.push_back(closure);
  }

  const LibraryShape& shape_;
  std::mt19937 random_;
};

struct Tally {
  int contradictory = 0;
  int inferred = 0;
  int needing_other_things = 0;
};

void compare_memberships(const Statements& statements, Reasoner& reasoner, const EveryPossibility& truth,
                         bool with_reasons, Tally& tally) {
  for (Number thing = 0; thing < statements.things.size(); ++thing) {
    std::vector<Number> expected;
    for (Number in_class = 0; in_class < statements.classes.size(); ++in_class) {
      if (truth.always(thing, in_class)) expected.push_back(in_class);
    }
    REQUIRE(reasoner.classes_of(reasoner.profiles().of(thing)) == expected);
    for (const Number in_class : expected) {
      if (reasoner.profiles().membership(thing, in_class) != none) continue;
      ++tally.inferred;
      const bool needs_others = !reasoner.refute({thing, {}, {in_class}});
      tally.needing_other_things += needs_others;
      if (!with_reasons && !needs_others) continue;
      const Premises premises = reasoner.explain(thing, in_class);
      REQUIRE(EveryPossibility(statements, &premises).always(thing, in_class));
    }
  }
}

void check_inferences_avoid_contradictions(const Statements& statements, Reasoner& reasoner) {
  std::set<Premise> disputed;
  for (const Contradiction& contradiction : reasoner.contradictions()) {
    if (contradiction.thing == none)
      disputed.insert(contradiction.premises.begin(), contradiction.premises.end());
  }
  for (Number thing = 0; thing < statements.things.size(); ++thing) {
    for (const Number in_class : reasoner.classes_of(reasoner.profiles().of(thing))) {
      if (reasoner.profiles().membership(thing, in_class) != none) continue;
      const Premises premises = reasoner.explain(thing, in_class);
      for (const Premise premise : premises) REQUIRE_FALSE(disputed.contains(premise));
      REQUIRE(EveryPossibility(statements, &premises).always(thing, in_class));
    }
  }
}

// Checking reasons is slow, since fewer statements leave more possibilities.
Tally compare_with_every_possibility(const LibraryShape& shape, unsigned libraries, unsigned with_reasons) {
  Tally tally;
  for (unsigned seed = 0; seed < libraries; ++seed) {
    CAPTURE(seed);
    const Statements statements = RandomLibrary(shape, seed).statements;
    const EveryPossibility truth(statements);
    Reasoner reasoner(statements);
    REQUIRE(reasoner.contradictions().empty() == truth.is_consistent());
    if (truth.is_consistent()) compare_memberships(statements, reasoner, truth, seed < with_reasons, tally);
    tally.contradictory += !truth.is_consistent();
    if (seed >= with_reasons) continue;
    if (!truth.is_consistent()) check_inferences_avoid_contradictions(statements, reasoner);
    for (const Contradiction& contradiction : reasoner.contradictions())
      REQUIRE_FALSE(EveryPossibility(statements, &contradiction.premises).is_consistent());
  }
  return tally;
}

const std::vector<RelationKind> kinds_but_power_set{
    RelationKind::subset,   RelationKind::proper_subset, RelationKind::same_membership,
    RelationKind::union_of, RelationKind::intersection,  RelationKind::complement};

TEST_CASE("the reasoner agrees with trying every possibility") {
  Tally tally;
  SUBCASE("for one thing among many alternatives") {
    const std::vector kinds{RelationKind::union_of, RelationKind::union_of, RelationKind::intersection,
                            RelationKind::complement};
    tally = compare_with_every_possibility({9, 1, 12, kinds}, 600, 150);
  }
  SUBCASE("for several things and every kind of relation") {
    tally = compare_with_every_possibility({5, 3, 9, kinds_but_power_set}, 1000, 200);
  }
  SUBCASE("where proper subsets of closed classes tie things together") {
    const std::vector kinds{RelationKind::proper_subset, RelationKind::proper_subset,
                            RelationKind::proper_subset, RelationKind::complement};
    tally = compare_with_every_possibility({5, 3, 5, kinds, 0, true}, 3000, 100);
    CHECK(tally.needing_other_things > 10);
  }
  SUBCASE("with a power set") {
    tally = compare_with_every_possibility({3, 2, 4, kinds_but_power_set, 1}, 4000, 100);
    CHECK(tally.needing_other_things > 0);
  }
  SUBCASE("with two power sets") {
    tally = compare_with_every_possibility({4, 1, 6, kinds_but_power_set, 2}, 150, 0);
  }
  CHECK(tally.inferred > 100);
  CHECK(tally.contradictory > 20);
}

TEST_CASE("a long chain of proper subsets and a wide union take one pass") {
  constexpr Number count = 50000;
  Statements statements{.classes = std::vector<Statements::Class>(count + 2), .things = {{}}};
  SUBCASE("chain") {
    for (Number i = 0; i < count; ++i)
      statements.relations.push_back({RelationKind::proper_subset, i + 1, {i}});
    statements.memberships.push_back({0, 0});
    Reasoner reasoner(statements);
    CHECK(reasoner.classes_of(0).size() == count + 1);
    CHECK(reasoner.explain(0, count).size() == count + 1);
  }
  SUBCASE("union") {
    Statements::Relation all{RelationKind::union_of, count};
    for (Number i = 0; i < count; ++i) {
      all.operands.push_back(i);
      statements.relations.push_back({RelationKind::subset, count + 1, {i}});
    }
    statements.relations.push_back(all);
    statements.memberships.push_back({0, count});
    CHECK(Reasoner(statements).classes_of(0) == std::vector{count, count + 1});
  }
}

}  // namespace
}  // namespace step::classes
