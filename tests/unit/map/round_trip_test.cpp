// For every concrete ARM entity, and every entity and type that a SELECT admits, a seeded sample goes to the
// MIM and back. ONLY_ENTITY=Name in the environment keeps to the samples about that entity.

#include <doctest/doctest.h>
#include <fmt/format.h>

#include "base/input.hpp"
#include "base/text.hpp"
#include "base/yaml/yaml.hpp"
#include "diff/diff.hpp"
#include "map/coverage.hpp"
#include "map/graph/defaults.hpp"
#include "map/result.hpp"
#include "map/setup.hpp"
#include "part21/writer.hpp"
#include "unit/map/sampler.hpp"
#include "validate/validate.hpp"

namespace step::map {
namespace {

constexpr std::uint32_t most_tries = 40;

std::string source_file(const std::string& path) {
  DiagnosticList diagnostics;
  return read_text_file(std::string(std::getenv("SOURCE")) + "/" + path, diagnostics);
}

const Yaml& look_alikes() {
  static const Yaml pairs = Yaml::parse(source_file("tests/data/map/look-alikes.yaml"), "look-alikes.yaml");
  return pairs;
}

bool may_come_back_as(Instance start, Instance back) {
  for (const Yaml::Entry& entry : look_alikes().entries())
    for (const Yaml& other : entry.value.items())
      if (equal_ignoring_case(entry.key.text(), start.type_name()) &&
          equal_ignoring_case(other.text(), back.type_name()))
        return true;
  return false;
}

std::string data_of(const Model& model) {
  std::string text;
  for (const Instance instance : model) text += part21::spell(instance) + "\n";
  return text;
}

// Objects keep their numbers on the way, which shows what each came back as.
Model with_documented_changes(const Model& start, const Model& back) {
  ModelLoader loader;
  Emitter out(loader, start.header());
  for (const Instance instance : start) {
    const Instance returned = back.find(instance.id());
    if (!may_come_back_as(instance, returned)) {
      out.copy(instance);
      continue;
    }
    out.begin_instance(instance.id()).begin_record(returned.type());
    for (const Value value : instance.arguments()) out.copy(value);
    out.end_record().end_instance();
  }
  out.finish();
  return loader.take();
}

class RoundTrips {
 public:
  explicit RoundTrips(const std::string& module)
      : mapping_(mapping_for({module, {}}, schemas_)),
        arm_(mapping_->arm().schema()),
        sampler_(arm_, mapping_->mim().schema(), find_refused()) {}

  void run() {
    for (const Gap& gap : find_gaps(*mapping_))
      CHECK_MESSAGE(gap.status != Gap::Status::missing, gap.entity, " ", gap.attribute);
    std::vector<const Entity*> supertypes_first(arm_.entities().begin(), arm_.entities().end());
    std::stable_sort(supertypes_first.begin(), supertypes_first.end(),
                     [](const Entity* a, const Entity* b) { return a->lineage.size() < b->lineage.size(); });
    for (const Entity* entity : supertypes_first) {
      if (!sampler_.can_make(*entity)) continue;
      for (const auto optionals :
           {Sampler::Optionals::all, Sampler::Optionals::none, Sampler::Optionals::some})
        check({entity}, optionals);
      for (const Slot& slot : entity->slots)
        if (member_type(*slot.type).base().kind == TypeKind::select && !slot.derived)
          check_members(*entity, slot);
    }
    MESSAGE(arm_.name(), ": ", samples_, " samples");
  }

 private:
  Sampler::Refused find_refused() {
    Sampler::Refused refused;
    for (const Entity* entity : arm_.entities())
      for (const Slot& slot : entity->slots)
        for (const Entity* member : refused_members(*mapping_, *entity, slot))
          refused.emplace(entity, slot.attribute, member);
    return refused;
  }

