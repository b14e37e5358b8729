#include "classify/explanation.hpp"

#include <fmt/format.h>

namespace step::classify {
namespace {

// "a, b and c", cut short when there are many.
std::string in_a_row(std::span<const Number> numbers, auto name_of) {
  constexpr std::size_t most = 5;
  const std::size_t shown = numbers.size() > most ? most - 1 : numbers.size();
  std::string text;
  for (std::size_t i = 0; i < shown; ++i) {
    if (i > 0) text += i + 1 == numbers.size() ? " and " : ", ";
    text += name_of(numbers[i]);
  }
  return shown == numbers.size() ? text : fmt::format("{} and {} others", text, numbers.size() - shown);
}

std::string relation_in_words(ClassModel& classes, const Statements::Relation& relation) {
  using Kind = Statements::Relation::Kind;
  const std::string result = mention_class(classes, relation.result);
  const std::string operands =
      in_a_row(relation.operands, [&](Number n) { return mention_class(classes, n); });
  switch (relation.kind) {
    case Kind::subset: return fmt::format("{} is a subset of {}", operands, result);
    case Kind::proper_subset: return fmt::format("{} is a proper subset of {}", operands, result);
    case Kind::same_membership: return fmt::format("{} and {} have the same members", result, operands);
    case Kind::union_of: return fmt::format("{} is the union of {}", result, operands);
    case Kind::intersection: return fmt::format("{} is the intersection of {}", result, operands);
    case Kind::complement: return fmt::format("{} is divided into {}", result, operands);
    case Kind::power_set: return fmt::format("the members of {} are the subsets of {}", result, operands);
  }
  return {};
}

Reason premise_in_words(ClassModel& classes, Premise premise) {
  const Statements& statements = classes.statements();
  if (premise.kind == Premise::Kind::relation)
    return {statements.relations[premise.number].source,
            relation_in_words(classes, statements.relations[premise.number])};
  if (premise.kind == Premise::Kind::membership) {
    const Statements::Membership& stated = statements.memberships[premise.number];
    return {stated.source, fmt::format("{} is in {}", mention_thing(classes, stated.thing),
                                       mention_class(classes, stated.in_class))};
  }
  const Statements::Closure& closure = statements.closures[premise.number];
  const std::string members = in_a_row(closure.things, [&](Number n) { return mention_thing(classes, n); });
  return {closure.source, fmt::format("{} has no member{}{}", mention_class(classes, closure.of_class),
                                      members.empty() ? "" : " but ", members)};
}

}  // namespace

std::string mention(ClassModel& classes, Instance instance) {
  const std::string name = name_of(classes, instance);
  return name.empty() ? fmt::format("#{}", instance.id()) : fmt::format("'{}' #{}", name, instance.id());
}

std::string mention_class(ClassModel& classes, Number number) {
  return mention(classes, classes.class_instance(number));
}

std::string mention_thing(ClassModel& classes, Number thing) {
  const std::string owner = mention(classes, classes.thing_instance(thing));
  const Number attribute = classes.statements().things[thing].attribute;
  return attribute == none ? owner
                           : fmt::format("the {} of {}", classes.statements().attributes[attribute], owner);
}

std::vector<Reason> put_in_words(ClassModel& classes, const Premises& premises) {
  return transformed(premises, [&](Premise premise) { return premise_in_words(classes, premise); });
}

}  // namespace step::classify
