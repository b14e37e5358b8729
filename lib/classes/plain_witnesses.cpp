#include "classes/plain_witnesses.hpp"

#include <algorithm>

namespace step::classes {

PlainWitnesses::PlainWitnesses(const Statements& statements, const Profiles& profiles, Theory& theory) {
  Lists::Pairs pairs;
  for (Number profile = 0; profile < profiles.size(); ++profile) {
    const Number thing = profiles.things(profile)[0];
    if (profiles.closures(thing).empty() || !theory.allows({thing}) || theory.example_has_guesses()) continue;
    for (const Number in_class : theory.example()) pairs.emplace_back(in_class, profile);
  }
  profiles_of_class_ = Lists(statements.classes.size(), pairs);
}

bool PlainWitnesses::has(Number inside, Number outside, const std::function<bool(Number)>& is_free) const {
  const std::span<const Number> candidates = profiles_of_class_[inside];
  const std::span<const Number> unfit = profiles_of_class_[outside];
  return std::any_of(candidates.begin(), candidates.end(), [&](Number profile) {
    return !std::binary_search(unfit.begin(), unfit.end(), profile) && is_free(profile);
  });
}

}  // namespace step::classes
