#include "validate/validate.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/parallel.hpp"
#include "express/catalog.hpp"
#include "validate/agenda.hpp"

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

void note_stand_in(const CheckedFile& file, Findings& findings) {
  if (file.is_stand_in && !file.schema.is_cad_core()) {
    findings.add_unchecked({.label = "some rules of AP239"},
                           "only a part of AP239 is built in; for the rest add its published schema "
                           "with 'step-schema add FILE.exp'");
  } else if (file.is_stand_in) {
    findings.add_unchecked(
        {.label = fmt::format("the rules of {}", protocol_of(file.model.header()))},
        "only basic rules are built in; 'step-schema add FILE.exp' installs the published schema");
  }
}

// The portions depend on the file alone. There are few, since each works out again what it shares with the
// others.
std::vector<Portion> portions_of(const Model& model) {
  constexpr std::uint64_t shortest = 4096;
  constexpr std::uint64_t most = 8;
  const std::uint64_t count = std::clamp<std::uint64_t>(model.size() / shortest, 1, most);
  std::vector<Portion> portions;
  for (std::uint64_t i = 0; i < count; ++i)
    portions.push_back(
        {static_cast<Index>(model.size() * i / count), static_cast<Index>(model.size() * (i + 1) / count)});
  return portions;
}

// What may take long is started first, and the short checks fill the time that is left.
void run_checks(const CheckedFile& file, std::uint64_t budget, std::span<const Diagnostic> from_reader,
                Findings& findings) {
  const std::vector<Portion> portions = portions_of(file.model);
  Agenda agenda(file, budget);
  std::vector<Findings*> structure;
  std::vector<Findings*> instances;
  std::vector<Findings*> populations;
  std::atomic<bool> overran = false;

  populations.push_back(&agenda.add([](Context& context) {
    for (const express::Entity* entity : context.schema.entities()) check_uniqueness(context, *entity);
  }));
  for (const express::Algorithm* rule : file.schema.rules())
    populations.push_back(&agenda.add([rule](Context& context) { check_global_rule(context, *rule); }));
  populations.push_back(&agenda.add(check_shapes));
  instances.reserve(portions.size());
  for (const Portion portion : portions)
    instances.push_back(&agenda.add([&, portion](Context& context) {
      check_instance_rules(context, portion, portions.size() > 1 ? &overran : nullptr);
    }));
  structure.push_back(&agenda.add([&](Context& context) { check_header(context, from_reader); }));
  for (const Portion portion : portions)
    structure.push_back(&agenda.add([portion](Context& context) { check_structure(context, portion); }));
  agenda.run(portions.size() > 1 ? thread_count() : 1);

  // Whether a rule runs out of budget, and where it is given up, depends on all the instances before.
  if (overran) {
    instances = {&agenda.add([](Context& context) {
      check_instance_rules(context, {0, context.model.size()});
    })};
    agenda.run(1);
  }
  for (const auto* group : {&structure, &instances, &populations})
    for (Findings* found : *group) findings.append(std::move(*found));
}

}  // namespace

std::size_t Report::count(Severity severity) const {
  return std::count_if(problems.begin(), problems.end(),
                       [&](const Problem& problem) { return problem.severity == severity; });
}

Report check(const Model& model, const express::Schema& schema, const CheckOptions& options,
             std::span<const Diagnostic> from_reader) {
  const RuleFilter filter(options);
  express::Program program(schema.dictionary());
  filter.require_matches(program);
  express::Extents extents(model, schema);
  const KeywordMap<std::string> hints = hints_for_unknown_entities(extents);
  const bool is_stand_in = schema.is_cad_core() ? !protocol_of(model.header()).empty() : schema.is_stand_in();
  const bool is_partial = is_stand_in || model.header().schemas().size() > 1;
  const CheckedFile file{model, schema, filter, is_stand_in, is_partial, extents, hints};
  Findings findings(model, schema, filter);
  note_stand_in(file, findings);
  const std::uint64_t usual_budget =
      CheckOptions::base_budget + CheckOptions::budget_per_instance * model.size();
  run_checks(file, options.budget.value_or(usual_budget), from_reader, findings);
  Report report = findings.finish();
  report.schema = schema.name();
  for (Unchecked& unchecked : filter.left_out()) report.unchecked.push_back(std::move(unchecked));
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
