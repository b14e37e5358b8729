// step-tree: what assemblies, plants, activities and schematics are made of.

#include "cli/reports/tree.hpp"
#include "express/catalog.hpp"
#include "query/selector.hpp"
#include "tree/fold.hpp"

int main(int argc, char** argv) {
  using namespace step;
  Tool tool("step-tree", "Print assembly, product, activity and schematic breakdowns");
  tool.example("step-tree gearbox.stp", "the assembly, with quantities");
  tool.example("step-tree --bom --csv gearbox.stp", "a bill of materials for a spreadsheet");
  tool.example("step-tree --instances board.stp", "where each component lies");
  tool.example("step-tree --kind activity --dot plant.stp | dot -Tsvg", "a picture of the work to be done");
  tool.example("step-tree --downstream '*[name=P4711]' unit.xml", "what a pump feeds");

  bool bom = false;
  bool instances = false;
  bool bodies = false;
  bool fold = false;
  bool dot = false;
  std::string kind;
  std::optional<std::string> root;
  std::optional<std::string> downstream;
  std::optional<std::string> upstream;
  std::optional<std::uint64_t> depth;
  tree::ForestOptions options;
  tool.takes_file();
  tool.flag("--bom", bom, "Flatten: each product once, with its total quantity");
  tool.flag("--instances", instances, "List each occurrence with its designator, path and position in mm");
  tool.flag("--bodies", bodies, "List the solids and other bodies of each part");
  tool.flag("--fold", fold, "Take products of one name and identifier as one");
  tool.option("-d,--depth", "N", depth, "Go only N levels below the roots");
  tool.option("--root", "SELECTOR", root, "Start at these products, activities or schematic elements");
  tool.choice("--kind", {"assembly", "product", "activity", "schematic", "breakdown"}, kind,
              "Only this kind of breakdown");
  tool.flag("--expand", options.expand, "Repeat a shared sub-assembly in full wherever it is used");
  tool.flag("--dot", dot, "Write a Graphviz graph");
  tool.option("--downstream", "SELECTOR", downstream, "List what the connections lead to from these");
  tool.option("--upstream", "SELECTOR", upstream, "List what leads to these");
  tool.writes_report();
  tool.exclusive({"--downstream", "--upstream", "--bom", "--instances", "--bodies", "--dot", "--expand"});
  tool.exclusive({"--downstream", "--upstream", "--instances", "--bodies", "--fold"});
  for (const char* other : {"--root", "--kind"}) tool.exclusive({"--downstream", "--upstream", other});

  tool.exclusive({"--dot", "--json", "--csv"});

  return tool.run(argc, argv, [&] {
    if (!root) root = downstream ? downstream : upstream;
    const std::optional<Selector> selector = root ? std::optional(Selector(*root)) : std::nullopt;
    const Model model = tool.open().load();
    product::Population data = product::read_product_data(model, tool.schemas(), tool.diagnostics());
    if (selector && (downstream || upstream)) {
      const auto lines = tree::follow_stream(data, model.at(select(*selector, data)),
                                             downstream ? product::Flow::downstream : product::Flow::upstream,
                                             depth.value_or(any_depth));
      print_stream(tool, lines);
      return lines.empty() ? Exit::negative : Exit::success;
    }
    product::Structure structure(data);
    options.breakdown = product::breakdown_named(kind);
    // The functions and activities of AP239 are no materials.
    if (bom && !root && !options.breakdown && express::is_ap239(data.schema()->name()))
      options.breakdown = product::Breakdown::assembly;
    options.one_view = bom;
    options.depth = depth.value_or(any_depth);
    if (selector) options.roots = structure.nodes_for(model.at(select(*selector, data)));
    if (fold && !bom) options.roots = tree::fold(structure, options);
    const tree::Forest forest(structure, options);
    report_gaps(data, forest);
    if (forest.empty())
      data.note(root || !kind.empty() ? "no breakdown matches" : "the file holds no breakdown");

    if (bom) {
      const std::vector<tree::BillLine> lines = bill_of_materials(data, forest);
      print_bill(tool, data, forest, fold ? folded(data, forest, lines) : lines);
    } else if (instances) {
      print_instances(tool, structure, forest, options.depth);
    } else if (bodies) {
      print_bodies(tool, list_bodies(data, forest));
    } else if (dot) {
      print_tree_as_dot(tool, data, forest);
    } else {
      print_tree(tool, data, forest);
    }
    return forest.cuts().empty() && !(root && forest.empty()) ? Exit::success : Exit::negative;
  });
}
