#include "query/matcher.hpp"

#include "base/text.hpp"

namespace step::query {
namespace {

bool names_a_part(const TypePattern& pattern, const InstanceType& type) {
  return std::any_of(type.parts.begin(), type.parts.end(),
                     [&](const InstanceType::Part& part) { return pattern.fits(part.keyword.name()); });
}

Value arguments_of_part(Instance instance, std::size_t part) {
  auto record = instance.records().begin();
  while (part-- > 0) ++record;
  return (*record).arguments;
}

}  // namespace

bool type_fits(const Term& term, const InstanceType& type, const express::Schema* schema) {
  return std::all_of(term.types.begin(), term.types.end(), [&](const TypePattern& pattern) {
    if (names_a_part(pattern, type)) return true;
    const express::Entity* entity =
        schema && !pattern.has_wildcard() ? schema->find_entity(pattern.name) : nullptr;
    return entity && type.is_a(*entity);
  });
}

bool slot_is_named(const express::Slot& slot, std::string_view name) {
  return equal_ignoring_case(slot.name, name) || equal_ignoring_case(slot.attribute->name, name);
}

Matcher::Matcher(Selector selector, TypeTable& types, const Model* model)
    : selector_(std::move(selector)),
      types_(types),
      model_(model),
      places_(selector_.syntax().step_count),
      outcomes_(selector_.syntax().step_count) {}

void Matcher::learn_types() {
  while (fitting_.size() < types_.types().size()) {
    const InstanceType& type = types_.types()[fitting_.size()];
    std::vector<const Term*>& terms = fitting_.emplace_back();
    for (const Term& term : selector_.syntax().terms) {
      if (type_fits(term, type, types_.schema())) terms.push_back(&term);
    }
  }
}

bool Matcher::meets(const Term& term, Instance instance) {
  if (instance.id() < term.first || instance.id() > term.last) return false;
  return std::all_of(term.conditions.begin(), term.conditions.end(), [&](const AttributeTest& condition) {
    return enter({term, condition}, 0, instance) ==
           (condition.negated ? Outcome::refused : Outcome::accepted);
  });
}

void Matcher::for_each_value(const Term& term, const AttributeTest& condition, Instance instance,
                             const std::function<void(Value)>& visit) {
  enter({term, condition, &visit}, 0, instance);
}

const std::vector<Matcher::Place>& Matcher::places(const Walk& walk, std::size_t step, std::size_t type) {
  const std::vector<Step>& path = walk.condition.path;
  const auto [entry, is_new] = places_[path[step].number].try_emplace(type);
  std::vector<Place>& found = entry->second;
  if (!is_new) return found;

  const std::vector<InstanceType::Part>& parts = types_.types()[type].parts;
  if (path[step].position != 0) {
    const auto is_named = [&](const InstanceType::Part& part) {
      return step == 0 && walk.term.types.size() == 1 && walk.term.types[0].fits(part.keyword.name());
    };
    const bool only_named = std::any_of(parts.begin(), parts.end(), is_named);
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (!only_named || is_named(parts[i])) found.push_back({i, path[step].position - 1, 1});
    }
    return found;
  }
  for (std::size_t i = 0; i < parts.size(); ++i) {
    for (std::size_t j = 0; j < parts[i].slots.size(); ++j) {
      const express::Slot& slot = parts[i].slots[j];
      if (slot_is_named(slot, path[step].name)) found.push_back({i, j, 1});
      if (step + 1 < path.size() && equal_ignoring_case(slot.attribute->owner->name, path[step].name) &&
          slot_is_named(slot, path[step + 1].name))
        found.push_back({i, j, 2});
    }
  }
  return found;
}

Matcher::Outcome Matcher::enter(const Walk& walk, std::size_t step, Instance instance) {
  Outcome outcome = Outcome::absent;
  const Step& here = walk.condition.path[step];
  if (here.name.empty() && here.position == 0) {
    for (const Record record : instance.records()) {
      for (const Value value : record.arguments) {
        outcome = std::max(outcome, descend(walk, step + 1, value));
        if (outcome == Outcome::accepted) return outcome;
      }
    }
    return outcome;
  }
  for (const Place& place : places(walk, step, types_.number_of(instance))) {
    const Value arguments = arguments_of_part(instance, place.part);
    if (place.slot < arguments.size())
      outcome = std::max(outcome, descend(walk, step + place.steps, arguments[place.slot]));
  }
  return outcome;
}

Matcher::Outcome Matcher::follow(const Walk& walk, std::size_t step, Value reference) {
  const Instance target = model_ ? model_->follow(reference) : Instance();
  if (!target) return Outcome::absent;
  constexpr std::size_t tokens_worth_remembering = 16;
  const bool is_last = step + 1 == walk.condition.path.size();
  if (walk.visit || (is_last && target.tokens().size() < tokens_worth_remembering))
    return enter(walk, step, target);
  const auto [entry, is_new] = outcomes_[walk.condition.path[step].number].try_emplace(target.index());
  if (is_new) entry->second = enter(walk, step, target);
  return entry->second;
}

Matcher::Outcome Matcher::descend(const Walk& walk, std::size_t step, Value value) {
  const std::vector<Step>& path = walk.condition.path;
  if (step == path.size()) return test(walk, value);
  value = value.untyped();
  if (!value.is(Kind::list)) return follow(walk, step, value);
  if (const std::size_t position = path[step].position)
    return position <= value.size() ? descend(walk, step + 1, value[position - 1]) : Outcome::absent;

  // Members of nested lists lie among the tokens too.
  Outcome outcome = Outcome::absent;
  for (const Token& token : value.tokens()) {
    if (token.is_reference()) outcome = std::max(outcome, follow(walk, step, value.at(&token)));
    if (outcome == Outcome::accepted) break;
  }
  return outcome;
}

Matcher::Outcome Matcher::test(const Walk& walk, Value value) {
  for (const Token& token : value.tokens()) {
    if (token.kind() == Kind::list || token.kind() == Kind::typed) continue;
    if (walk.visit)
      (*walk.visit)(value.at(&token));
    else if (walk.condition.accepts(value.at(&token), scratch_))
      return Outcome::accepted;
  }
  return Outcome::refused;
}

}  // namespace step::query
