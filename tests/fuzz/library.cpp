#include "classify/libraries/library.hpp"

#include "base/utf8.hpp"
#include "fuzz/target.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text = step::with_stray_bytes_repaired(step::testing::text_of(data, size));
  step::testing::outcome_of([&](step::Output& /*output*/, step::Diagnostics& diagnostics) {
    const step::classify::LibraryOptions options{.file = "test",
                                                 .has_hierarchy_in_codes = text.ends_with('!')};
    for (const step::classify::ClassDefinition& definition :
         parse_library(text, options, diagnostics).classes)
      step::testing::require(!definition.id.empty(), "a class has an id");
  });
  return 0;
}
