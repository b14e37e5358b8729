#include "fuzz/target.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace step::testing;
  const std::string text = text_of(data, size);
  const bool salvage = size % 4 == 0;
  const Outcome careful =
      rewrite(text, {.salvage = salvage, .chunk_size = size + 1, .threads = 1, .fast_path = false});
  const Outcome fast = rewrite(text, {.salvage = salvage, .chunk_size = size % 97 + 16, .threads = 1});
  require(fast.output == careful.output, "the fast path on small chunks agrees with the careful one");
  if (careful.failed) return 0;
  require(rewrite(careful.output, {.chunk_size = 4096, .threads = 1}).output == careful.output,
          "output reads back unchanged");
  require_writable(convert(text, size % 2 == 0 ? step::Format::json : step::Format::xml).output);
  return 0;
}
