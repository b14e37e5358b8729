// step-render: a shaded picture or a mesh of a part or an assembly.

#include "cli/shape/render.hpp"
#include "cli/shape/worker_options.hpp"
#include "query/selector.hpp"
#include "shape/render/file_colours.hpp"

int main(int argc, char** argv) {
  using namespace step;
  Tool tool("step-render", "Draw a part or an assembly as PNG, or write its mesh as GLB or STL");
  tool.example("step-render bracket.stp -o bracket.png", "a shaded picture in the file's colours");
  tool.example("step-render --view top --size 600x400 bracket.stp -o top.png", "from above");
  tool.example("step-render --root 'PRODUCT[name=plate]' bracket.stp -o plate.stl", "one part, to print");
  tool.example("step-render --against rev-a.stp rev-b.stp -o changes.png", "what changed");

  std::optional<std::string> root;
  bool shows_hidden = false;
  tool.takes_file();
  tool.option("--root", "SELECTOR", root, "Show only these products, with their components");
  tool.flag("--hidden", shows_hidden, "Also show the bodies that the file marks as hidden");
  RenderOutput output(tool);
  const WorkerLimits limits(tool);
  tool.takes_salvage();

  return tool.run(argc, argv, [&] {
    output.settle();
    const shape::MeshOptions options{output.fineness(), limits.options()};
    const std::optional<Selector> selector = root ? std::optional(Selector(*root)) : std::nullopt;
    const Model model = tool.open().load();
    product::Population data = product::read_product_data(model, tool.schemas(), tool.diagnostics());
    shape::ShapeAssembly assembly(data, selector ? std::optional(model.at(select(*selector, data))) : std::nullopt);
    const shape::Visibility visibility = shows_hidden ? shape::Visibility() : shape::Visibility(assembly);
    shape::PartMeshes parts = mesh_parts(assembly, options, visibility.shown_parts(assembly));
    shape::FileColours colours(assembly.shapes(), visibility);
    shape::Scene scene;
    scene.add(assembly, std::move(parts.meshes), std::bind_front(&shape::FileColours::paint, &colours));
    if (scene.nodes.empty()) throw Error("nothing");
    output.write(scene);
    return parts.has_failures ? Exit::trouble : Exit::success;
  });
}
