#include "classify/check.hpp"

#include <fmt/format.h>

#include "classify/relationships.hpp"

namespace step::classify {
namespace {

Finding finding_for(ClassModel& classes, const Contradiction& contradiction) {
  const ClassModel::Subject subject = classes.subject_of(contradiction);
  const std::string named = contradiction.thing != none ? mention_thing(classes, contradiction.thing)
                                                        : mention(classes, subject.named);
  return {Severity::error, subject.place.index(),
          fmt::format("contradiction about {}{}", subject.kind, named)};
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

void warn_of_contradictions(ClassModel& classes, const Reasoner& reasoner) {
  std::vector<Finding> findings;
  for (const Contradiction& contradiction : reasoner.contradictions())
    findings.push_back(finding_for(classes, contradiction));
  sort_in_file_order(findings);
  for (const Finding& finding : findings)
    classes.data.warn(classes.model()[finding.about], finding.message + "; nothing is inferred from it",
                      "contradictions", "--check names the instances that cause it");
}

}  // namespace step::classify
