#include "validate/combinations.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/text.hpp"

namespace step::validate {
namespace {

using express::Combination;
using express::Entity;
using express::InstanceForm;

// The entities of the form that a term mentions.
std::set<std::string_view> present_in(const Combination& term, const InstanceForm& form) {
  std::set<std::string_view> names;
  if (term.entity && form.is_a(*term.entity)) names.insert(term.entity->name);
  for (const Combination& operand : term.operands) names.merge(present_in(operand, form));
  return names;
}

// A term of which nothing is present is not asked.
bool allows(const Combination& term, const InstanceForm& form) {
  const std::size_t present = present_in(term, form).size();
  const auto all = [&](auto test) { return std::all_of(term.operands.begin(), term.operands.end(), test); };
  switch (term.kind) {
    case Combination::Kind::entity: return true;
    case Combination::Kind::all_of:
      return all([&](const Combination& operand) {
        return !present_in(operand, form).empty() && allows(operand, form);
      });
    case Combination::Kind::one_of:
      return !all([&](const Combination& operand) {
        return present_in(operand, form).size() != present || !allows(operand, form);
      });
    default:
      return all([&](const Combination& operand) {
        return present_in(operand, form).empty() || allows(operand, form);
      });
  }
}

std::string listed(const auto& entities) {
  std::vector<std::string> names;
  names.reserve(entities.size());
  for (const Entity* entity : entities) names.emplace_back(entity->name);
  return join(names, ", ");
}

void check_expression(const InstanceForm& form, const express::Declaration& owner, const Entity& supertype,
                      std::string_view text, express::Program& program, std::vector<ShapeFault>& faults) {
  const RuleName rule = &owner == &supertype ? RuleName() : name_of(supertype, {.label = owner.name}, 0);
  try {
    const Combination whole = program.combination(owner, text);
    const auto present = present_in(whole, form);
    if (present.empty() || allows(whole, form)) return;
    const std::string names = join(std::vector<std::string>(present.begin(), present.end()), " with ");
    faults.push_back({.rule = rule,
                      .message = fmt::format("{} does not allow {}{}", owner.name, names,
                                             present.size() == 1 ? " alone" : ""),
                      .source = text});
  } catch (const Error& error) {
    faults.push_back(
        {.rule = rule, .message = express::describe_fault(error.diagnostic()), .is_undecided = true});
  }
}

// Whether the entities hang together through their supertypes.
bool is_connected(const InstanceForm& form) {
  std::vector<const Entity*> reached{form.entities.front()};
  for (std::size_t i = 0; i < reached.size(); ++i)
    for (const Entity* other : form.entities)
      if ((other->is_a(*reached[i]) || reached[i]->is_a(*other)) &&
          std::find(reached.begin(), reached.end(), other) == reached.end())
        reached.push_back(other);
  return reached.size() == form.entities.size();
}

}  // namespace

std::vector<ShapeFault> find_shape_faults(const InstanceForm& form, bool is_complex,
                                          express::Program& program) {
  std::vector<ShapeFault> faults;
  if (!form.is_known) return faults;
  const auto any_present = [&](std::span<const Entity* const> entities) {
    return std::any_of(entities.begin(), entities.end(),
                       [&](const Entity* entity) { return form.is_a(*entity); });
  };
  std::vector<const Entity*> missing;
  for (const Entity* entity : form.entities) {
    if (is_complex && std::find(form.parts.begin(), form.parts.end(), entity) == form.parts.end())
      missing.push_back(entity);
    if (entity->abstract && !any_present(entity->subtypes))
      faults.push_back({.check = Check::abstract,
                        .message = fmt::format("{} is abstract: an instance has to be of one of its subtypes",
                                               entity->name)});
    check_expression(form, *entity, *entity, entity->supertype_expression, program, faults);
  }
  if (!missing.empty())
    faults.push_back(
        {.message = fmt::format("a complex instance needs a record for each supertype, and has none for {}",
                                listed(missing))});
  if (!is_connected(form))
    faults.push_back({.message = "these entities share no supertype, so no instance can be of them all"});
  for (const express::SubtypeConstraint* constraint : program.dictionary().constraints) {
    const Entity& supertype = *constraint->entity;
    if (!form.is_a(supertype)) continue;
    check_expression(form, *constraint, supertype, constraint->expression, program, faults);
    if (constraint->total_over.empty() || any_present(constraint->total_over)) continue;
    faults.push_back({.rule = name_of(supertype, {.label = constraint->name}, 0),
                      .message = fmt::format("{} wants every {} to be one of {}", constraint->name,
                                             supertype.name, listed(constraint->total_over)),
                      .source = constraint->text});
  }
  return faults;
}

}  // namespace step::validate
