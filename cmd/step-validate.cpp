// step-validate: check STEP files against an EXPRESS schema, rules included.

#include "cli/reports/validate.hpp"

int main(int argc, char** argv) {
  step::Tool tool{"step-validate", "Check STEP files against an EXPRESS schema, rules included"};
  tool.example("step-validate part.stp", "against the schema that the file names");
  tool.example("step-validate --schema IFC4.exp --skip IfcRoot.UR1 house.ifc", "with all rules but one");
  tool.example("step-validate --junit -o report.xml *.stp", "a report for a CI server");

  step::validate::CheckOptions options;
  bool junit = false;
  tool.option("--only", "RULE", options.only,
              "Check only these: a label, an entity, ENTITY.LABEL, or a kind such as structure");
  tool.option("--skip", "RULE", options.skip,
              "Do not check these; customary stands for the habits of exporters");
  tool.option("--budget", "STEPS", options.budget, "Give up on a rule after so many steps");
  tool.flag("--junit", junit, "Report as JUnit XML");
  tool.takes_files();
  tool.writes_report();
  tool.exclusive({"--junit", "--json", "--csv"});

  return tool.run(argc, argv, [&] {
    tool.source_options().warn_of_dangling = false;  // each is a problem in the report
    const auto writer = step::make_validation_writer(tool, junit);
    bool all_valid = true;
    const auto check = [&](step::Source& source) {
      const step::validate::Report report = step::validate::check(source, tool.schemas(), options);
      all_valid = all_valid && report.is_valid();
      writer->write(report);
    };
    const auto list_failure = [&](const std::string& file, const step::Diagnostic& failure) {
      writer->write_failure(file, failure);
    };
    tool.for_each_file(check, junit ? step::Tool::FailureHandler(list_failure) : nullptr);
    writer->finish();
    return all_valid ? step::Exit::success : step::Exit::negative;
  });
}
