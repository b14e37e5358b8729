#pragma once

#include "validate/findings.hpp"

namespace step::validate {

// Runs WHERE rules one at a time, and reports their verdicts.
class WhereRules {
 public:
  struct Case {
    using Integer = std::pair<std::int64_t, std::optional<std::uint32_t>>;  // and its defined type

    const express::Declaration* owner = nullptr;
    const express::Rule* rule = nullptr;
    RuleName name;
    const express::Routine* compiled = nullptr;  // once it has run
    int overruns = 0;                            // of the budget
    std::optional<Integer> last_kept;            // the last that met it; the next is mostly the same
  };

  explicit WhereRules(Context& context) : context_(context) {}

  // The rules of an entity or a type that the selection wants.
  std::vector<Case>& cases(const express::Declaration& owner, std::span<const express::Rule> rules);
  // Nothing unless the rule is broken. If it cannot be decided, it is listed as unchecked for `index`.
  std::optional<Problem> run(Case& rule, const express::Datum& self, Index index);
  [[nodiscard]] Problem problem(const RuleName& name, const express::Rule& rule,
                                std::span<const express::Verdict::Evidence> values) const;
  [[nodiscard]] bool has_overrun() const { return has_overrun_; }

 private:
  Context& context_;
  bool has_overrun_ = false;
  std::unordered_map<const express::Declaration*, std::vector<Case>> cases_;
};

// A rule that keeps running out of budget is given up, or a file would cost the budget for each instance.
constexpr int most_overruns = 3;
constexpr std::string_view given_up = "it ran out of budget on other instances, and was given up";

}  // namespace step::validate
