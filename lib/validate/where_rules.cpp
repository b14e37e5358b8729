#include "validate/where_rules.hpp"

#include <fmt/format.h>

#include "base/text.hpp"

namespace step::validate {

std::vector<WhereRules::Case>& WhereRules::cases(const express::Declaration& owner,
                                                 std::span<const express::Rule> rules) {
  const auto [entry, is_new] = cases_.try_emplace(&owner);
  for (std::size_t i = 0; is_new && i < rules.size(); ++i) {
    RuleName name = name_of(owner, rules[i], i);
    if (context_.filter.wants(Check::where, name))
      entry->second.push_back({&owner, &rules[i], std::move(name)});
  }
  return entry->second;
}

std::optional<Problem> WhereRules::run(Case& rule, const express::Datum& self, Index index) {
  if (rule.overruns == most_overruns) {
    context_.findings.add_unchecked(rule.name, std::string(given_up), index);
    return std::nullopt;
  }
  const bool is_integer = self.is(express::Datum::Sort::integer);
  if (is_integer && rule.last_kept == Case::Integer(self.integer(), self.type())) return std::nullopt;
  if (!rule.compiled) rule.compiled = &context_.evaluator.program().expression(*rule.owner, rule.rule->text);
  const express::Verdict verdict = context_.evaluator.check_rule(*rule.rule, *rule.compiled, self);
  if (verdict.undecided) {
    has_overrun_ = has_overrun_ || verdict.undecided->over_budget;
    rule.overruns += verdict.undecided->over_budget ? 1 : 0;
    context_.findings.add_unchecked(rule.name, verdict.undecided->reason, index);
  }
  if (is_integer && !verdict.broken && !verdict.undecided)
    rule.last_kept.emplace(self.integer(), self.type());
  return verdict.broken ? std::optional(problem(rule.name, verdict.rule, verdict.evidence)) : std::nullopt;
}

Problem WhereRules::problem(const RuleName& name, const express::Rule& rule,
                            std::span<const express::Verdict::Evidence> values) const {
  std::string message = "breaks " + name.qualified();
  const char* separator = ": ";
  for (const express::Verdict::Evidence& evidence : values)
    message += fmt::format("{}{} = {}", std::exchange(separator, "; "), abridged(evidence.text),
                           context_.evaluator.show(evidence.value, evidence.from_select));
  return {.severity = name.is_advice() ? Severity::warning : Severity::error,
          .rule = name,
          .message = std::move(message),
          .source = rule.text};
}

}  // namespace step::validate
