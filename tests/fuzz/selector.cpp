#include "query/selector.hpp"

#include "express/population.hpp"
#include "fuzz/target.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace step;
  static SchemaFinder schemas;
  DiagnosticList diagnostics;
  static const Model model =
      part21::parse(testing::file_with("#1=PRODUCT('P-1','bolt',$,(#2,#9));\n"
                                       "#2=PRODUCT_CONTEXT('',#2,'m\\X\\E9');\n"
                                       "#3=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));\n"
                                       "#4=MEASURE_WITH_UNIT(LENGTH_MEASURE(2.5),#3);\n"
                                       "#5=UNKNOWN(((1,2),()),\"0F\",.T.);\n"),
                    diagnostics);
  try {
    const Selector selector(testing::text_of(data, size), {.ignore_case = size % 2 == 0});
    for (const express::Schema* schema :
         {static_cast<const express::Schema*>(nullptr), schemas.find(model.header())}) {
      if (!schema && size % 3 != 0) continue;
      express::Population population(model, schema, schemas, diagnostics);
      const std::vector<Index> matches = select(selector, population);
      testing::require(std::is_sorted(matches.begin(), matches.end()), "matches come in file order");
    }
  } catch (const Error& error) {
    testing::require(*error.what() != 0, "a refusal says why");
  }
  return 0;
}
