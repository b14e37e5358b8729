// Each sample of each module goes to the MIM and back.

#include <doctest/doctest.h>
#include <fmt/format.h>

#include "base/text.hpp"
#include "base/yaml/yaml.hpp"
#include "diff/diff.hpp"
#include "map/coverage.hpp"
#include "map/result.hpp"
#include "unit/map/cases.hpp"

namespace step::map {
namespace {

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

// What went wrong, if anything. Lowering refuses a result that is not valid.
std::string trip(const Model& start, Mapping& mapping) {
  try {
    Result mim = lower(start, mapping);
    const Result back = lift(mim.model, mapping);
    const bool was_foretold = !std::exchange(mim.losses.look_alikes, {}).empty();
    DiagnosticList losses;
    report_losses(mim, start.header(), "MIM", losses);
    report_losses(back, start.header(), "ARM", losses);
    const Model expected = with_documented_changes(start, back.model);
    diff::DiffOptions options;
    options.schema = &mapping.arm().schema();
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

void check_round_trips(const std::string& module) {
  Cases cases(module);
  for (const Gap& gap : find_gaps(cases.mapping()))
    CHECK_MESSAGE(gap.status != Gap::Status::missing, gap.entity, " ", gap.attribute);
  // published_ap239_test.cpp holds the rules of AP239 itself to a list with reasons.
  const auto judge = [&](const std::string& title, const std::string& trouble) {
    const bool is_ruled_out = module == "ap239" && trouble.find("breaks ap239_") < trouble.find('\n');
    CHECK_MESSAGE((trouble.empty() || is_ruled_out), title, ": ", trouble);
  };
  cases.for_each(
      [&](const std::string& title, const Model& sample) { judge(title, trip(sample, cases.mapping())); },
      judge);
}

}  // namespace

TEST_CASE("samples of module 1169 survive a round trip") { check_round_trips("1169"); }
TEST_CASE("samples of module 1205 survive a round trip") { check_round_trips("1205"); }
TEST_CASE("samples of module 421 survive a round trip") { check_round_trips("421"); }
TEST_CASE("samples of module 1295 survive a round trip") { check_round_trips("1295"); }
TEST_CASE("samples of module 1293 survive a round trip") { check_round_trips("1293"); }

TEST_CASE("samples of AP239 survive a round trip") { check_round_trips("ap239"); }

TEST_CASE("the manual names each entity that comes back as another") {
  const std::string page = source_file("man/step-map.1.md");
  for (const Yaml::Entry& entry : look_alikes().entries()) {
    CHECK_MESSAGE(page.find(entry.key.text()) != std::string::npos, entry.key.text());
    for (const Yaml& other : entry.value.items())
      CHECK_MESSAGE(page.find(other.text()) != std::string::npos, other.text());
  }
}

}  // namespace step::map
