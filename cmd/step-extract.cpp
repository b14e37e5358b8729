// step-extract: a part, a sub-assembly or a body as a file of its own.

#include <filesystem>

#include "base/paths.hpp"
#include "cli/tool.hpp"
#include "extract/request.hpp"

int main(int argc, char** argv) {
  using namespace step;
  Tool tool("step-extract", "Write a part, a sub-assembly or a body as a file of its own");
  tool.example("step-extract 'PRODUCT[name=bolt]' gearbox.stp -o bolt.stp",
               "one part, with its colours and properties");
  tool.example("step-extract --split parts gearbox.stp", "a file for each product");
  tool.example("step-extract --without 'PRODUCT[name~screw]' gearbox.stp -o bare.stp",
               "the assembly less its screws");
  tool.example("step-extract --bodies --split bodies motor.stp", "a file for each solid");

  std::string selector;
  std::vector<std::string> unwanted;
  std::optional<std::string> folder;
  extract::ExtractRequest request;
  tool.argument("SELECTOR", selector,
                "The products to extract; with any of the next three options, all if absent", false);
  tool.takes_file();
  tool.option("--split", "DIR", folder, "Write each match to a file of its own in DIR");
  tool.option("--without", "SELECTOR", unwanted, "Leave out these products, or these single uses of one");
  tool.flag("--bodies", request.bodies, "Write each body as a part of its own");
  tool.writes_data();
  tool.exclusive({"--split", "-o"});

  return tool.run(argc, argv, [&] {
    std::string path = tool.files().front();
    std::error_code ignored;
    const bool names_a_file =
        selector == "-" || is_step_name(selector) || std::filesystem::exists(selector, ignored);
    const bool needs_selector = !folder && unwanted.empty() && !request.bodies;
    if (path == "-" && names_a_file && (!needs_selector || is_step_name(selector)))
      path = std::exchange(selector, "");
    if (needs_selector && selector.empty())
      throw Error("no SELECTOR is given", "try 'PRODUCT[name=bolt]', or --split DIR");
    if (!selector.empty()) request.wanted.emplace(selector);
    for (const std::string& text : unwanted) request.unwanted.emplace_back(text);

    Source source = tool.open(path);
    extract::ExtractTarget target{.writer = [&]() -> Sink& { return tool.writer(source.format()); }};
    if (folder) {
      target.folder = [&] {
        return extract::SplitFolder(*folder, tool.output_format(source.format()), path, tool.write_context());
      };
    }
    return write_extracts(source.load(), request, target, tool.schemas(), tool.diagnostics())
               ? Exit::success
               : Exit::negative;
  });
}
