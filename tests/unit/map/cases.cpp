#include "unit/map/cases.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <filesystem>

#include "base/input.hpp"
#include "base/text.hpp"
#include "map/coverage.hpp"
#include "map/graph/defaults.hpp"
#include "part21/writer.hpp"
#include "validate/validate.hpp"

namespace step::map {

std::string source_file(const std::string& path) {
  DiagnosticList diagnostics;
  return read_text_file(std::string(std::getenv("SOURCE")) + "/" + path, diagnostics);
}

std::string shared_file(const std::string& path) {
  const char* folder = std::getenv("SHARED");
  const std::string whole = fmt::format("{}/{}", folder ? folder : "", path);
  return std::filesystem::exists(whole) ? whole : "";
}

std::string data_of(const Model& model) {
  std::string text;
  for (const Instance instance : model) text += part21::spell(instance) + "\n";
  return text;
}

bool takes_some_samples_only() {
  const char* sanitizers = std::getenv("SANITIZE");
  return sanitizers && *sanitizers != '\0';
}

Cases::Cases(const std::string& module)
    : mapping_(mapping_for({module, {}}, schemas_)),
      arm_(mapping_->arm().schema()),
      sampler_(arm_, mapping_->mim().schema(), find_refused()) {}

void Cases::for_each(const Visitor& visit, OnFailure on_failure) {
  on_failure_ = std::move(on_failure);
  std::vector<const Entity*> supertypes_first(arm_.entities().begin(), arm_.entities().end());
  std::stable_sort(supertypes_first.begin(), supertypes_first.end(),
                   [](const Entity* a, const Entity* b) { return a->lineage.size() < b->lineage.size(); });
  for (const Entity* entity : supertypes_first) {
    if (!sampler_.can_make(*entity)) continue;
    for (const auto optionals : {Sampler::Optionals::all, Sampler::Optionals::none, Sampler::Optionals::some})
      visit_one({entity}, optionals, visit);
    for (const Slot& slot : entity->slots)
      if (member_type(*slot.type).base().kind == TypeKind::select && !slot.derived)
        visit_members(*entity, slot, visit);
  }
  MESSAGE(arm_.name(), ": ", samples_, " samples");
}

Sampler::Refused Cases::find_refused() {
  Sampler::Refused refused;
  for (const Entity* entity : arm_.entities())
    for (const Slot& slot : entity->slots)
      for (const Entity* member : refused_members(*mapping_, *entity, slot))
        refused.emplace(entity, slot.attribute, member);
  return refused;
}

// Subtypes that share a route to an attribute share its samples.
void Cases::visit_members(const Entity& entity, const Slot& slot, const Visitor& visit) {
  const Plan& plan = mapping_->plan(mapping_->variants(entity).at(0));
  if (!routes_done_.emplace(plan.bindings[plan.arm->position(slot.attribute).value()].entry, slot.type)
           .second)
    return;
  const express::Choices& choices = *member_type(*slot.type).base().choices;
  for (const DefinedType* type : choices.types)
    visit_one({&entity, &slot, nullptr, type}, Sampler::Optionals::none, visit);
  for (const Entity* member : choices.entities)
    if (sampler_.can_make(concrete(*member)) &&
        !sampler_.is_refused(entity, slot.attribute, concrete(*member)))
      visit_one({&entity, &slot, &concrete(*member), nullptr}, Sampler::Optionals::none, visit);
}

void Cases::visit_one(const Subject& subject, Sampler::Optionals optionals, const Visitor& visit) {
  std::string title(subject.entity->name);
  const char* only = std::getenv("ONLY_ENTITY");
  if (only && !equal_ignoring_case(only, title) &&
      !(subject.member && equal_ignoring_case(only, subject.member->name)))
    return;
  if (subject.slot)
    title += fmt::format(".{} = {}", subject.slot->name,
                         subject.member ? subject.member->name : subject.member_type->name);
  if (samples_++ % 5 != 0 && takes_some_samples_only()) return;
  std::string trouble;
  const std::optional<Model> sample = make(subject, optionals, trouble);
  sample ? visit(title, *sample) : on_failure_(title, trouble);
}

std::optional<Model> Cases::make(const Subject& subject, Sampler::Optionals optionals, std::string& trouble) {
  constexpr std::uint32_t most_tries = 40;
  for (std::uint32_t attempt = 0; attempt < most_tries; ++attempt) {
    // All optional attributes at once, or none, may be against a rule.
    Model sample =
        sampler_.make(subject, attempt < most_tries / 4 ? optionals : Sampler::Optionals::some,
                      attempt * 3 + static_cast<std::uint32_t>(optionals) + 1000 * subject.entity->index);
    const std::vector<validate::Problem> faults = validate::errors_of(sample, arm_);
    if (faults.empty()) return sample;
    trouble = faults[0].message + "\n" + data_of(sample);
  }
  return std::nullopt;
}

}  // namespace step::map
