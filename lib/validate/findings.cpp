#include "validate/findings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "validate/wording.hpp"

namespace step::validate {

void Findings::add(std::optional<Index> index, Problem problem) {
  problem.is_customary = index && is_customary(problem, model_[*index]);
  if (filter_.keeps(problem)) problems_.emplace_back(index, std::move(problem));
}

void Findings::add(Check check, Index index, std::string message, Severity severity) {
  if (filter_.wants(check))
    add(index, {.severity = severity,
                .rule = {.label = std::string(name_of(check))},
                .message = std::move(message)});
}

void Findings::add_unchecked(const RuleName& rule, const std::string& reason, std::optional<Index> index) {
  const auto [entry, is_new] = known_unchecked_.try_emplace({rule, reason}, unchecked_.size());
  if (is_new) unchecked_.emplace_back(index, Unchecked{rule, reason});
  if (index) ++unchecked_[entry->second].second.instances;
}

void Findings::append(Findings later) {
  std::move(later.problems_.begin(), later.problems_.end(), std::back_inserter(problems_));
  for (auto& [index, unchecked] : later.unchecked_) {
    const auto [entry, is_new] =
        known_unchecked_.try_emplace({unchecked.rule, unchecked.reason}, unchecked_.size());
    if (is_new) {
      unchecked_.emplace_back(index, std::move(unchecked));
    } else {
      unchecked_[entry->second].second.instances += unchecked.instances;
    }
  }
}

Report Findings::finish() {
  Report report{.file = model_.header().file, .instances = model_.size()};
  const auto rank = [](const auto& entry) -> std::int64_t {
    return entry.first ? *entry.first : entry.second.position.line != 0 ? -1 : INT64_MAX;
  };
  std::stable_sort(problems_.begin(), problems_.end(),
                   [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
  PositionCursor position_of;
  std::map<RuleName, std::string_view> wordings;
  for (auto& [index, problem] : problems_) {
    const auto [wording, is_new] = wordings.try_emplace(problem.rule);
    if (is_new) wording->second = in_words(schema_, problem.rule, problem.source);
    problem.wants = wording->second;
    if (index) {
      const Instance instance = model_[*index];
      problem.id = instance.id();
      problem.position = position_of(instance);
      problem.message = fmt::format("#{} {}: {}", instance.id(), instance.type_name(), problem.message);
    }
    report.problems.push_back(std::move(problem));
  }
  for (auto& [index, unchecked] : unchecked_) {
    if (index) {
      unchecked.first_id = model_[*index].id();
      unchecked.position = model_[*index].position();
    }
    report.unchecked.push_back(std::move(unchecked));
  }
  return report;
}

std::string abridged(std::string_view source, std::size_t most) {
  std::string line;
  for (const char c : source) {
    if (line.size() >= most && !is_utf8_continuation(c)) return line + "...";
    if (!is_space(c) || !line.ends_with(' ')) line += is_space(c) ? ' ' : c;
  }
  return line;
}

}  // namespace step::validate
