#include "express/catalog.hpp"
#include "fuzz/target.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace step;
  const std::string text = testing::text_of(data, size);
  express::Catalog catalog(std::vector<std::string>{});
  bool is_faulty = true;
  try {
    const std::vector<Diagnostic> faults = catalog.check_text(text);
    is_faulty = std::any_of(faults.begin(), faults.end(),
                            [](const Diagnostic& fault) { return fault.severity == Severity::error; });
    const express::Schema& schema = catalog.load_text(text);
    for (const express::Entity* entity : schema.entities()) {
      testing::require(schema.layout(entity->lineage).slots.size() == entity->slots.size(),
                       "both mappings have the same values");
    }
  } catch (const Error&) {
    testing::require(is_faulty, "a schema that checks clean loads");
  }
  return 0;
}
