#include <fmt/format.h>

#include "base/text.hpp"
#include "validate/type_rules.hpp"
#include "validate/values.hpp"

namespace step::validate {
namespace {

using express::Attribute;
using express::Datum;
using express::InstanceForm;

// The rules that look at one instance: WHERE on its entities and on its values' types, and INVERSE.
class InstanceChecker {
 public:
  explicit InstanceChecker(Context& context)
      : context_(context), where_rules_(context), type_rules_(context, where_rules_) {}

  void check(Index index) {
    const InstanceForm& form = context_.extents.form(index);
    const Plan& plan = plan_for(form);
    if (context_.extents.is_miscounted(index)) {
      if (!plan.where.empty() || !plan.typed_slots.empty())
        context_.findings.add_unchecked(
            {.label = "where"}, "rules cannot read an instance with the wrong number of attributes", index);
      return;
    }
    for (const std::uint32_t slot : plan.typed_slots) check_type_rules(index, form.slot(slot), slot);
    for (const std::uint32_t slot : plan.bounded_derivations)
      check_derived_size(index, form.slot(slot), slot);
    for (const Attribute* inverse : plan.inverses) check_inverse(index, *inverse);
    for (WhereRules::Case* rule : plan.where)
      if (auto problem = where_rules_.run(*rule, Datum::of_instance(index), index))
        context_.findings.add(index, std::move(*problem));
  }

  [[nodiscard]] bool has_overrun() const { return has_overrun_ || where_rules_.has_overrun(); }

 private:
  struct Plan {
    std::vector<std::uint32_t> typed_slots;
    std::vector<std::uint32_t> bounded_derivations;
    std::vector<const Attribute*> inverses;
    std::vector<WhereRules::Case*> where;
  };

  static RuleName name_of_attribute(const Attribute& attribute) {
    return name_of(*attribute.owner, {.label = attribute.name}, 0);
  }

  static bool is_bounded(const express::Type& type) {
    return !type.is_aggregate() ||
           (!type.lower.text.empty() && (type.lower.value != 0 || type.upper.text != "?"));
  }

  const Plan& plan_for(const InstanceForm& form) {
    if (form.index >= plans_.size()) plans_.resize(form.index + 1);
    if (plans_[form.index]) return *plans_[form.index];
    Plan& plan = plans_[form.index].emplace();
    for (std::uint32_t number = 0; number < form.stored.size() + form.computed.size(); ++number) {
      const express::Slot& slot = form.slot(number);
      if (type_rules_.has_rules(*slot.type)) plan.typed_slots.push_back(number);
      if (slot.effective->kind == express::AttributeKind::derived && slot.type->base().is_aggregate() &&
          is_bounded(slot.type->base()) && context_.filter.wants(Check::bounds))
        plan.bounded_derivations.push_back(number);
    }
    for (const express::Entity* entity : form.entities) {
      for (const Attribute& attribute : entity->attributes)
        if (attribute.inverse_of && is_bounded(*attribute.type) &&
            context_.filter.wants(Check::inverse, name_of_attribute(attribute)))
          plan.inverses.push_back(&attribute);
      for (WhereRules::Case& rule : where_rules_.cases(*entity, entity->where)) plan.where.push_back(&rule);
    }
    return plan;
  }

  void leave_unchecked(Index index, const Attribute& attribute, const express::Undecided& undecided) {
    has_overrun_ = has_overrun_ || undecided.over_budget;
    overruns_[&attribute] += undecided.over_budget ? 1 : 0;
    context_.findings.add_unchecked(name_of_attribute(attribute), undecided.reason, index);
  }

  void check_type_rules(Index index, const express::Slot& slot, std::uint32_t number) {
    try {
      if (has_overrun_ && slot.derived && overruns_[slot.effective] == most_overruns)
        throw express::Undecided{std::string(given_up)};
      for (Problem& problem :
           type_rules_.check(context_.evaluator.slot_value(index, number), *slot.type, index)) {
        problem.message = fmt::format("{} {}", slot.name, problem.message);
        context_.findings.add(index, std::move(problem));
      }
    } catch (const express::Undecided& undecided) {
      leave_unchecked(index, *slot.effective, undecided);
    }
  }

  std::optional<std::int64_t> bound_at(Index index, const Attribute& attribute, const express::Bound& limit) {
    if (!limit.is_expression()) return limit.value;
    const express::Declaration* owner = attribute.owner;
    for (const express::Type* type = attribute.type; type->defined; type = type->defined->underlying)
      owner = type->defined;
    return context_.evaluator.value_of(*owner, limit.text, Datum::of_instance(index)).whole_number();
  }

  void check_derived_size(Index index, const express::Slot& slot, std::uint32_t number) {
    const express::Type& type = slot.type->base();
    try {
      if (overruns_[slot.effective] >= most_overruns) throw express::Undecided{std::string(given_up)};
      const Datum value = context_.evaluator.slot_value(index, number);
      if (!value.is_aggregate()) return;
      const std::size_t size = value.elements().size();
      const auto lower = bound_at(index, *slot.effective, type.lower);
      const auto upper = bound_at(index, *slot.effective, type.upper);
      // IFC2X3 derives an ARRAY [0:255] to mean at most so many.
      const bool is_short_array = type.kind == express::TypeKind::array && lower && upper &&
                                  static_cast<double>(size) + *lower <= *upper;
      if (is_short_array || fits_bounds(size, type, lower, upper)) return;
      context_.findings.add(Check::bounds, index,
                            fmt::format("derived {}: expected {}, found {}", slot.name, type.to_string(),
                                        counted(size, "member")));
    } catch (const express::Undecided& undecided) {
      leave_unchecked(index, *slot.effective, undecided);
    }
  }

  void check_inverse(Index index, const Attribute& inverse) {
    const express::Type& type = *inverse.type;
    const auto bound = [&](const express::Bound& limit) {
      return type.is_aggregate() ? bound_at(index, inverse, limit) : 1;
    };
    try {
      const Datum users = context_.evaluator.inverse_users(index, inverse);
      const std::int64_t count = std::ssize(users.elements());
      if (count >= bound(type.lower).value_or(0) && count <= bound(type.upper).value_or(count)) return;
      const std::string found =
          count == 0 ? "none" : fmt::format("{}: {}", count, context_.evaluator.show(users));
      context_.findings.add(
          index, {.rule = name_of_attribute(inverse),
                  .message = fmt::format("inverse {}: expected {}{} to refer to it as {}, found {}",
                                         inverse.name, type.is_aggregate() ? "a " : "exactly one ",
                                         type.to_string(), inverse.inverse_of->name, found),
                  .source = inverse.text});
    } catch (const express::Undecided& undecided) {
      has_overrun_ = has_overrun_ || undecided.over_budget;
      context_.findings.add_unchecked(name_of_attribute(inverse), undecided.reason, index);
    }
  }

  Context& context_;
  WhereRules where_rules_;
  TypeRules type_rules_;
  std::unordered_map<const Attribute*, int> overruns_;  // of derivations
  bool has_overrun_ = false;
  std::vector<std::optional<Plan>> plans_;  // by form
};

}  // namespace

void check_instance_rules(Context& context, Portion portion, std::atomic<bool>* overran) {
  InstanceChecker checker(context);
  for (Index index = portion.first; index < portion.end && !(overran && *overran); ++index) {
    checker.check(index);
    if (overran && checker.has_overrun()) *overran = true;
  }
}

}  // namespace step::validate
