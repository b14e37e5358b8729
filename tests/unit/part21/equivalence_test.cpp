#include <doctest/doctest.h>

#include "support/random_file.hpp"

using namespace step;
using namespace step::testing;

namespace {

// The careful parser alone, on the whole text at once, is what every other way of reading must agree with.
void check_all_ways(const std::string& text, RandomFile& random, bool salvage) {
  const Outcome reference =
      rewrite(text, {.salvage = salvage, .chunk_size = 1 << 20, .threads = 1, .fast_path = false});
  for (const std::size_t chunk_size : {random.below(8) + 1, random.below(300) + 20, std::size_t{1} << 20}) {
    const part21::ParseOptions options{
        .salvage = salvage,
        .chunk_size = chunk_size,
        .threads = chunk_size < 20 ? 1 : static_cast<unsigned>(random.below(4) + 1)};
    const Outcome outcome = rewrite(text, options);
    INFO("chunks of ", chunk_size, " bytes on ", options.threads, " threads:\n", text);
    REQUIRE(outcome.messages == reference.messages);
    REQUIRE(outcome.output == reference.output);
  }
}

}  // namespace

TEST_CASE("legal files are clean, and come out the same however they are cut and read") {
  for (unsigned seed = 0; seed < 150; ++seed) {
    RandomFile random(seed, false);
    const std::string text = random.make(30);
    INFO("seed ", seed);
    const Outcome outcome = rewrite(text);
    REQUIRE(outcome.messages == "");
    REQUIRE(rewrite(outcome.output) == outcome);
    check_all_ways(text, random, false);
  }
}

TEST_CASE("repairs are the same however a file is cut and read, and their result is clean") {
  for (unsigned seed = 0; seed < 150; ++seed) {
    RandomFile random(seed, true);
    const std::string text = random.make(30);
    INFO("seed ", seed);
    check_all_ways(text, random, false);
    REQUIRE(rewrite(rewrite(text).output).messages == "");
  }
}

TEST_CASE("errors and salvage are the same however a damaged file is cut and read") {
  for (unsigned seed = 0; seed < 400; ++seed) {
    RandomFile random(seed, true);
    const std::string text = random.damage(random.make(12));
    INFO("seed ", seed);
    check_all_ways(text, random, seed % 2 == 0);
  }
}
