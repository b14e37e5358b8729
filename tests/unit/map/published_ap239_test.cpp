// What step-map writes under the headers of AP239 is valid under the published long forms.

#include <doctest/doctest.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/yaml/yaml.hpp"
#include "express/catalog.hpp"
#include "map/result.hpp"
#include "unit/map/cases.hpp"
#include "validate/validate.hpp"

namespace step::map {
namespace {

const std::string published_arm = shared_file("schemas/long-forms/ap239_arm_lf.exp");
const std::string published_mim = shared_file("ap239/ap239_mim_lf.exp");

std::string first_fault(const Model& model, const Schema& schema) {
  const std::vector<validate::Problem> faults = validate::errors_of(model, schema);
  return faults.empty() ? "" : fmt::format("{}\n{}", faults[0].message, data_of(model));
}

const express::Type& element_of(const express::Type& type) { return type.element ? *type.element : type; }

// A long form cannot narrow a select by redeclaring it. It has a rule that asks for a member of the narrower
// select, whose name is that of our type, or a type with a rule against each member that is taken away.
bool admits(const Schema& published, const express::Type& theirs, const express::Type& ours,
            const Entity& member) {
  if (!theirs.can_refer_to(member)) return false;
  const express::DefinedType* name = element_of(ours).defined;
  const express::DefinedType* select = name ? published.find_type(name->name) : nullptr;
  if (!select) return true;
  return select->underlying->can_refer_to(member) &&
         std::ranges::none_of(select->where, [&](const express::Rule& rule) {
           const std::size_t start = rule.text.find('.') + 1;
           const std::string_view banned = rule.text.substr(start, rule.text.find('\'', start) - start);
           const express::DefinedType* banned_select = published.find_type(banned);
           return rule.text.starts_with("NOT") &&
                  (banned_select ? banned_select->underlying->can_refer_to(member) : member.is_a(banned));
         });
}

}  // namespace

TEST_CASE("samples are valid under both published schemas of AP239" * doctest::skip(published_mim.empty())) {
  const Yaml named = Yaml::parse(source_file("tests/data/map/not-in-ap239.yaml"), "not-in-ap239.yaml");
  Cases cases("ap239");
  const Schema& arm = cases.schemas().catalog().load(published_arm);
  const Schema& mim = cases.schemas().catalog().load(published_mim);
  std::set<std::string> met;
  const auto judge = [&](const std::string& title, const std::string& trouble) {
    bool is_named = false;
    for (const Yaml& fault : named["faults"].items()) {
      if (trouble.substr(0, trouble.find('\n')).find(fault["message"].text()) == std::string::npos) continue;
      is_named = true;
      met.insert(fault["message"].text());
    }
    CHECK_MESSAGE((trouble.empty() || is_named), title, ": ", trouble);
  };
  const auto map_and_judge = [&](const std::string& title, const Model& sample) {
    try {
      const Result lowered = lower(sample, cases.mapping());
      judge(title, first_fault(lowered.model, mim));
      judge(title, first_fault(lift(lowered.model, cases.mapping()).model, arm));
    } catch (const Error& error) {
      judge(title, fmt::format("{}\n{}", error.what(), data_of(sample)));
    }
  };
  cases.for_each(map_and_judge, judge);
  if (!takes_some_samples_only()) CHECK(met.size() == named["faults"].items().size());
}

TEST_CASE("the built-in AP239 has the published layouts, and admits what they do" *
          doctest::skip(published_mim.empty())) {
  express::Catalog catalog;
  for (const auto& [file, name] : {std::pair(published_arm, "ap239_product_life_cycle_support_arm"),
                                   std::pair(published_mim, "ap239_product_life_cycle_support_mim")}) {
    std::vector<std::pair<const Entity*, const Entity*>> shared;
    for (const Entity* ours : catalog.load(name).entities())
      if (const Entity* theirs = catalog.load(file).find_entity(ours->name))
        shared.emplace_back(ours, theirs);
    CHECK(shared.size() > 270);
    for (const auto& pair : shared) {
      const Entity* ours = pair.first;
      const Entity* theirs = pair.second;
      // stepkit-schemas(7) lists these two.
      if (ours->name == "area_unit" || ours->name == "volume_unit") continue;
      REQUIRE_MESSAGE(ours->slots.size() == theirs->slots.size(), ours->name);
      for (std::size_t i = 0; i < ours->slots.size(); ++i) {
        CHECK_MESSAGE(ours->find_slot(theirs->slots[i].name) == theirs->find_slot(theirs->slots[i].name),
                      ours->name, ".", theirs->slots[i].name);
        for (const auto& [member, their_member] : shared)
          if (admits(catalog.load(file), *theirs->slots[i].type, *ours->slots[i].type, *their_member) &&
              !ours->slots[i].type->can_refer_to(*member) && !their_member->name.ends_with("_unit"))
            FAIL_CHECK(ours->name, ".", ours->slots[i].name, " lacks ", member->name);
      }
    }
  }
}

TEST_CASE("AP239 has each entity of module 1293 that is not named with a reason" *
          doctest::skip(published_mim.empty())) {
  std::set<std::string> named;
  const Yaml file = Yaml::parse(source_file("tests/data/map/not-in-ap239.yaml"), "not-in-ap239.yaml");
  for (const Yaml& group : file["entities"].items())
    for (const Yaml& name : group["names"].items()) named.insert(name.text());
  express::Catalog catalog;
  for (const std::string& schema : {published_arm, std::string("ap239_product_life_cycle_support_arm")}) {
    std::set<std::string> lacking;
    for (const Entity* entity : catalog.load("ap239_part_definition_information_arm").entities()) {
      const Entity* own = catalog.load(schema).find_entity(entity->name);
      if (!entity->abstract && (!own || own->abstract)) lacking.emplace(entity->name);
    }
    CHECK(fmt::to_string(fmt::join(lacking, " ")) == fmt::to_string(fmt::join(named, " ")));
  }
}

}  // namespace step::map
