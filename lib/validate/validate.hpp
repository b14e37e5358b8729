#pragma once

#include <optional>
#include <string>
#include <vector>

#include "express/schema.hpp"
#include "formats/source.hpp"

namespace step::validate {

struct CheckOptions {
  static constexpr std::uint64_t base_budget = 10'000'000;
  static constexpr std::uint64_t budget_per_instance = 500;

  // Patterns; see RuleFilter.
  std::vector<std::string> only;
  std::vector<std::string> skip;
  // The steps that one evaluation of a rule may take, in place of a figure that grows with the file.
  std::optional<std::uint64_t> budget;
  // Leaves out the rules that can only give a warning.
  bool skips_advice = false;
};

// A rule of the schema, or one of the checks that every schema implies.
struct RuleName {
  [[nodiscard]] std::string qualified() const { return owner.empty() ? label : owner + "." + label; }
  // For a WHERE rule: whether breaking it is only worth a warning.
  [[nodiscard]] bool is_advice() const;
  auto operator<=>(const RuleName&) const = default;

  std::string owner;  // the entity, type or global rule; empty for an implied check
  std::string label;
};

struct Problem {
  std::optional<Id> id;
  Position position;
  Severity severity = Severity::error;
  RuleName rule;
  std::string message;
  std::string_view source;  // the rule as written; it lives as long as the schema
  std::string_view wants;   // the same in words, where they are known
  bool is_customary = false;
};

// What could not be checked, and so has neither passed nor failed.
struct Unchecked {
  RuleName rule;
  std::string reason;
  std::size_t instances = 0;  // 0 where it is about the whole file
  std::optional<Id> first_id;
  Position position;
};

struct Report {
  [[nodiscard]] std::size_t count(Severity severity) const;
  [[nodiscard]] bool is_valid() const { return count(Severity::error) == 0; }

  std::string file;
  std::string schema;
  std::size_t instances = 0;
  std::vector<Problem> problems;  // in the order of the file, then those about the whole of it
  std::vector<Unchecked> unchecked;
};

// `from_reader` is what reading the model had to say about its syntax.
Report check(const Model& model, const express::Schema& schema, const CheckOptions& options = {},
             std::span<const Diagnostic> from_reader = {});
// Only what makes the model invalid.
std::vector<Problem> errors_of(const Model& model, const express::Schema& schema);
// Throws if the file cannot be read, or there is no schema for it.
Report check(Source& source, SchemaFinder& schemas, const CheckOptions& options = {});

}  // namespace step::validate
