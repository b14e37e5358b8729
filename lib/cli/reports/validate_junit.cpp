#include <fmt/format.h>

#include <map>

#include "base/utf8.hpp"
#include "base/xml_text.hpp"
#include "cli/reports/validate.hpp"

namespace step {
namespace {

std::string as_xml(std::string_view text) { return xml_text(printable(text)); }

// A suite for each file. Each broken rule is a failed case, and whatever is unchecked a skipped one.
class JunitValidationWriter : public ValidationWriter {
 public:
  explicit JunitValidationWriter(Output& output) : output_(output) {
    output_.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"step-validate\">\n");
  }

  void write(const validate::Report& report) override {
    std::map<validate::RuleName, std::vector<const validate::Problem*>> failures;
    std::string warnings;
    for (const validate::Problem& problem : report.problems) {
      if (problem.severity == Severity::error) {
        failures[problem.rule].push_back(&problem);
      } else {
        warnings += line_for(report, problem);
      }
    }
    const std::size_t passed = failures.empty() ? 1 : 0;
    begin_suite(report.file, passed + failures.size() + report.unchecked.size(), failures.size(), 0,
                report.unchecked.size());
    if (passed != 0) write_case(report.file, report.schema, "");
    for (const auto& [rule, problems] : failures) {
      std::string lines;
      for (const validate::Problem* problem : problems) lines += line_for(report, *problem);
      write_case(report.file, rule.qualified(),
                 fmt::format(R"(<failure type="{}" message="{}">{}{}</failure>)", as_xml(rule.label),
                             as_xml(problems.front()->message), lines, xml_text(problems.front()->source)));
    }
    for (const validate::Unchecked& unchecked : report.unchecked)
      write_case(report.file, unchecked.rule.qualified(),
                 fmt::format(R"(<skipped message="{}"/>)", as_xml(describe_unchecked(unchecked))));
    if (!warnings.empty()) output_.write(fmt::format("    <system-out>{}</system-out>\n", warnings));
    output_.write("  </testsuite>\n");
  }

  void write_failure(const std::string& file, const Diagnostic& failure) override {
    begin_suite(file, 1, 0, 1, 0);
    write_case(file, "read",
               fmt::format(R"(<error message="{}: {}"/>)",
                           as_xml(place_in(failure.file.empty() ? file : failure.file, failure.position)),
                           as_xml(failure.message)));
    output_.write("  </testsuite>\n");
  }

  void finish() override { output_.write("</testsuites>\n"); }

 private:
  static std::string line_for(const validate::Report& report, const validate::Problem& problem) {
    return as_xml(fmt::format("{}: {}: {}", place_in(report.file, problem.position),
                              step::name_of(problem.severity), problem.message)) +
           "\n";
  }

  void begin_suite(const std::string& file, std::size_t tests, std::size_t failures, std::size_t errors,
                   std::size_t skipped) {
    output_.write(
        fmt::format("  <testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\">\n",
                    as_xml(file), tests, failures, errors, skipped));
  }

  void write_case(const std::string& file, const std::string& name, const std::string& content) {
    output_.write(fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n", as_xml(file),
                              as_xml(name), content));
  }

  Output& output_;
};

}  // namespace

std::unique_ptr<ValidationWriter> make_junit_validation_writer(Output& output) {
  return std::make_unique<JunitValidationWriter>(output);
}

}  // namespace step