  // Subtypes that share a route to an attribute share its samples.
  void check_members(const Entity& entity, const Slot& slot) {
    const Plan& plan = mapping_->plan(mapping_->variants(entity).at(0));
    if (!routes_done_.emplace(plan.bindings[plan.arm->position(slot.attribute).value()].entry, slot.type)
             .second)
      return;
    const express::Choices& choices = *member_type(*slot.type).base().choices;
    for (const DefinedType* type : choices.types)
      check({&entity, &slot, nullptr, type}, Sampler::Optionals::none);
    for (const Entity* member : choices.entities)
      if (sampler_.can_make(concrete(*member)) &&
          !sampler_.is_refused(entity, slot.attribute, concrete(*member)))
        check({&entity, &slot, &concrete(*member), nullptr}, Sampler::Optionals::none);
  }

  void check(const Subject& subject, Sampler::Optionals optionals) {
    std::string title(subject.entity->name);
    const char* only = std::getenv("ONLY_ENTITY");
    if (only && !equal_ignoring_case(only, title) &&
        !(subject.member && equal_ignoring_case(only, subject.member->name)))
      return;
    if (subject.slot)
      title += fmt::format(".{} = {}", subject.slot->name,
                           subject.member ? subject.member->name : subject.member_type->name);
    // A build with sanitizers takes every fifth sample.
    const char* sanitizers = std::getenv("SANITIZE");
    if (samples_++ % 5 != 0 && sanitizers && *sanitizers != '\0') return;
    std::string trouble;
    for (std::uint32_t attempt = 0; attempt < most_tries; ++attempt) {
      // All optional attributes at once, or none, may be against a rule.
      const Model start =
          sampler_.make(subject, attempt < most_tries / 4 ? optionals : Sampler::Optionals::some,
                        attempt * 3 + static_cast<std::uint32_t>(optionals) + 1000 * subject.entity->index);
      const std::vector<validate::Problem> faults = validate::errors_of(start, arm_);
      trouble =
          faults.empty() ? trip(start) : "no valid sample: " + faults[0].message + "\n" + data_of(start);
      if (faults.empty()) break;
    }
    CHECK_MESSAGE(trouble.empty(), title, ": ", trouble);
  }

  // What went wrong, if anything. Lowering refuses a result that is not valid.
  std::string trip(const Model& start) {
    try {
      Result mim = lower(start, *mapping_);
      const Result back = lift(mim.model, *mapping_);
      const bool was_foretold = !std::exchange(mim.losses.look_alikes, {}).empty();
      DiagnosticList losses;
      report_losses(mim, start.header(), "MIM", losses);
      report_losses(back, start.header(), "ARM", losses);
      const Model expected = with_documented_changes(start, back.model);
      diff::DiffOptions options;
      options.schema = &arm_;
      if (was_foretold == diff::Difference(start, expected, options).empty())
        return "the warning of another entity is wrong or missing\n" + data_of(start);
      if (diff::Difference(expected, back.model, options).empty() && losses.items.empty()) return {};
      return fmt::format("{}\n{}-- MIM\n{}-- back\n{}",
                         losses.items.empty() ? "changed" : losses.items[0].message, data_of(start),
                         data_of(mim.model), data_of(back.model));
    } catch (const Error& error) {
      return fmt::format("{}\n{}", error.what(), data_of(start));
    }
  }

  SchemaFinder schemas_;
  std::shared_ptr<Mapping> mapping_;
  const Schema& arm_;
  Sampler sampler_;
  std::set<std::pair<const AttributeEntry*, const Type*>> routes_done_;
  int samples_ = 0;
};

}  // namespace

TEST_CASE("samples of module 1169 survive a round trip") { RoundTrips("1169").run(); }
TEST_CASE("samples of module 1205 survive a round trip") { RoundTrips("1205").run(); }
TEST_CASE("samples of module 421 survive a round trip") { RoundTrips("421").run(); }
TEST_CASE("samples of module 1295 survive a round trip") { RoundTrips("1295").run(); }
TEST_CASE("samples of module 1293 survive a round trip") { RoundTrips("1293").run(); }

TEST_CASE("the manual names each entity that comes back as another") {
  const std::string page = source_file("man/step-map.1.md");
  for (const Yaml::Entry& entry : look_alikes().entries()) {
    CHECK_MESSAGE(page.find(entry.key.text()) != std::string::npos, entry.key.text());
    for (const Yaml& other : entry.value.items())
      CHECK_MESSAGE(page.find(other.text()) != std::string::npos, other.text());
  }
}

}  // namespace step::map
