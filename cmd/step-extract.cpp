// step-extract: a part or a sub-assembly as a file of its own.

#include <fmt/format.h>

#include <filesystem>

#include "cli/tool.hpp"
#include "extract/split.hpp"
#include "query/selector.hpp"

int main(int argc, char** argv) {
  using namespace step;
  Tool tool("step-extract", "Write a part or sub-assembly as a file of its own");
  tool.example("step-extract 'PRODUCT[name=bolt]' gearbox.stp -o bolt.stp",
               "one part, with its colours and properties");
  tool.example("step-extract --split parts gearbox.stp", "a file for each product");

  std::string selector_text;
  std::optional<std::string> folder;
  tool.argument("SELECTOR", selector_text, "The products to extract; with --split, all of them if absent",
                false);
  tool.takes_file();
  tool.option("--split", "DIR", folder, "Write each match to a file of its own in DIR");
  tool.writes_data();
  tool.exclusive({"--split", "-o"});

  return tool.run(argc, argv, [&] {
    std::string path = tool.files().front();
    std::error_code ignored;
    const bool names_the_file = selector_text == "-" || std::filesystem::exists(selector_text, ignored);
    if (folder && path == "-" && names_the_file) path = std::exchange(selector_text, "");
    if (!folder && selector_text.empty())
      throw Error("no SELECTOR is given", "try 'PRODUCT[name=bolt]', or --split DIR");
    const Selector selector(selector_text.empty() ? "PRODUCT" : selector_text);

    Source source = tool.open(path);
    const Model model = source.load();
    product::Population data = product::read_product_data(model, tool.schemas(), tool.diagnostics());
    extract::Extractor extractor(data);
    const std::vector<Instance> chosen = extractor.accepted(select(selector, data));
    if (chosen.empty()) {
      data.note(fmt::format("nothing matches {}", selector.text()));
      return Exit::negative;
    }
    extractor.warn_of_external_parts(chosen);
    if (folder) {
      split_into_files(data, extractor, chosen, {*folder, tool.output_format(source.format()), path},
                       tool.write_context());
    } else {
      extractor.extract(chosen, tool.writer(source.format()));
    }
    return Exit::success;
  });
}
