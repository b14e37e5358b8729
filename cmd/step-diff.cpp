// step-diff: what changed between two STEP files, whatever their numbering.

#include "cli/diff/inputs.hpp"
#include "cli/diff/report.hpp"

int main(int argc, char** argv) {
  step::Tool tool{"step-diff",
                  "Show what changed between two STEP files, whatever their numbering and order"};
  tool.example("step-diff rev-a.stp rev-b.stp", "what changed, part by part");
  tool.example("step-diff -q --tolerance 1e-6 part.stp part.json",
               "only the exit status: 0 if they are equal");
  tool.example("step-diff --stat --ignore 'DATE_AND_TIME,*_DATE,LOCAL_TIME' a.stp b.stp",
               "counts by type, but for dates");

  std::vector<std::string> files;
  std::optional<double> tolerance;
  std::vector<std::string> ignored;
  bool header = false;
  bool stat = false;
  tool.arguments("FILE", files, "The old and the new file, in any format; - is standard input", true);
  tool.option("--tolerance", "NUMBER", tolerance, "Take reals that differ by at most this much as equal");
  tool.option("--ignore", "SELECTOR", ignored, "Leave out the instances that match");
  tool.flag("--header", header, "Compare the header too");
  tool.flag("--stat", stat, "Only count the differences, by type");
  tool.writes_report();

  return tool.run(argc, argv, [&] {
    if (step::report_unmerged_path(tool, files)) return step::Exit::success;
    const step::DiffArguments arguments = step::read_diff_arguments(files);
    const step::DiffInputs inputs(tool, arguments, ignored, tolerance);
    step::diff::DiffOptions options = inputs.options();
    options.header = header;
    const step::diff::Difference difference(inputs.models[0], inputs.models[1], options);
    if (!tool.quiet()) step::report_difference(tool, difference, arguments.labels, stat);
    // Git takes any status but 0 for a failure.
    return difference.empty() || arguments.from_git ? step::Exit::success : step::Exit::negative;
  });
}
