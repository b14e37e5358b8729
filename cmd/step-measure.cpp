// step-measure: size, volume, area, centroid and mass of each product.

#include "cli/shape/measure.hpp"
#include "cli/shape/worker_options.hpp"
#include "query/selector.hpp"
#include "shape/measure/densities.hpp"
#include "shape/measure/write.hpp"

int main(int argc, char** argv) {
  using namespace step;
  Tool tool("step-measure", "Measure the size, volume, area, centroid and mass of parts and assemblies");
  tool.example("step-measure bracket.stp", "each product, in mm and kg");
  tool.example("step-measure --density '2.7 g/cm^3' --csv *.stp", "one table for many files, in aluminium");
  tool.example("step-measure --check bracket.stp", "is it what the sender's CAD system measured?");
  tool.example("step-measure --write bracket.stp | step-props --wide", "the measures as properties");

  std::optional<std::string> root;
  std::optional<std::string> density;
  std::optional<std::string> default_density;
  std::string tolerance = "0.5%";
  bool check = false;
  bool write = false;
  tool.takes_files();
  tool.option("--root", "SELECTOR", root, "Measure only these products, with their components");
  tool.option("--density", "VALUE", density, "For all parts: 7850, in kg/m^3, or such as '7.85 g/cm^3'");
  tool.option("--default-density", "VALUE", default_density, "For the parts of which the file gives none");
  tool.flag("--check", check, "Compare with the file's own validation properties");
  tool.option("--tolerance", "SHARE", tolerance, "How far those may be off; 0.5% by default");
  tool.flag("--write", write, "Write the file, with the measures as properties");
  const WorkerLimits limits(tool);
  tool.writes_report();
  tool.writes_data();
  tool.exclusive({"--density", "--default-density"});
  tool.exclusive({"--write", "--check"});
  tool.exclusive({"--write", "--json", "--csv"});
  tool.needs("--tolerance", "--check");

  return tool.run(argc, argv, [&] {
    shape::MeasureOptions options{.workers = limits.options()};
    if (density) options.density = shape::parse_density(*density, tool.diagnostics());
    if (default_density) options.default_density = shape::parse_density(*default_density, tool.diagnostics());
    const std::optional<Selector> selector = root ? std::optional(Selector(*root)) : std::nullopt;
    if (write && tool.files().size() > 1) throw Error("--write takes one file", "step-cat joins several");
    std::optional<MeasureTable> measures;
    std::optional<StatedMeasureTable> checks;
    if (check) checks.emplace(tool, parse_share(tolerance));
    if (!check && !write) measures.emplace(tool);

    bool has_failures = false;
    bool has_matches = !selector;
    tool.for_each_file([&](Source& source) {
      const Model model = source.load();
      product::Population data = product::read_product_data(model, tool.schemas(), tool.diagnostics());
      const shape::ShapeAssembly assembly(
          data, selector ? std::optional(model.at(select(*selector, data))) : std::nullopt);
      const shape::Measurement measurement = measure(assembly, options);
      has_failures = has_failures || measurement.has_failures;
      has_matches = has_matches || !assembly.products().empty();
      if (write) write_measures(assembly, measurement, tool.writer(source.format()));
      if (selector && assembly.products().empty()) return data.note("no product matches " + *root);
      if (measures) measures->add(assembly, measurement);
      if (checks) checks->add(assembly, measurement);
    });
    if (measures) measures->finish();
    if (checks) checks->finish();
    if (has_failures) return Exit::trouble;
    return !has_matches || (checks && checks->has_differences()) ? Exit::negative : Exit::success;
  });
}
