#include "stepkit/check.hpp"

#include "diff/inputs.hpp"
#include "diff/review/review.hpp"
#include "stepkit/private/file_state.hpp"
#include "validate/validate.hpp"

namespace stepkit {
namespace {

ChangedAttribute public_attribute(const step::diff::AttributeChange& change) {
  const auto copy = [](std::optional<step::Value> value) {
    return value ? std::optional(public_value(*value)) : std::nullopt;
  };
  return {change.name, copy(change.values[0]), copy(change.values[1])};
}

ChangedInstance public_change(const step::diff::Change& change) {
  return {change.instances[0].id(), change.instances[1].id(),
          step::transformed(change.attributes, public_attribute)};
}

}  // namespace

Validation validate(const File& file, const ValidationOptions& options) {
  FileState& state = FileState::of(file);
  const step::validate::Report report = with_public_errors([&] {
    return step::validate::check(state.model, state.schemas.require(state.model.header()),
                                 {options.only, options.skip}, state.from_reader);
  });
  Validation result{report.is_valid(), report.schema};
  for (const step::validate::Problem& problem : report.problems)
    result.problems.push_back({problem.id, problem.position.line, problem.severity == step::Severity::error,
                               problem.rule.qualified(), problem.message});
  for (const step::validate::Unchecked& unchecked : report.unchecked)
    result.unchecked.push_back(unchecked.rule.qualified() + ": " + unchecked.reason);
  return result;
}

Changes compare(const File& old_file, const File& new_file, const CompareOptions& options) {
  namespace diff = step::diff;
  FileState& before = FileState::of(old_file);
  FileState& after = FileState::of(new_file);
  return with_public_errors([&] {
    const std::vector<step::Selector> ignored(options.ignore.begin(), options.ignore.end());
    const diff::Difference difference(
        before.model, after.model,
        diff::options_for({&before.model, &after.model},
                          {.tolerance = options.tolerance, .header = options.header}, ignored, after.schemas,
                          after.diagnostics));
    Changes changes{ids_of(difference.added), ids_of(difference.removed),
                    step::transformed(difference.changed, public_change),
                    step::transformed(difference.header, public_attribute)};
    const diff::Review review = changes.empty() ? diff::Review() : diff::review(difference, after.schemas);
    for (const diff::ReviewSection& section : review.sections)
      for (const diff::Remark& remark : section.remarks)
        changes.summary.push_back(remark.sign + (' ' + remark.text));
    return changes;
  });
}

}  // namespace stepkit
