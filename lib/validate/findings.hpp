#pragma once

#include <atomic>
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
  // As if what `later` holds had been added here.
  void append(Findings later);

  Report finish();

 private:
  const Model& model_;
  const express::Schema& schema_;
  const RuleFilter& filter_;
  std::vector<std::pair<std::optional<Index>, Problem>> problems_;
  std::vector<std::pair<std::optional<Index>, Unchecked>> unchecked_;
  std::map<std::pair<RuleName, std::string>, std::size_t> known_unchecked_;
};

// What the checks of one file share, on all threads.
struct CheckedFile {
  [[nodiscard]] std::string_view stand_in_name() const {
    return schema.is_cad_core() ? "cad_core" : "the built-in schema";
  }

  const Model& model;
  const express::Schema& schema;
  const RuleFilter& filter;
  // cad_core stands in for the file's protocol, whose editions it cannot all agree with.
  const bool is_stand_in;
  // The file may rightly hold entities that the schema lacks.
  const bool is_partial;
  express::Extents& extents;
  // For the unknown entities, the names that may have been meant.
  const KeywordMap<std::string>& hints;
};

// What one check works with, on its thread.
struct Context : CheckedFile {
  express::Evaluator& evaluator;
  Findings& findings;
};

// The instances from `first` up to, but not including, `end`.
struct Portion {
  Index first = 0;
  Index end = 0;
};

// The checks, in the order in which their findings are listed.
void check_header(Context& context, std::span<const Diagnostic> from_reader);
void check_structure(Context& context, Portion portion);
// With `overran`, it sets that flag when a rule runs out of budget, and stops as soon as it is set.
void check_instance_rules(Context& context, Portion portion, std::atomic<bool>* overran = nullptr);
void check_uniqueness(Context& context, const express::Entity& entity);
void check_global_rule(Context& context, const express::Algorithm& rule);
void check_shapes(Context& context);

KeywordMap<std::string> hints_for_unknown_entities(const express::Extents& extents);

// On one line, and cut short if it is long.
std::string abridged(std::string_view source, std::size_t most = 70);

}  // namespace step::validate
