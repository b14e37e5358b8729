#include "validate/rule_filter.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <algorithm>

#include "base/text.hpp"

namespace step::validate {
namespace {

constexpr std::string_view check_names[] = {"syntax", "header",   "entity",    "abstract", "combination",
                                            "count",  "required", "derived",   "type",     "reference",
                                            "bounds", "width",    "duplicate", "inverse",  "unique",
                                            "where",  "global",   "shells",    "orphans",  "units"};
static_assert(std::size(check_names) == static_cast<std::size_t>(Check::units) + 1);

std::vector<std::string> patterns_in(const std::vector<std::string>& options) {
  std::vector<std::string> patterns;
  for (const std::string& option : options)
    for (const std::string_view pattern : split(option, ',')) patterns.push_back(to_lower(trim(pattern)));
  return patterns;
}

bool matches(const std::string& pattern, Check check, const RuleName& rule) {
  if (pattern == name_of(check) || (pattern == "structure" && check <= Check::duplicate)) return true;
  const auto fits = [&](const std::string& name) {
    return fnmatch(pattern.c_str(), to_lower(name).c_str(), 0) == 0;
  };
  return !rule.owner.empty() && (fits(rule.label) || fits(rule.owner) || fits(rule.qualified()));
}

std::vector<std::pair<Check, RuleName>> all_rules(express::Program& program) {
  std::vector<std::pair<Check, RuleName>> all;
  for (std::size_t i = 0; i < std::size(check_names); ++i)
    all.emplace_back(static_cast<Check>(i), RuleName());
  const auto add = [&](Check check, const express::Declaration& owner, std::span<const express::Rule> rules) {
    for (std::size_t i = 0; i < rules.size(); ++i) all.emplace_back(check, name_of(owner, rules[i], i));
  };
  for (const express::Entity* entity : program.dictionary().entities) {
    add(Check::where, *entity, entity->where);
    add(Check::unique, *entity, entity->unique);
    for (const express::Attribute& attribute : entity->attributes)
      if (attribute.inverse_of)
        all.emplace_back(Check::inverse, name_of(*entity, {.label = attribute.name}, 0));
  }
  for (const express::DefinedType* type : program.dictionary().types) add(Check::where, *type, type->where);
  for (const express::Algorithm* rule : program.dictionary().rules)
    add(Check::global, *rule, program.compiled(program.routine(*rule)).where);
  for (const express::SubtypeConstraint* constraint : program.dictionary().constraints)
    all.emplace_back(Check::combination, name_of(*constraint->entity, {.label = constraint->name}, 0));
  return all;
}

}  // namespace

std::string_view name_of(Check check) { return check_names[static_cast<std::size_t>(check)]; }

bool RuleName::is_advice() const { return to_lower(label).starts_with("should_"); }

RuleName name_of(const express::Declaration& owner, const express::Rule& rule, std::size_t number) {
  return {std::string(owner.name), rule.label.empty() ? std::to_string(number + 1) : std::string(rule.label)};
}

RuleFilter::RuleFilter(const CheckOptions& options)
    : only_(patterns_in(options.only)),
      skip_(patterns_in(options.skip)),
      skips_customary_(std::ranges::count(skip_, "customary") > 0),
      only_customary_(only_.size() == 1 && only_[0] == "customary"),
      skips_advice_(options.skips_advice) {}

bool RuleFilter::wants(Check check, const RuleName& rule) const {
  if (skips_advice_ && (check == Check::where || check == Check::global) && rule.is_advice()) return false;
  const auto names_it = [&](const std::string& pattern) { return matches(pattern, check, rule); };
  return (only_.empty() || only_customary_ || std::any_of(only_.begin(), only_.end(), names_it)) &&
         std::none_of(skip_.begin(), skip_.end(), names_it);
}

void RuleFilter::require_matches(express::Program& program) const {
  if (only_.empty() || only_customary_) return;
  const auto rules = all_rules(program);
  for (const std::string& pattern : only_) {
    if (std::any_of(rules.begin(), rules.end(),
                    [&](const auto& rule) { return matches(pattern, rule.first, rule.second); }))
      continue;
    std::vector<std::string> names{"structure"};
    for (const auto& [check, rule] : rules) {
      names.push_back(rule.owner.empty() ? std::string(name_of(check)) : rule.owner);
      names.push_back(pattern.find('.') == std::string::npos ? rule.label : rule.qualified());
    }
    std::sort(names.begin(), names.end());
    const std::vector<std::string_view> candidates(names.begin(), std::unique(names.begin(), names.end()));
    throw Error(
        fmt::format("--only {} names no rule of {}", pattern, program.dictionary().units.front()->name),
        did_you_mean(pattern, candidates));
  }
}

std::vector<Unchecked> RuleFilter::left_out() const {
  std::vector<Unchecked> result;
  if (!only_.empty()) result.push_back({{.label = "all but " + join(only_, ", ")}, "left out by --only"});
  for (const std::string& pattern : skip_) result.push_back({{.label = pattern}, "left out by --skip"});
  return result;
}

}  // namespace step::validate
