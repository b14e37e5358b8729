#include <doctest/doctest.h>

#include "support/random_file.hpp"

using namespace step;
using namespace step::testing;

namespace {

std::string random_numbers(RandomFile& random, int depth) {
  constexpr std::array numbers{
      "0", "-12", "007", "1.", "-1.5", "1.E-5", "2.5E+003", "3.E7", "0.30000000000000004"};
  constexpr std::array rarities{"#1", "$", "'1,2'", "()", "+1", "T(1)", "/* ),( */1", "1\n2"};
  constexpr std::array gaps{" ", "\r\n  ", "\t"};
  const auto gap = [&] { return random.below(8) == 0 ? gaps.at(random.below(gaps.size())) : ""; };
  std::string text = "(";
  for (std::size_t members = depth == 0 ? 40 : random.below(4) + 1; members > 0; --members) {
    text += gap();
    if (depth < 3 && random.below(3) == 0) {
      text += random_numbers(random, depth + 1);
    } else {
      text += random.below(200) == 0 ? rarities.at(random.below(rarities.size()))
                                     : numbers.at(random.below(numbers.size()));
    }
    text += gap();
    text += members > 1 ? ',' : ')';
  }
  return text;
}

// All that skimming must keep: the instances with their places and references, and the messages.
Outcome outline_of(const std::string& text, const part21::ParseOptions& options, std::size_t& tokens) {
  return outcome_of([&](Output& output, Diagnostics& diagnostics) {
    Input input = Input::from_memory(text, "test");
    ModelLoader loader;
    part21::read(input, loader, diagnostics, options);
    for (const Model model = loader.take(); const Instance instance : model) {
      tokens += instance.tokens().size();
      std::string line =
          std::to_string(instance.position().line) + instance.type_name() + instance[2].string();
      instance.for_each_reference([&](Id id) { line += '#' + std::to_string(id); });
      output.write(line + '\n');
    }
  });
}

}  // namespace

TEST_CASE("skimming leaves out numbers, and finds the same faults as reading them") {
  constexpr std::string_view slips = "0.-+Ee,() ;'#";
  std::size_t read = 0;
  std::size_t skimmed = 0;
  for (unsigned seed = 0; seed < 3000; ++seed) {
    RandomFile random(seed, false);
    std::string list = random_numbers(random, 0);
    if (seed % 4 != 0)
      list.replace(random.below(list.size()), random.below(2), random.below(2) + seed % 2,
                   slips[random.below(slips.size())]);
    const std::string text = file_with("#1=X(1," + list + ",'last');\n#2=Y(#1);\n");
    INFO("seed ", seed, '\n', text);
    const Outcome reference = outline_of(text, {.threads = 1, .fast_path = false}, read);
    const Outcome outcome =
        outline_of(text, {.skim_from = 2, .chunk_size = random.below(2000) + 50, .threads = 1}, skimmed);
    REQUIRE(outcome.messages == reference.messages);
    REQUIRE(outcome.output == reference.output);
  }
  CHECK(skimmed < read * 3 / 4);
}

TEST_CASE("an instance of many chunks ends wherever the careful parser ends it") {
  std::string numbers;
  for (int i = 0; i < 200; ++i) numbers += "(1.5,2),";
  for (const char* ending :
       {");", ")\r\n ;", ")/* ; */;", ")\x7F;", "');');", "e);", ");#2=Y();ENDSEC;DATA;"}) {
    const std::string text =
        file_with("#1=X('a;b'," + numbers + (*ending == ')' ? "1" : "") + ending + "\n#3=Z(.t.);\n");
    const Outcome reference = rewrite(text, {.chunk_size = 1 << 20, .fast_path = false});
    for (std::size_t chunk_size = 1; chunk_size < 40; ++chunk_size)
      REQUIRE(rewrite(text, {.chunk_size = chunk_size, .threads = 1}) == reference);
  }
}
