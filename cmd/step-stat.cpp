// step-stat: show the header, schema, units and counts of STEP files.

#include "cli/reports/stat.hpp"

int main(int argc, char** argv) {
  step::Tool tool{"step-stat", "Say what STEP files are and what they hold"};
  tool.example("step-stat part.stp", "who wrote it, in which units, and what it holds");
  tool.example("step-stat --summary *.stp", "a row for each file");
  tool.example("step-stat --json part.stp | jq .types.PRODUCT", "the number of products");

  bool summary = false;
  bool types = false;
  tool.flag("--summary", summary, "Print one row for each file");
  tool.flag("--types", types, "Print only the counts by type");
  tool.exclusive({"--summary", "--types"});
  tool.takes_files();
  tool.takes_salvage();
  tool.writes_report();

  return tool.run(argc, argv, [&] {
    using View = step::StatisticsReport::View;
    step::StatisticsReport report(tool, summary ? View::summary : types ? View::types : View::everything);
    tool.for_each_file([&](step::Source& source) { report.add(step::gather_statistics(source)); });
    report.finish();
    return step::Exit::success;
  });
}
