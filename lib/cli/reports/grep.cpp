#include "cli/reports/grep.hpp"

#include <fmt/format.h>

#include "base/utf8.hpp"
#include "model/subset.hpp"

namespace step {

bool GrepReport::print(Tool& tool, const Selector& selector, grep::GrepOptions options) const {
  tool.source_options().warn_of_dangling = false;
  options.for_terminal = tool.report_style() == ReportStyle::aligned;
  const bool names_files = with_file || (tool.files().size() > 1 && !without_file);
  const bool prints_instances = !count && !files_only && !tool.quiet();
  bool found = false;
  tool.for_each_file([&](Source& source) {
    const std::string name = options.for_terminal ? printable(source.name()) : source.name();
    options.prefix = names_files ? name + ':' : "";
    grep::Grep grep(selector, options, prints_instances ? &tool.output() : nullptr, tool.schemas(),
                    tool.diagnostics());
    source.read(grep);
    found = found || grep.count() > 0;
    options.suggests = options.suggests && !found && !grep.has_suggested();
    if (count) tool.output().write(fmt::format("{}{}\n", options.prefix, grep.count()));
    if (files_only && grep.count() > 0) tool.output().write(name + '\n');
  });
  return found;
}

bool write_complete_file(Tool& tool, const Selector& selector, const grep::GrepOptions& options) {
  if (tool.files().size() > 1) throw Error("-r takes one file", "step-cat joins several into one");
  Source source = tool.open();
  const Model model = source.load();
  const std::vector<Index> roots =
      grep::grep_model(selector, options, model, tool.schemas(), tool.diagnostics());
  write_subset(model, grep::marked_indices(reachable(model, roots)), tool.writer(source.format()));
  return !roots.empty();
}

}  // namespace step
