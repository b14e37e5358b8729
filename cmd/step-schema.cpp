// step-schema: look up, check, install and draw EXPRESS schemas.

#include "cli/reports/schema.hpp"
#include "schema/describe.hpp"
#include "schema/install.hpp"

int main(int argc, char** argv) {
  namespace report = step::schema;
  step::Tool tool{"step-schema", "Look up, check, install and draw EXPRESS schemas"};
  tool.example("step-schema show product_definition", "attributes, rules, and who may refer to it");
  tool.example("step-schema list --schema ap239_properties_arm unit",
               "that schema's declarations about units");
  tool.example("step-schema add IFC4.exp", "let every tool read IFC4 files");
  tool.example("step-schema graph --schema approval_arm | dot -Tsvg > approval.svg", "a module's diagram");
  tool.writes_report();

  std::string name;
  report::NameList names;
  bool imports = false;
  std::optional<std::uint64_t> depth;
  auto list = tool.subcommand("list", "List the schemas at hand, or the declarations of --schema");
  list.argument("TEXT", name, "Only names that contain this", false);
  auto show = tool.subcommand("show", "Describe an entity, a type, a rule or a function");
  show.argument("ENTITY", name, "Its name, in any letter case");
  auto check = tool.subcommand("check", "Report the faults of schemas, with line and column");
  check.arguments("SCHEMA", names, "EXPRESS files or names; standard input if there is none");
  auto add = tool.subcommand("add", "Install schemas, so that every tool finds them by name");
  add.arguments("FILE", names, "EXPRESS files", true);
  auto remove = tool.subcommand("remove", "Uninstall schemas");
  remove.arguments("SCHEMA", names, "Their names", true);
  auto graph = tool.subcommand("graph", "Draw the declarations of --schema, as Graphviz DOT");
  graph.arguments("ENTITY", names, "Draw only these entities or types, with their neighbours");
  graph.flag("--imports", imports, "Draw the schemas that it imports instead");
  graph.option("-d,--depth", "N", depth, "Follow references or imports this far (default 1)");
  graph.exclusive({"--imports", "ENTITY"});

  return tool.run(argc, argv, [&] {
    const auto answer = [](bool yes) { return yes ? step::Exit::success : step::Exit::negative; };
    const step::ReportStyle style = tool.report_style();
    if (style == step::ReportStyle::csv && !list.chosen()) throw step::Error("only list has a CSV form");
    if (style == step::ReportStyle::json && !list.chosen() && !show.chosen())
      throw step::Error("only list and show have a JSON form");

    if (check.chosen()) return report::check(tool, names);
    if (add.chosen() || remove.chosen()) {
      step::express::Catalog& catalog = tool.schemas().catalog();
      for (const std::string& done :
           add.chosen() ? report::add(names, catalog, tool.diagnostics()) : report::remove(names, catalog))
        tool.output().write((add.chosen() ? "added " : "removed ") + done + "\n");
      return step::Exit::success;
    }

    const step::express::Schema* schema = tool.schemas().chosen();
    if (list.chosen())
      return answer(schema != nullptr ? report::list_declarations(tool, *schema, name)
                                      : report::list_schemas(tool, name));
    if (show.chosen()) {
      const report::Located found = report::look_up(tool.schemas().catalog(), schema, name);
      tool.output().write(style == step::ReportStyle::json ? report::describe_as_json(found)
                                                           : report::describe(found));
      return step::Exit::success;
    }
    if (schema == nullptr && !names.empty())
      schema = &report::look_up(tool.schemas().catalog(), nullptr, names.front()).schema;
    if (schema == nullptr)
      throw step::Error("graph needs a schema or an entity",
                        "name a schema with --schema; step-schema list shows them");
    tool.output().write(imports ? report::schema_diagram(*schema, depth.value_or(1))
                                : report::entity_diagram(*schema, names, depth.value_or(1)));
    return step::Exit::success;
  });
}
