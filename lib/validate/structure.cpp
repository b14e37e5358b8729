#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "validate/combinations.hpp"
#include "validate/values.hpp"

namespace step::validate {
namespace {

using express::Attribute;
using express::Entity;
using express::InstanceForm;
using express::Slot;

// Entities whose attributes or supertypes differ between the protocols that cad_core stands in for.
constexpr std::string_view disputed_entities[] = {"AREA_UNIT", "VOLUME_UNIT", "APPLIED_NAME_ASSIGNMENT",
                                                  "INSTANCED_FEATURE", "VECTOR_STYLE"};

class StructureChecker {
 public:
  explicit StructureChecker(Context& context) : context_(context), values_(context) {}

  void check(Instance instance) {
    index_ = instance.index();
    const InstanceForm& form = context_.extents.form(index_);
    notes_ = &notes_for(form, instance.is_complex());
    for (const ShapeFault& fault : notes_->faults) report(fault);
    const Entity* previous = nullptr;
    for (const Record record : instance.records()) {
      const Entity* entity = context_.evaluator.binding().entity(record.type);
      if (!entity) report_unknown(record.type);
      const bool repeats = entity && std::exchange(previous, entity) == entity;
      if (repeats) report(Check::combination, fmt::format("there are two records for {}", entity->name));
      if (!entity || repeats || !check_record(form, *entity, record.arguments, instance.is_complex()))
        report(values_.check_references(record.arguments), "");
    }
  }

 private:
  struct ShapeNotes {
    std::vector<ShapeFault> faults;
    bool is_disputed = false;
    // For each slot, the redeclarations beside its effective one, from other branches of the entity.
    std::vector<std::vector<const Attribute*>> rivals;
  };

  const ShapeNotes& notes_for(const InstanceForm& form, bool is_complex) {
    if (form.index >= shape_notes_.size()) shape_notes_.resize(form.index + 1);
    if (shape_notes_[form.index]) return *shape_notes_[form.index];
    ShapeNotes& notes = shape_notes_[form.index].emplace();
    notes.faults = find_shape_faults(form, is_complex, context_.evaluator.program());
    notes.rivals.resize(form.stored.size());
    for (const Entity* entity : form.entities) {
      notes.is_disputed |=
          context_.is_stand_in &&
          std::count(std::begin(disputed_entities), std::end(disputed_entities), entity->upper_name) != 0;
      for (const Attribute& attribute : entity->attributes) {
        const auto slot = attribute.is_redeclaration() ? form.slot_number(*attribute.original) : std::nullopt;
        if (slot && *slot < form.stored.size() && !form.stored[*slot].effective->owner->is_a(*entity))
          notes.rivals[*slot].push_back(&attribute);
      }
    }
    return notes;
  }

  bool check_record(const InstanceForm& form, const Entity& entity, Value arguments, bool is_complex) {
    const std::span<const Slot> slots = is_complex ? entity.own_slots() : entity.slots;
    if (arguments.size() != slots.size()) {
      std::vector<std::string> names;
      for (const Slot& slot : slots) names.emplace_back(slot.name);
      const std::string list = names.empty() ? "" : " (" + join(names, ", ") + ")";
      report(Check::count, fmt::format("expected {}{} for {}, found {}", counted(slots.size(), "attribute"),
                                       list, entity.name, arguments.size()));
      return false;
    }
    std::uint32_t number =
        is_complex && !slots.empty() ? form.slot_number(*slots.front().attribute).value_or(0) : 0;
    for (const Value value : arguments) check_value(form, number++, value);
    return true;
  }

  // Some editions derive the dimensions of a conversion-based unit, and an unknown part may derive anything.
  [[nodiscard]] bool may_be_derived(const InstanceForm& form, const Slot& slot) const {
    const auto is_converted = [](const Entity* entity) {
      return entity->upper_name == "CONVERSION_BASED_UNIT";
    };
    return !form.is_known || (context_.is_stand_in && slot.name == "dimensions" &&
                              std::any_of(form.entities.begin(), form.entities.end(), is_converted));
  }

