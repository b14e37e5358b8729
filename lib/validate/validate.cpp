#include "validate/validate.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "express/catalog.hpp"
#include "validate/findings.hpp"

namespace step::validate {
namespace {

std::string protocol_of(const Header& header) {
  for (const std::string& name : header.schemas()) {
    if (const std::string_view protocol = express::cad_protocol(name); !protocol.empty())
      return std::string(protocol);
    if (express::is_other_protocol(name)) return express::schema_name(name);
  }
  return {};
}

Report run_checks(const Model& model, const express::Schema& schema, const CheckOptions& options,
                  std::span<const Diagnostic> from_reader) {
  Context context(model, schema, options);
  context.filter.require_matches(context.evaluator.program());
  if (context.is_stand_in && !schema.is_cad_core()) {
    context.findings.add_unchecked({.label = "some rules of AP239"},
                                   "only a part of AP239 is built in; for the rest add its published schema "
                                   "with 'step-schema add FILE.exp'");
  } else if (context.is_stand_in) {
    context.findings.add_unchecked(
        {.label = fmt::format("the rules of {}", protocol_of(model.header()))},
        "only basic rules are built in; 'step-schema add FILE.exp' installs the published schema");
  }
  check_header(context, from_reader);
  check_structure(context);
  check_instance_rules(context);
  check_uniqueness(context);
  check_global_rules(context);
  check_shapes(context);
  Report report = context.findings.finish();
  report.schema = schema.name();
  for (Unchecked& unchecked : context.filter.left_out()) report.unchecked.push_back(std::move(unchecked));
  return report;
}

}  // namespace

Context::Context(const Model& checked, const express::Schema& governing, const CheckOptions& options)
    : model(checked),
      schema(governing),
      filter(options),
      is_stand_in(schema.is_cad_core() ? !protocol_of(model.header()).empty() : schema.is_stand_in()),
      is_partial(is_stand_in || model.header().schemas().size() > 1),
      extents(model, schema),
      evaluator(extents,
                options.budget.value_or(CheckOptions::base_budget +
                                        CheckOptions::budget_per_instance * model.size()),
                is_partial),
      findings(model, schema, filter),

      malformed(model.size()) {}

std::size_t Report::count(Severity severity) const {
  return std::count_if(problems.begin(), problems.end(),
                       [&](const Problem& problem) { return problem.severity == severity; });
}

Report check(const Model& model, const express::Schema& schema, const CheckOptions& options,
             std::span<const Diagnostic> from_reader) {
  Report report;
  express::run_with_deep_stack([&] { report = run_checks(model, schema, options, from_reader); });
  return report;
}

std::vector<Problem> errors_of(const Model& model, const express::Schema& schema) {
  std::vector<Problem> problems = check(model, schema, {.skip = {"shells,orphans,units"}}).problems;
  std::erase_if(problems, [](const Problem& problem) { return problem.severity != Severity::error; });
  return problems;
}

Report check(Source& source, SchemaFinder& schemas, const CheckOptions& options) {
  DiagnosticList from_reader;
  from_reader.strict = source.diagnostics().strict;
  const Model model = source.load(from_reader);
  return check(model, schemas.require(model.header()), options, from_reader.items);
}

}  // namespace step::validate
