#include "cli/diff/review.hpp"

#include <fmt/core.h>

#include "base/utf8.hpp"
#include "part21/writer.hpp"

namespace step {

void write_review(Tool& tool, const diff::Difference& difference, const diff::Both<std::string>& labels) {
  const auto line = [&](const std::string& text) { tool.output().write(printable(text) + '\n'); };
  const auto write_attributes = [&](const std::vector<diff::AttributeChange>& attributes) {
    for (const diff::AttributeChange& attribute : attributes) {
      line(fmt::format("    {}: {} -> {}", attribute.name,
                       part21::spell(attribute.values[0].value_or(Value())),
                       part21::spell(attribute.values[1].value_or(Value()))));
    }
  };
  line("--- " + labels[0]);
  line("+++ " + labels[1]);
  write_attributes(difference.header);
  for (const diff::Change& change : difference.changed) {
    line(fmt::format("~ #{} -> #{} {}", change.instances[0].id(), change.instances[1].id(),
                     change.instances[0].type_name()));
    write_attributes(change.attributes);
  }
  for (const Instance instance : difference.removed) line("- " + part21::spell(instance));
  for (const Instance instance : difference.added) line("+ " + part21::spell(instance));
}

}  // namespace step
