#include "classify/check.hpp"

#include <fmt/format.h>

#include "classify/relationships.hpp"

namespace step::classify {
namespace {

Finding finding_for(ClassModel& classes, const Contradiction& contradiction) {
  const Statements& statements = classes.statements();
  if (contradiction.thing != none) {
    return {Severity::error, statements.things[contradiction.thing].instance,
            fmt::format("contradiction about {}", mention_thing(classes, contradiction.thing))};
  }
  const Statements::Relation& relation = statements.relations[contradiction.relation];
  const std::string_view subject =
      relation.kind == Statements::Relation::Kind::power_set ? "power set" : "proper subset";
  const Number named =
      relation.kind == Statements::Relation::Kind::power_set ? relation.result : relation.operands[0];
  return {Severity::error, relation.source,
          fmt::format("contradiction about the {} {}", subject, mention_class(classes, named))};
}

void sort_in_file_order(std::vector<Finding>& findings) {
  std::stable_sort(findings.begin(), findings.end(),
                   [](const Finding& a, const Finding& b) { return a.about < b.about; });
}

}  // namespace

std::vector<Finding> check(ClassModel& classes, Reasoner& reasoner) {
  std::vector<Finding> findings;
  for (const Contradiction& contradiction : reasoner.contradictions())
    findings.emplace_back(finding_for(classes, contradiction)).reasons =
        put_in_words(classes, contradiction.premises);
  check_relationships(classes, reasoner, findings);
  sort_in_file_order(findings);
  return findings;
}

void warn_of_contradictions(ClassModel& classes, const Reasoner& reasoner, Diagnostics& diagnostics) {
  std::vector<Finding> findings;
  for (const Contradiction& contradiction : reasoner.contradictions())
    findings.push_back(finding_for(classes, contradiction));
  sort_in_file_order(findings);
  PositionCursor position_of;
  for (const Finding& finding : findings) {
    diagnostics.warn({.file = classes.model().header().file,
                      .position = position_of(classes.model()[finding.about]),
                      .message = finding.message + "; nothing is inferred from it",
                      .hint = "--check names the instances that cause it",
                      .kind = "contradictions"});
  }
}

}  // namespace step::classify
