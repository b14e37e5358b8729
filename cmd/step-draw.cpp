// step-draw: draw a schematic as SVG, or as a page whose symbols lead to their objects.

#include "cli/tool.hpp"
#include "draw/objects.hpp"
#include "draw/svg.hpp"

int main(int argc, char** argv) {
  namespace draw = step::draw;
  step::Tool tool{"step-draw", "Draw a schematic as SVG, or as a page whose symbols lead to their objects"};
  tool.example("step-draw plant.stp -o plant.svg", "the diagram");
  tool.example("step-draw --html plant.stp -o plant.html", "the same, to pan, zoom, search and click");
  tool.example("step-draw --element 'gate valve' plant.stp", "one symbol");

  bool html = false;
  std::vector<std::string> elements;
  tool.flag("--html", html, "Write a self-contained HTML page; implied by -o NAME.html");
  tool.option("--element", "NAME", elements, "Draw this sheet or symbol, by name or number; may be repeated");
  tool.takes_file();
  tool.takes_salvage();
  tool.writes_file();

  return tool.run(argc, argv, [&] {
    html = html || tool.output_ends_with(".html");
    const step::Model model = tool.open().load();
    draw::require_schematic(model, tool.schemas());
    draw::DrawingFile file(model, &tool.schemas().require(model), tool.schemas(), tool.diagnostics());
    const draw::Drawing drawing = draw::make_drawing(file, elements);
    tool.output().write(html ? draw::make_page(drawing, draw::describe_objects(file, symbolized_in(drawing)))
                             : draw::make_svg(drawing.sheets));
    return step::Exit::success;
  });
}
