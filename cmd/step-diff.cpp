// step-diff: what changed between two STEP files, whatever their numbering.

#include "cli/reports/diff.hpp"
#include "diff/git.hpp"
#include "diff/inputs.hpp"

int main(int argc, char** argv) {
  step::Tool tool{"step-diff",
                  "Show what changed between two STEP files, whatever their numbering and order"};
  tool.example("step-diff rev-a.stp rev-b.stp", "what changed, part by part");
  tool.example("step-diff --summary rev-a.stp rev-b.stp", "the same in a few lines, for a change note");
  tool.example("step-diff -q --tolerance 1e-6 part.stp part.json",
               "only the exit status: 0 if they are equal");
  tool.example("step-diff --stat --ignore 'DATE_AND_TIME,*_DATE,LOCAL_TIME' a.stp b.stp",
               "counts by type, but for dates");

  std::vector<std::string> files;
  std::optional<double> tolerance;
  std::vector<std::string> ignored;
  bool header = false;
  bool stat = false;
  bool only_summary = false;
  tool.arguments("FILE", files, "The old and the new file, in any format; - is standard input", true);
  tool.option("--tolerance", "NUMBER", tolerance, "Take reals that differ by at most this much as equal");
  tool.option("--ignore", "SELECTOR", ignored, "Leave out the instances that match");
  tool.flag("--header", header, "Compare the header too");
  tool.flag("--summary", only_summary, "Only say what happened, without the instances");
  tool.flag("--stat", stat, "Only count the differences, by type");
  tool.writes_report();

  return tool.run(argc, argv, [&] {
    namespace diff = step::diff;
    if (stat && only_summary)
      throw step::Error("--stat and --summary are two different reports", "give one of them");
    using enum step::DiffDetail;
    const step::DiffDetail detail = stat ? counts : only_summary ? summary : instances;
    const std::vector<step::Selector> selectors(ignored.begin(), ignored.end());
    const auto compare = [&](const diff::Both<std::string>& paths, const diff::Both<std::string>& labels) {
      const auto models = diff::load_both(paths, [&](const std::string& path) { return tool.open(path); });
      const diff::Difference difference(
          models[0], models[1],
          diff::options_for({&models[0], &models[1]}, {.tolerance = tolerance.value_or(0), .header = header},
                            selectors, tool.schemas(), tool.diagnostics()));
      if (!tool.quiet()) step::report_difference(tool, difference, labels, detail);
      return difference.empty() ? step::Exit::success : step::Exit::negative;
    };
    if (files.size() == 2) return compare({files[0], files[1]}, {files[0], files[1]});
    const std::optional<diff::GitCall> git = diff::GitCall::from(files);
    if (!git)
      throw step::Error("expected two files, the old and the new, but got " + std::to_string(files.size()),
                        "--help shows examples");
    const bool is_for_people =
        tool.report_style() != step::ReportStyle::json && tool.report_style() != step::ReportStyle::csv;
    if (is_for_people) tool.output().write(git->remarks);
    try {
      if (git->has_content) compare(git->paths, git->labels);
    } catch (const step::Error& error) {
      if (is_for_people)
        tool.output().write(git->describe_failure(error.diagnostic()));
      else
        tool.diagnostics().report(error.diagnostic());
    }
    return step::Exit::success;
  });
}
