// step-cat: read, repair, join, renumber, canonicalise and convert STEP files.

#include <cstdlib>

#include "cli/tool.hpp"
#include "edit/pipeline.hpp"

int main(int argc, char** argv) {
  step::Tool tool{"step-cat", "Copy, repair, join, slim down and convert STEP files"};
  tool.example("step-cat part.stpZ", "the file as Part 21, one instance a line");
  tool.example("step-cat --salvage broken.stp -o rescued.stp", "all that still parses");
  tool.example("step-cat --assemble --dedupe top.stp -o whole.stp",
               "an assembly and its parts in one small file");
  tool.example("step-cat --anonymize --set-header organization=ACME part.stp", "a copy to hand out");
  tool.example("step-cat --strip pcurves,pmi part.stp -o bare.stp",
               "a smaller file, without tolerances and notes");

  step::edit::Edits edits;
  std::vector<std::string> fields;
  std::vector<std::string> stripped;
  tool.takes_files();
  tool.flag("--renumber", edits.renumber, "Number the instances from 1");
  tool.flag("--canonical", edits.canonical, "Write the same bytes for any numbering and order");
  tool.flag("--dedupe", edits.dedupe, "Merge equal points, directions, units and colours");
  tool.flag("--assemble", edits.assemble, "Take in the STEP files that an assembly refers to");
  tool.option("--strip", "KINDS", stripped,
              "Take out pcurves, styles or pmi; several with commas between them");
  tool.flag("--anonymize", edits.anonymize, "Take out people, organizations and paths");
  tool.option("--set-header", "FIELD=VALUE", fields,
              "Set a field of the header, such as author or time_stamp");
  tool.takes_salvage();
  tool.writes_data();

  return tool.run(argc, argv, [&] {
    for (const std::string& kinds : stripped) edits.strip.add(kinds);
    for (const std::string& field : fields) edits.header.add(field);
    if (const char* time = std::getenv("SOURCE_DATE_EPOCH"); time && *time) edits.header.default_time(time);
    step::edit::apply_edits(edits, tool.files(),
                            {.open = [&](const std::string& path) { return tool.open(path); },
                             .writer = [&](step::Format read) -> step::Sink& { return tool.writer(read); },
                             .schemas = tool.schemas(),
                             .diagnostics = tool.diagnostics()});
    return step::Exit::success;
  });
}
