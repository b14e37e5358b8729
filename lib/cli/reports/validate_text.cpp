#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "cli/reports/validate.hpp"
#include "cli/wrapping.hpp"
#include "validate/wording.hpp"

namespace step {
namespace {

// A line for each problem in the manner of a compiler, so that an editor can jump to it.
class TextValidationWriter : public ValidationWriter {
 public:
  explicit TextValidationWriter(Tool& tool)
      : output_(tool.output()),
        colour_(tool.colour()),
        quiet_(tool.quiet()),
        on_terminal_(tool.report_style() == ReportStyle::aligned) {}

  void write(const validate::Report& report) override {
    struct Tally {
      std::size_t shown = 0;
      std::size_t hidden = 0;
      std::string_view source;
    };
    std::map<validate::RuleName, Tally> tallies;
    for (const validate::Problem& problem : report.problems) {
      const bool is_error = problem.severity == Severity::error;
      if (quiet_ && !is_error) continue;
      Tally& tally = tallies[problem.rule];
      if (tally.shown >= most_repeats && (on_terminal_ || !is_error)) {
        ++tally.hidden;
        continue;
      }
      ++tally.shown;
      const std::string check = problem.rule.owner.empty() ? fmt::format(" [{}]", problem.rule.label) : "";
      write_line(place_in(report.file, problem.position), step::name_of(problem.severity),
                 is_error ? "1;31" : "1;35",
                 problem.message + check + (problem.is_customary ? " (customary)" : ""));
      if (std::exchange(tally.source, problem.source) == problem.source) continue;
      if (!problem.wants.empty()) output_.write(fmt::format("      = {}\n", problem.wants));
      write_source(problem.source);
    }
    for (const auto& [rule, tally] : tallies)
      if (tally.hidden > 0)
        write_line(report.file, "note", "1;36",
                   fmt::format("{} more of {}; --csv lists them all", tally.hidden, rule.qualified()));
    for (const validate::Unchecked& unchecked : report.unchecked)
      if (!quiet_)
        write_line(place_in(report.file, unchecked.position), "unchecked", "1;36",
                   unchecked.rule.qualified() + ": " + describe_unchecked(unchecked));
    if (quiet_) return;
    write_kinds(report);
    write_summary(report);
  }

 private:
  static constexpr std::size_t most_repeats = 5;

  void write_line(const std::string& place, std::string_view label, std::string_view style,
                  const std::string& message) {
    output_.write(fmt::format("{} {} {}\n", styled(colour_, "1", printable(place) + ":"),
                              styled(colour_, style, std::string(label) + ":"),
                              message_lines(printable(message), columns_of(place) + label.size() + 4)));
  }

  // Filled into lines, since the layout of a published schema is of no help once the first line is cut.
  void write_source(std::string_view source) {
    constexpr std::size_t width = 100;
    constexpr std::size_t most_lines = 12;
    std::string text(source);
    std::replace_if(text.begin(), text.end(), is_space, ' ');
    std::vector<std::string> lines;
    for (const std::string_view word : split(text, ' ')) {
      if (word.empty()) continue;
      if (lines.empty() || lines.back().size() + word.size() >= width) lines.emplace_back();
      lines.back().append(" ").append(word);
    }
    if (lines.size() > most_lines) {
      lines.resize(most_lines);
      lines.back() += " ...";
    }
    for (const std::string& line : lines) output_.write(fmt::format("      |{}\n", printable(line)));
  }

  // Errors before warnings, and the customary last; the commonest first among equals.
  void write_kinds(const validate::Report& report) {
    using Group = std::tuple<bool, bool, validate::RuleName, std::string_view>;
    std::map<Group, std::size_t> counts;
    for (const validate::Problem& problem : report.problems)
      ++counts[{problem.is_customary, problem.severity != Severity::error, problem.rule, problem.wants}];
    std::vector<std::pair<Group, std::size_t>> kinds(counts.begin(), counts.end());
    std::stable_sort(kinds.begin(), kinds.end(), [](const auto& a, const auto& b) {
      return std::tie(std::get<0>(a.first), std::get<1>(a.first), b.second) <
             std::tie(std::get<0>(b.first), std::get<1>(b.first), a.second);
    });
    if (report.problems.size() < 2) kinds.clear();
    for (const auto& [kind, count] : kinds) {
      const auto& [is_customary, is_warning, rule, wants] = kind;
      const std::string noun =
          fmt::format("{}{}", is_customary ? "customary " : "", is_warning ? "warning" : "error");
      const std::string_view words = rule.owner.empty() ? validate::check_in_words(rule.label) : wants;
      write_line(report.file, "summary", "1;36",
                 fmt::format("{} of [{}]{}{}", counted(count, noun), rule.qualified(),
                             words.empty() ? "" : ": ", words));
    }
    const auto is_grave = [](const validate::Problem& problem) {
      return problem.severity == Severity::error && !problem.is_customary;
    };
    if (!report.is_valid() && std::ranges::none_of(report.problems, is_grave))
      write_line(report.file, "summary", "1;36",
                 "all errors are habits of exporters, which CAD systems read; --skip customary passes them");
  }

  void write_summary(const validate::Report& report) {
    std::vector<std::string> counts{counted(report.instances, "instance")};
    for (const Severity severity : {Severity::error, Severity::warning})
      if (const std::size_t count = report.count(severity))
        counts.push_back(counted(count, step::name_of(severity)));
    if (!report.unchecked.empty()) counts.push_back(fmt::format("{} unchecked", report.unchecked.size()));
    const char* verdict = !report.is_valid()         ? "invalid"
                          : report.unchecked.empty() ? "valid"
                                                     : "valid as far as checked";
    write_line(report.file, verdict, report.is_valid() ? "1;32" : "1;31",
               fmt::format("{}; schema {}", join(counts, ", "), report.schema));
  }

  Output& output_;
  bool colour_;
  bool quiet_;
  bool on_terminal_;
};

}  // namespace

std::unique_ptr<ValidationWriter> make_text_validation_writer(Tool& tool) {
  return std::make_unique<TextValidationWriter>(tool);
}

}  // namespace step
