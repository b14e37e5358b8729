// step-props: properties with their owners, values and units, as a table.

#include "cli/reports/props.hpp"
#include "product/external_parts.hpp"
#include "product/properties/listing.hpp"

int main(int argc, char** argv) {
  using namespace step;
  Tool tool("step-props", "List properties and materials with their owners, values and units");
  tool.example("step-props bracket.stp", "user attributes, materials, volumes and centroids");
  tool.example("step-props --si --csv *.stp", "one table for many files, in SI units");
  tool.example("step-props --language de pump.stp", "in German, where the file has translations");

  product::PropertyOptions options;
  tool.takes_files();
  tool.flag("--si", options.si, "Convert values to SI units without prefixes");
  tool.option("--language", "CODE", options.language,
              "Use the file's translations into this language, such as de or de-CH");
  tool.writes_report();

  return tool.run(argc, argv, [&] {
    PropertyTable table(tool);
    tool.for_each_file([&](Source& source) {
      const Model model = source.load();
      product::Population data = product::read_product_data(model, tool.schemas(), tool.diagnostics());
      product::warn_of_external_parts(data);
      bool any = false;
      list_properties(data, options, [&](const product::PropertyRow& row) {
        table.add(source.name(), row);
        any = true;
      });
      if (!any && tool.report_style() == ReportStyle::aligned) data.note("no properties");
    });
    table.finish();
    return Exit::success;
  });
}
