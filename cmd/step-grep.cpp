// step-grep: find instances, what they use and what uses them.

#include "cli/reports/grep.hpp"

int main(int argc, char** argv) {
  step::Tool tool{"step-grep", "Find instances, what they use and what uses them"};
  tool.example("step-grep PRODUCT part.stp", "the products");
  tool.example("step-grep -c 'CIRCLE[radius>5]' *.stp", "how many large circles each file has");
  tool.example("step-grep -il --text steel *.stp", "the files that mention steel");
  tool.example("step-grep --used-by --depth 1 '#12' part.stp", "an instance and what refers to it");

  std::string pattern;
  bool text = false;
  bool complete = false;
  std::optional<std::uint64_t> depth;
  step::SelectorOptions selector_options;
  step::grep::GrepOptions options;
  step::GrepReport report;
  tool.argument("SELECTOR", pattern, "Such as PRODUCT, '*_UNIT', '#12-40' or 'PRODUCT[name~^m6]'");
  tool.flag("-t,--text", text, "SELECTOR is a regular expression to find in any string");
  tool.flag("-i,--ignore-case", selector_options.ignore_case, "Ignore letter case in text");
  tool.flag("-v,--invert-match", options.invert, "Take the instances that do not match");
  tool.flag("--uses", options.uses, "Add what the matches refer to");
  tool.flag("--used-by", options.used_by, "Add what refers to the matches");
  tool.option("--depth", "N", depth, "Follow at most N references for --uses and --used-by");
  tool.flag("-c,--count", report.count, "Print only the number of instances");
  tool.flag("-l,--files-with-matches", report.files_only, "Print only the names of files with a match");
  tool.flag("-n,--line-number", options.line_numbers, "Start with the instance's line in the file");
  tool.flag("-H,--with-filename", report.with_file, "Start with the file's name, even if there is only one");
  tool.flag("--no-filename", report.without_file, "Never start with the file's name");
  tool.flag("--names", options.names, "Show the names of attributes");
  tool.flag("-r,--recursive", complete, "Write a complete file, with all that the matches refer to");
  tool.takes_files();
  tool.takes_salvage();
  tool.writes_data();
  tool.exclusive({"--count", "--files-with-matches", "--recursive"});
  tool.exclusive({"--line-number", "--recursive"});
  tool.exclusive({"--names", "--recursive"});
  tool.exclusive({"--with-filename", "--no-filename", "--recursive"});
  tool.needs("--to", "--recursive");

  return tool.run(argc, argv, [&] {
    if (depth && !options.uses && !options.used_by) throw step::Error("--depth needs --uses or --used-by");
    options.depth = depth.value_or(step::any_depth);
    const step::Selector selector = text ? step::Selector::for_text(pattern, selector_options)
                                         : step::Selector(pattern, selector_options);
    const bool found =
        complete ? write_complete_file(tool, selector, options) : report.print(tool, selector, options);
    return found ? step::Exit::success : step::Exit::negative;
  });
}