  void check_value(const InstanceForm& form, std::uint32_t number, Value value) {
    using enum ValueChecker::Spelling;
    const Slot& slot = form.stored[number];
    if (slot.derived) {
      if (!value.is(Kind::derived))
        report(Check::derived,
               fmt::format("{}: expected *, because {} derives it", slot.name, slot.effective->owner->name));
      return report(values_.check_references(value), slot.name);
    }
    if (value.is(Kind::derived)) {
      if (!may_be_derived(form, slot))
        report(Check::derived, fmt::format("{}: expected {}, found *, which is only for a derived attribute",
                                           slot.name, describe_type(*slot.type)));
      return;
    }
    if (value.is(Kind::unset)) {
      if (!slot.optional)
        report(Check::required, fmt::format("{}: expected {}, found $, but it is not optional", slot.name,
                                            describe_type(*slot.type)));
      return;
    }
    if (notes_->rivals[number].empty() && values_.plainly_fits(value, *slot.effective->type)) return;
    auto faults = values_.check(index_, value, *slot.effective, exact);
    if (!faults.empty() && slot.effective != slot.attribute &&
        values_.check(index_, value, *slot.attribute, exact).empty())
      faults = values_.check(index_, value, *slot.effective, any);
    for (const Attribute* rival : notes_->rivals[number])
      if (faults.empty()) faults = values_.check(index_, value, *rival, any);
    report(faults, slot.name);
  }

  void report_unknown(Keyword name) {
    const std::string& hint = *context_.hints.find(name);
    const std::string message = fmt::format("{} has no entity {}{}{}", context_.schema.name(), name.name(),
                                            hint.empty() ? "" : "; ", hint);
    const bool is_user_defined = name.name().starts_with('!');
    const bool may_be_right = is_user_defined || context_.is_partial;
    context_.findings.add(Check::entity, index_, message, may_be_right ? Severity::warning : Severity::error);
    if (!may_be_right) return;
    context_.findings.add_unchecked(
        {.label = std::string(name.name())},
        is_user_defined        ? "no schema declares a user-defined entity"
        : context_.is_stand_in ? fmt::format("{} does not declare it; the protocol's published schema may",
                                             context_.stand_in_name())
                               : "it may belong to another of the file's schemas",
        index_);
  }

  void report(Check check, std::string message) {
    if (!notes_->is_disputed || check == Check::reference)
      return context_.findings.add(check, index_, std::move(message));
    context_.findings.add_unchecked(
        {.label = context_.model[index_].type_name()},
        fmt::format("the protocols declare it differently, and the file follows another one than {}",
                    context_.stand_in_name()),
        index_);
  }

  void report(const ShapeFault& fault) {
    const RuleName rule =
        fault.rule.label.empty() ? RuleName{.label = std::string(name_of(fault.check))} : fault.rule;
    if (!context_.filter.wants(fault.check, fault.rule)) return;
    if (fault.is_undecided) return context_.findings.add_unchecked(rule, fault.message, index_);
    if (notes_->is_disputed) return report(fault.check, fault.message);
    context_.findings.add(index_, {.rule = rule, .message = fault.message, .source = fault.source});
  }

  void report(const std::vector<ValueChecker::Fault>& faults, std::string_view attribute) {
    for (const ValueChecker::Fault& fault : faults) {
      if (fault.is_undecided) {
        context_.findings.add_unchecked({.label = std::string(name_of(fault.check))}, fault.message, index_);
      } else {
        report(fault.check, attribute.empty()
                                ? fault.message
                                : fmt::format("{}{}: {}", attribute, fault.path, fault.message));
      }
    }
  }

  Context& context_;
  ValueChecker values_;
  std::vector<std::optional<ShapeNotes>> shape_notes_;  // by form
  Index index_ = 0;
  const ShapeNotes* notes_ = nullptr;
};

}  // namespace

KeywordMap<std::string> hints_for_unknown_entities(const express::Extents& extents) {
  // Each search for near names reads them all.
  constexpr std::size_t most_hints = 200;
  KeywordMap<std::string> hints;
  std::unordered_set<std::uint32_t> seen;
  for (const express::InstanceType& type : extents.types())
    for (const express::InstanceType::Part& part : type.parts)
      if (!part.entity && seen.insert(part.keyword.index()).second)
        hints[part.keyword] = seen.size() <= most_hints ? extents.schema().suggest(part.keyword.name()) : "";
  return hints;
}

void check_structure(Context& context, Portion portion) {
  StructureChecker checker(context);
  for (Index index = portion.first; index < portion.end; ++index) checker.check(context.model[index]);
}

}  // namespace step::validate
