// step-to-json: write a STEP file as JSON or JSON Lines.

#include "cli/tool.hpp"
#include "formats/json/json.hpp"

int main(int argc, char** argv) {
  step::Tool tool{"step-to-json", "Write a STEP file as JSON or JSON Lines"};
  tool.example(R"(step-to-json part.stp | jq '.instances[] | select(.type=="PRODUCT") | .attrs.name')",
               "the names of the products");
  tool.example("step-to-json --lines --positional house.ifc", "an instance a line, with no schema needed");

  step::json::JsonOptions options;
  tool.flag("--lines", options.lines, "Write JSON Lines: the header, then one instance a line");
  tool.flag("--positional", options.positional, "Give values by position, as \"args\"; needs no schema");
  tool.takes_file();
  tool.takes_salvage();
  tool.writes_file();

  return tool.run(argc, argv, [&] {
    if (tool.output_format(step::Format::json) == step::Format::jsonl) {
      options.lines = true;
    } else {
      tool.require_output_format(step::Format::json);
    }
    step::Source source = tool.open();
    source.read(*step::json::make_writer(tool.write_context(), options));
    return step::Exit::success;
  });
}
