// step-cat: read, repair and convert STEP files.

#include "cli/tool.hpp"

int main(int argc, char** argv) {
  step::Tool tool{"step-cat", "Read, repair and convert STEP files"};
  tool.example("step-cat part.stpZ", "the file as Part 21, one instance a line");
  tool.example("step-cat --salvage broken.stp -o rescued.stp", "all that still parses");
  tool.takes_file();
  tool.takes_salvage();
  tool.writes_data();

  return tool.run(argc, argv, [&] {
    step::Source source = tool.open();
    source.read(tool.writer(source.format()));
    return step::Exit::success;
  });
}
