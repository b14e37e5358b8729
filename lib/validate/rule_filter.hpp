#pragma once

#include "express/code/program.hpp"
#include "validate/validate.hpp"

namespace step::validate {

// The checks up to `duplicate` make up the group "structure".
enum class Check {
  syntax,
  header,
  entity,
  abstract,
  combination,
  count,
  required,
  derived,
  type,
  reference,
  bounds,
  width,
  duplicate,
  inverse,
  unique,
  where,
  global,
  shells,
  orphans,
  units
};

std::string_view name_of(Check check);
// The name of a rule that is the `number`th of its clause, from 0. One without a label goes by its position.
RuleName name_of(const express::Declaration& owner, const express::Rule& rule, std::size_t number);

// Which checks --only and --skip leave. A pattern is the name of a check or "structure", a rule's label, its
// owner, or OWNER.LABEL; * stands for any text, case is ignored, and commas separate patterns.
class RuleFilter {
 public:
  explicit RuleFilter(const CheckOptions& options);

  [[nodiscard]] bool wants(Check check, const RuleName& rule = {}) const;
  // The pattern "customary" picks problems, and not checks.
  [[nodiscard]] bool keeps(const Problem& problem) const {
    return problem.is_customary ? !skips_customary_ : !only_customary_;
  }
  // Throws for a pattern of --only that names nothing, since a slip would otherwise pass a file unchecked.
  void require_matches(express::Program& program) const;
  // What to list as unchecked because of the selection.
  [[nodiscard]] std::vector<Unchecked> left_out() const;

 private:
  std::vector<std::string> only_;
  std::vector<std::string> skip_;
  bool skips_customary_;
  bool only_customary_;
  bool skips_advice_;
};

}  // namespace step::validate
