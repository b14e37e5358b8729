// step-props: properties with their owners, values and units, as a table.

#include "cli/reports/props.hpp"
#include "product/external_parts.hpp"
#include "product/properties/listing.hpp"

int main(int argc, char** argv) {
  using namespace step;
  Tool tool("step-props", "List properties and materials with their owners, values and units");
  tool.example("step-props bracket.stp", "user attributes, materials, volumes and centroids");
  tool.example("step-props --si --csv *.stp", "one table for many files, in SI units");
  tool.example("step-props --wide bracket.stp -o sheet.csv", "a sheet to edit, and to give to step-set");
  tool.example("step-props --language de pump.stp", "in German, where the file has translations");

  product::PropertyOptions options;
  bool wide = false;
  tool.takes_files();
  tool.flag("--si", options.si, "Convert values to SI units without prefixes");
  tool.option("--language", "CODE", options.language,
              "Use the file's translations into this language, such as de or de-CH");
  tool.flag("--wide", wide,
            "A row for each product and a column for each property, as step-set --table takes it");
  tool.writes_report();

  return tool.run(argc, argv, [&] {
    if (wide) {
      if (tool.files().size() > 1) throw Error("--wide takes one file", "step-cat joins several");
      const Model model = tool.open().load();
      product::Population data = product::read_product_data(model, tool.schemas(), tool.diagnostics());
      product::warn_of_external_parts(data);
      print_sheet(tool, data, options);
      return Exit::success;
    }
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
