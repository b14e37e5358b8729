#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "validate/where_rules.hpp"

// The rules that look at many instances at once: UNIQUE, and global rules.

namespace step::validate {
namespace {

using express::Datum;

void check_unique_rule(Context& context, const express::Entity& entity, const express::Rule& rule,
                       const RuleName& name) {
  struct Entry {
    Datum values;
    Index index;
  };
  std::unordered_multimap<std::uint64_t, Entry> seen;
  int overruns = 0;
  for (const Index index : context.extents.extent(entity)) {
    if (context.extents.is_miscounted(index)) continue;
    try {
      if (overruns == most_overruns) throw express::Undecided{std::string(given_up)};
      const Datum values =
          Datum::of_aggregate(express::TypeKind::list, context.evaluator.unique_values(entity, rule, index));
      if (instance_equal(values, values) != express::Logical::yes) continue;  // something is unset
      std::uint64_t hash = 0;
      for (const Datum& value : values.elements()) hash = express::mix_hash(hash, value.hash());
      const auto [first, last] = seen.equal_range(hash);
      const auto twin = std::find_if(first, last, [&](const auto& entry) {
        return instance_equal(entry.second.values, values) == express::Logical::yes;
      });
      if (twin == last) {
        seen.emplace(hash, Entry{values, index});
        continue;
      }
      std::vector<std::string> shown;
      for (const Datum& value : values.elements()) shown.push_back(context.evaluator.show(value));
      context.findings.add(
          index, {.rule = name,
                  .message = fmt::format("breaks {}: #{} has the same {} = {}", name.qualified(),
                                         context.model[twin->second.index].id(), abridged(rule.text),
                                         join(shown, ", ")),
                  .source = rule.text});
    } catch (const express::Undecided& undecided) {
      overruns += undecided.over_budget ? 1 : 0;
      context.findings.add_unchecked(name, undecided.reason, index);
    }
  }
}

void report_global_verdict(Context& context, const RuleName& name, const express::Verdict& verdict) {
  if (verdict.undecided) return context.findings.add_unchecked(name, verdict.undecided->reason);
  if (!verdict.broken) return;
  const WhereRules where_rules(context);
  for (const express::Verdict::Culprit& culprit : verdict.culprits)
    context.findings.add(culprit.index, where_rules.problem(name, verdict.rule, culprit.evidence));
  if (verdict.culprits.empty())
    context.findings.add(std::nullopt, where_rules.problem(name, verdict.rule, verdict.evidence));
}

}  // namespace

void check_uniqueness(Context& context, const express::Entity& entity) {
  for (std::size_t i = 0; i < entity.unique.size(); ++i) {
    const RuleName name = name_of(entity, entity.unique[i], i);
    if (context.filter.wants(Check::unique, name)) check_unique_rule(context, entity, entity.unique[i], name);
  }
}

void check_global_rule(Context& context, const express::Algorithm& rule) {
  express::Program& program = context.evaluator.program();
  const express::Routine& routine = program.compiled(program.routine(rule));
  if (!routine.fault.empty()) {
    const RuleName name{std::string(rule.name), "*"};
    if (context.filter.wants(Check::global, name)) context.findings.add_unchecked(name, routine.fault);
    return;
  }
  std::vector<std::size_t> wanted;
  for (std::size_t i = 0; i < routine.where.size(); ++i)
    if (context.filter.wants(Check::global, name_of(rule, routine.where[i], i))) wanted.push_back(i);
  if (wanted.empty()) return;
  const std::vector<express::Verdict> verdicts = context.evaluator.check_rule(rule, wanted);
  for (std::size_t i = 0; i < wanted.size(); ++i)
    report_global_verdict(context, name_of(rule, verdicts[i].rule, wanted[i]), verdicts[i]);
}

}  // namespace step::validate
