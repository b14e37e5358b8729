// step-pmi: dimensions, tolerances and datums, as a table.

#include "cli/reports/pmi.hpp"
#include "product/external_parts.hpp"
#include "product/pmi/reading.hpp"

int main(int argc, char** argv) {
  using namespace step;
  Tool tool("step-pmi", "List dimensions, geometric tolerances, datums and datum targets");
  tool.example("step-pmi plate.stp", "each as a drawing shows it, with its faces");
  tool.example("step-pmi *.stp -o inspection.csv", "one table for many files, with every column");
  tool.example("step-pmi --json plate.stp | jq '.[] | select(.kind == \"position\")'",
               "the position tolerances");

  tool.takes_files();
  tool.writes_report();

  return tool.run(argc, argv, [&] {
    PmiTable table(tool);
    tool.for_each_file([&](Source& source) {
      const Model model = source.load();
      product::Population data = product::read_product_data(model, tool.schemas(), tool.diagnostics());
      product::warn_of_external_parts(data);
      const std::vector<product::PmiItem> items = product::read_pmi(data);
      product::report_unlisted_pmi(data, items);
      for (const product::PmiItem& item : items) table.add(source.name(), item);
    });
    table.finish();
    return Exit::success;
  });
}
