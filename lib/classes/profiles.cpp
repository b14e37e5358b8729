#include "classes/profiles.hpp"

#include <algorithm>
#include <unordered_map>

namespace step::classes {
namespace {

Lists memberships_by_thing(const Statements& statements) {
  Lists::Pairs pairs;
  for (Number i = 0; i < statements.memberships.size(); ++i)
    pairs.emplace_back(statements.memberships[i].in_class, i);
  const Lists by_class(statements.classes.size(), pairs);
  pairs.clear();
  for (Number in_class = 0; in_class < statements.classes.size(); ++in_class) {
    for (const Number i : by_class[in_class]) pairs.emplace_back(statements.memberships[i].thing, i);
  }
  return {statements.things.size(), pairs};
}

Lists closures_by_thing(const Statements& statements) {
  Lists::Pairs pairs;
  for (Number i = 0; i < statements.closures.size(); ++i) {
    for (const Number thing : statements.closures[i].things) pairs.emplace_back(thing, i);
  }
  return {statements.things.size(), pairs};
}

}  // namespace

Profiles::Profiles(const Statements& statements)
    : statements_(statements),
      memberships_(memberships_by_thing(statements)),
      closures_(closures_by_thing(statements)) {
  std::unordered_map<std::u32string, Number> known;
  Lists::Pairs pairs;
  std::u32string key;
  for (Number thing = 0; thing < statements.things.size(); ++thing) {
    // A class differs from every other thing by what it contains.
    key.assign(1, statements.things[thing].as_class);
    for (const Number i : memberships(thing)) key.push_back(statements.memberships[i].in_class);
    key.push_back(none);
    key.append(closures(thing).begin(), closures(thing).end());
    of_thing_.push_back(known.try_emplace(key, known.size()).first->second);
    pairs.emplace_back(of_thing_.back(), thing);
  }
  size_ = known.size();
  things_ = Lists(size_, pairs);
}

Number Profiles::membership(Number thing, Number in_class) const {
  const std::span<const Number> stated = memberships(thing);
  const auto found = std::partition_point(
      stated.begin(), stated.end(), [&](Number i) { return statements_.memberships[i].in_class < in_class; });
  return found != stated.end() && statements_.memberships[*found].in_class == in_class ? *found : none;
}

}  // namespace step::classes
