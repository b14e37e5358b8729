#pragma once

#include <map>

#include "express/eval/evaluator.hpp"
#include "validate/rule_filter.hpp"

namespace step::validate {

// Collects what the checks find, and turns it into a report.
class Findings {
 public:
  Findings(const Model& model, const express::Schema& schema, const RuleFilter& filter)
      : model_(model), schema_(schema), filter_(filter) {}

  // A problem with no instance goes at its own position, or last. With one, the message gets "#7 TYPE: "
  // first.
  void add(std::optional<Index> index, Problem problem);
  // For an implied check; dropped unless the selection wants that check.
  void add(Check check, Index index, std::string message, Severity severity = Severity::error);
  void add_unchecked(const RuleName& rule, const std::string& reason,
                     std::optional<Index> index = std::nullopt);

  Report finish();

 private:
  const Model& model_;
  const express::Schema& schema_;
  const RuleFilter& filter_;
  std::vector<std::pair<std::optional<Index>, Problem>> problems_;
  std::vector<std::pair<std::optional<Index>, Unchecked>> unchecked_;
  std::map<std::pair<RuleName, std::string>, std::size_t> known_unchecked_;
};

// What the checks of one file share.
struct Context {
  Context(const Model& checked, const express::Schema& governing, const CheckOptions& options);

  [[nodiscard]] std::string_view stand_in_name() const {
    return schema.is_cad_core() ? "cad_core" : "the built-in schema";
  }

  const Model& model;
  const express::Schema& schema;
  const RuleFilter filter;
  // cad_core stands in for the file's protocol, whose editions it cannot all agree with.
  const bool is_stand_in;
  // The file may rightly hold entities that the schema lacks.
  const bool is_partial;
  express::Extents extents;
  express::Evaluator evaluator;
  Findings findings;
  // Instances whose values do not line up with their attributes, so that rules would misread them.
  std::vector<bool> malformed;
};

// The checks, in the order in which they run.
void check_header(Context& context, std::span<const Diagnostic> from_reader);
void check_structure(Context& context);
void check_instance_rules(Context& context);
void check_uniqueness(Context& context);
void check_global_rules(Context& context);
void check_shapes(Context& context);

// On one line, and cut short if it is long.
std::string abridged(std::string_view source, std::size_t most = 70);

}  // namespace step::validate
