// step-render: a shaded picture or a mesh of a part or an assembly.

#include "cli/shape/render.hpp"
#include "cli/shape/scenes.hpp"
#include "cli/shape/worker_options.hpp"

int main(int argc, char** argv) {
  using namespace step;
  Tool tool("step-render", "Draw a part or an assembly as PNG, or write its mesh as GLB or STL");
  tool.example("step-render bracket.stp -o bracket.png", "a shaded picture in the file's colours");
  tool.example("step-render --view top --size 600x400 bracket.stp -o top.png", "from above");
  tool.example("step-render --root 'PRODUCT[name=plate]' bracket.stp -o plate.stl", "one part, to print");
  tool.example("step-render --against rev-a.stp rev-b.stp -o changes.png", "what changed");

  std::optional<std::string> root;
  std::optional<std::string> against;
  SceneRequest request;
  tool.takes_file();
  tool.option("--root", "SELECTOR", root, "Show only these products, with their components");
  tool.option("--against", "OLD_FILE", against,
              "Show changes in orange, additions in green, removals in red");
  tool.flag("--all", request.shows_all, "Also show hidden bodies and construction curves");
  RenderOutput output(tool);
  const WorkerLimits limits(tool);
  tool.takes_salvage();

  return tool.run(argc, argv, [&] {
    output.settle();
    if (against && !output.has_colours())
      throw Error("--against needs colours, and STL has none", "write PNG or GLB");
    if (root) request.root.emplace(*root);
    request.meshing = {output.fineness(), limits.options()};
    const ReadScene read =
        against ? read_changes(tool, request, *against, output.is_picture()) : read_scene(tool, request);
    const std::string file = tool.files().front() == "-" ? "<stdin>" : tool.files().front();
    if (!read.has_match) {
      tool.diagnostics().report({file, {}, "no product matches " + *root, "step-tree lists the products"});
      return Exit::negative;
    }
    if (read.scene.nodes.empty())
      throw Error({file, {}, read.has_failures ? "no part is left to show" : "there is no shape to show"});
    output.write(read.scene);
    return read.has_failures ? Exit::trouble : Exit::success;
  });
}
