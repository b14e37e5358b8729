#include "cli/reports/diff.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "diff/review/review.hpp"
#include "diff/review/value_changes.hpp"
#include "part21/writer.hpp"

namespace step {
namespace {

using diff::PartChanges;
using diff::Remark;

class ReviewWriter {
 public:
  ReviewWriter(Tool& tool, const diff::Difference& difference)
      : output_(tool.output()), colour_(tool.colour()), difference_(difference), describer_(difference) {}

  void write(const diff::Review& review, const diff::Both<std::string>& labels, DiffDetail detail) {
    line('=', "--- " + labels[diff::old_side]);
    line('=', "+++ " + labels[diff::new_side]);
    if (!difference_.header.empty()) heading("Header");
    for (const diff::AttributeChange& field : difference_.header) {
      for (const std::string& text : describer_.describe(field)) line('~', "  ~ " + text);
    }

    // Without parts, the other changes would only repeat the list of instances.
    const bool is_bare = detail == DiffDetail::instances && review.parts.size() == 1 &&
                         review.parts[0].title.empty() &&
                         (review.sections.empty() || review.sections[0].title == diff::other_changes_title);
    if (!is_bare)
      for (const diff::ReviewSection& section : review.sections) write_remarks(section);
    if (detail == DiffDetail::instances) {
      for (const PartChanges& part : review.parts) write_instances(part, !is_bare);
    }
    if (!review.parts.empty())
      heading(diff::tally(difference_.changed.size(), difference_.removed.size(), difference_.added.size()));
  }

 private:
  void write_remarks(const diff::ReviewSection& section) {
    heading(std::string(section.title));
    for (const Remark& remark : section.remarks)
      line(remark.sign, fmt::format("  {} {}", remark.sign, remark.text));
  }

  void write_instances(const PartChanges& part, bool has_parts) {
    heading(!part.title.empty() ? fmt::format("Instances of {}, #{}", part.title, part.id)
            : has_parts         ? "Other instances"
                                : "Instances");
    for (const diff::Change* change : part.changed) {
      const Instance before = change->instances[diff::old_side];
      const Instance after = change->instances[diff::new_side];
      line('~', fmt::format("  ~ #{} {}{}{}", after.id(), after.type_name(), short_name(after),
                            before.id() == after.id() ? "" : fmt::format(", was #{}", before.id())));
      for (const diff::AttributeChange& attribute : change->attributes) {
        for (const std::string& text : describer_.describe(attribute)) line(' ', "      " + text);
      }
    }
    for (const Instance instance : part.removed) line('-', "  - " + abridged(instance));
    for (const Instance instance : part.added) line('+', "  + " + abridged(instance));
  }

  static std::string short_name(Instance instance) {
    const std::string label = diff::label_of(instance);
    return label.empty() ? "" : " '" + label + "'";
  }

  static std::string abridged(Instance instance) {
    constexpr std::size_t longest = 300;
    std::string text = part21::spell(instance);
    if (text.size() > longest) text.replace(longest, std::string::npos, "...");
    return text;
  }

  void heading(const std::string& title) {
    output_.write("\n");
    line('=', title);
  }

  void line(char sign, const std::string& text) {
    const std::string_view style = sign == '='   ? "1"
                                   : sign == '-' ? "31"
                                   : sign == '+' ? "32"
                                   : sign == '~' ? "33"
                                                 : "";
    output_.write(styled(colour_, style, printable(text)) + '\n');
  }

  Output& output_;
  bool colour_;
  const diff::Difference& difference_;
  diff::ChangeDescriber describer_;
};

}  // namespace

void write_review(Tool& tool, const diff::Difference& difference, const diff::Both<std::string>& labels,
                  DiffDetail detail) {
  ReviewWriter(tool, difference).write(diff::review(difference, tool.schemas()), labels, detail);
}

}  // namespace step
