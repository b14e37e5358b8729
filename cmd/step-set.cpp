// step-set: change names and properties, one by one or from a spreadsheet.

#include <fmt/format.h>

#include "cli/tool.hpp"
#include "query/selector.hpp"
#include "set/set.hpp"

int main(int argc, char** argv) {
  using namespace step;
  Tool tool("step-set", "Change names and properties, one by one or from a spreadsheet");
  tool.example("step-set 'PRODUCT[name=bolt]' --attribute name=screw --property 'mass=12 g' part.stp",
               "rename a part, and give it a mass");
  tool.example("step-set --table sheet.csv part.stp -o part.stp", "take back what step-props --wide wrote");
  tool.example("step-set --table parts.xlsx --new -o parts.stp", "an AP239 file from a sheet alone");

  std::string first_word;
  set::Settings edits;
  set::TableOptions table;
  bool is_new = false;
  tool.argument("SELECTOR", first_word, "What to change; absent with --table", false);
  tool.takes_file();
  tool.option("--attribute", "NAME=VALUE", edits.attributes,
              "Set an attribute, such as name, or name@de for its translation");
  tool.option("--property", "NAME=VALUE", edits.properties,
              "Set a property: steel, 12 g, 10..20 mm, 25 +-0.1 mm");
  tool.option("--translate", "NAME@LANGUAGE=NAME", edits.translations, "Translate the name of a property");
  tool.option("--remove-attribute", "NAME", edits.removed_attributes, "Unset an attribute");
  tool.option("--remove-property", "NAME", edits.removed_properties, "Take a property away");
  tool.option("--table", "FILE", table.file,
              "Set what this CSV or xlsx table says, with a row for each product");
  tool.option("--sheet", "NAME", table.sheet, "The sheet of a workbook that has several");
  tool.option("--key", "HEADING", table.key, "The column of the identifiers");
  tool.flag("--remove-empty", table.removes_empty,
            "Let an empty cell remove the value; by default it changes nothing");
  tool.flag("--new", is_new, "Read no file, and make an AP239 file of the table");
  tool.writes_data();
  for (const char* name : {"--sheet", "--key", "--remove-empty", "--new"}) tool.needs(name, "--table");
  for (const char* name :
       {"--attribute", "--property", "--translate", "--remove-attribute", "--remove-property"})
    tool.exclusive({name, "--table"});

  return tool.run(argc, argv, [&] {
    Diagnostics& diagnostics = tool.diagnostics();
    if (table.file.empty()) {
      if (edits.empty()) throw Error("nothing is to be set", "give --attribute, --property or --table");
      if (first_word.empty()) throw Error("no SELECTOR is given", "try 'PRODUCT[name=bolt]'");
      const Selector selector(first_word);
      Source source = tool.open();
      const Model model = source.load();
      product::Population data(model, &tool.schemas().require(model), tool.schemas(), diagnostics);
      const std::vector<Instance> chosen = model.at(select(selector, data));
      if (chosen.empty()) data.note(fmt::format("nothing matches {}", selector.text()));
      apply_edits(data, chosen, edits, tool.writer(source.format()));
      return chosen.empty() ? Exit::negative : Exit::success;
    }
    if (tool.files().front() != "-" || (is_new && !first_word.empty()))
      throw Error(is_new ? "--new reads no file" : "--table takes no SELECTOR");
    table.encoding = tool.source_options().input.encoding;
    const set::PartTable rows = set::PartTable::read(table, diagnostics);
    std::optional<Source> source;
    if (!is_new) source.emplace(tool.open(first_word.empty() ? "-" : first_word));
    const Model model = source ? source->load() : parts_for(rows, tool.schemas(), diagnostics);
    product::Population data = product::read_product_data(model, tool.schemas(), diagnostics);
    const std::size_t matched =
        apply_table(data, rows, table.removes_empty, tool.writer(source ? source->format() : Format::p21));
    return matched == 0 && !rows.rows.empty() ? Exit::negative : Exit::success;
  });
}
