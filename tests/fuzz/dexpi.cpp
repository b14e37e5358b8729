#include "fuzz/target.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text = step::testing::text_of(data, size);
  if (text.starts_with('<') && text.find("Model") != std::string::npos) step::testing::require_writable(text);
  return 0;
}
