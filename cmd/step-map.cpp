// step-map: translate between a module's ARM and its MIM.

#include "cli/reports/map.hpp"

int main(int argc, char** argv) {
  namespace map = step::map;
  step::Tool tool{"step-map",
                  "Translate between a module's ARM (engineering objects) and its MIM (what files carry)"};
  tool.example("step-map --arm bracket.stp",
               "the parts, views and properties of a CAD file, as AP239 objects");
  tool.example("step-map --mim objects.stp -o exchange.stp", "ARM objects as an exchange file");
  tool.example("step-map --explain Part_view_definition", "the routes of one entity");

  bool to_arm = false;
  bool to_mim = false;
  bool coverage = false;
  std::optional<std::string> entity;
  std::string module;
  std::vector<std::string> mappings;
  std::string trace;
  tool.flag("--arm", to_arm, "Map a MIM or CAD file to ARM objects");
  tool.flag("--mim", to_mim, "Map ARM objects to the MIM");
  tool.option("--explain", "ENTITY", entity, "Print the routes of an entity");
  tool.flag("--coverage", coverage, "List what has no route");
  tool.exclusive({"--arm", "--mim", "--explain", "--coverage"});
  tool.option("--module", "NAME", module,
              "The module, by name or part number, if not that of the file's schema");
  tool.option("--mapping", "FILE", mappings, "Add or override routes; may be repeated");
  tool.option("--trace", "FILE", trace, "Write which instance came from which");
  tool.takes_file();
  tool.takes_salvage();
  tool.writes_data();
  tool.writes_report();
  tool.needs("--json", "--coverage");
  tool.needs("--csv", "--coverage");
  tool.exclusive({"--trace", "--explain", "--coverage"});
  tool.exclusive({"--to", "--explain", "--coverage"});

  return tool.run(argc, argv, [&] {
    if (!to_arm && !to_mim && !coverage && !entity)
      throw step::Error("say which way to map",
                        "--arm makes engineering objects, and --mim an exchange file");
    map::Request request{module, {}};
    for (const std::string& path : mappings)
      request.files.push_back({path, step::read_text_file(path, tool.diagnostics())});
    if (coverage) return map::print_coverage(tool, request);
    if (entity) return map::print_explanation(tool, request, *entity);
    std::optional<step::FileOutput> trace_file;
    if (!trace.empty()) trace_file.emplace(trace);
    step::Source source = tool.open();
    const step::Model input = source.load();
    const std::optional<map::Result> result = translate(
        input, request, to_arm ? map::Level::arm : map::Level::mim, tool.schemas(), tool.diagnostics());
    const map::Result unchanged;
    if (trace_file) write_trace(result ? *result : unchanged, input, trace, *trace_file);
    if (trace_file) tool.check_beside_output(*trace_file, trace);
    (result ? result->model : input).send_to(tool.writer(source.format(), result ? result->schema : nullptr));
    if (trace_file) trace_file->commit();
    return step::Exit::success;
  });
}
