// JSON and XML give the same in pieces and on threads as they do to the careful readers alone.

#include <doctest/doctest.h>
#include <fmt/format.h>

#include "base/parallel.hpp"
#include "formats/json/chunk_parser.hpp"
#include "formats/json/json.hpp"
#include "formats/part28/part28.hpp"
#include "model/integrity.hpp"
#include "support/random_file.hpp"

using namespace step;
using namespace step::testing;

namespace {

// Through the check of references, whose messages show the positions of instances.
Outcome read_with(const std::string& text, unsigned threads, const auto& read) {
  static SchemaFinder schemas;
  set_thread_count(threads);
  std::string excerpt;
  Outcome outcome = outcome_of([&](Output& output, Diagnostics& diagnostics) {
    Input input = Input::from_memory(text, "test");
    part21::Writer writer(output);
    IntegrityCheck checked(writer, diagnostics, {.warn_of_dangling = true});
    try {
      read(input, checked, schemas, diagnostics);
    } catch (const Error& error) {
      excerpt = error.diagnostic().excerpt + error.diagnostic().hint;
      throw;
    }
  });
  set_thread_count(0);
  // A reader that streams has warned of more by the time that it fails.
  if (outcome.failed)
    outcome.messages.erase(0, outcome.messages.rfind('\n', outcome.messages.size() - 2) + 1);
  outcome.messages += excerpt;
  return outcome;
}

Outcome from_json(const std::string& text, const json::JsonReading& options, unsigned threads = 1) {
  return read_with(text, threads, [&](auto&... parts) { json::read(parts..., options); });
}

Outcome from_xml(const std::string& text, const part28::XmlReading& options, unsigned threads = 1) {
  return read_with(text, threads, [&](auto&... parts) { part28::read(parts..., options); });
}

// A number that is defined twice is found only when its batch is passed on, so a later error may come first.
void require_same(const Outcome& quick, const Outcome& careful) {
  REQUIRE(quick.failed == careful.failed);
  if ((quick.messages + careful.messages).find("a second time") != std::string::npos) return;
  REQUIRE(quick.messages == careful.messages);
  REQUIRE(quick.output == careful.output);
}

std::string shapes(std::size_t count) {
  std::string data;
  for (std::size_t id = 1; id < 4 * count; id += 4) {
    data += fmt::format(
        "#{0}=CARTESIAN_POINT('p&''{0}',({0}.,-0.5E-3,0.));\n#{1}=VERTEX_POINT('',#{0});\n"
        "#{2}=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));\n#{3}=MEASURE_WITH_UNIT(LENGTH_MEASURE(2.),#{4}"
        ");\n",
        id, id + 1, id + 2, id + 3, id + 6);
  }
  return file_with(data);
}

std::string with_all_replaced(std::string text, std::string_view old, std::string_view fresh) {
  for (std::size_t at = 0; (at = text.find(old, at)) != std::string::npos; at += fresh.size())
    text.replace(at, old.size(), fresh);
  return text;
}

std::string with_damage(std::string text, RandomFile& chance, const std::vector<std::string_view>& pieces) {
  text.replace(text.size() / 4 + chance.below(text.size() * 3 / 4), chance.below(3),
               pieces[chance.below(pieces.size())]);
  return chance.below(10) == 0 ? text.substr(0, chance.below(text.size())) : text;
}

const part28::XmlReading whole_xml{.fast_path = false};

part28::XmlReading streamed_xml(const std::string& text, std::size_t piece_size = 300) {
  return {.streamed_from = text.size(), .piece_size = piece_size};
}

}  // namespace

TEST_CASE("random and damaged JSON is read alike in chunks") {
  const std::vector<std::string_view> pieces{"",     "\"",   ",",  ":",         "{",    "}", "[",
                                             "]",    "\\",   "\n", "0",         "-",    ".", "e9",
                                             "\x01", "\xE9", " ",  "\"id\":1,", "null", "]}"};
  for (unsigned seed = 0; seed < 600; ++seed) {
    RandomFile chance(seed, false);
    std::string text =
        convert(seed % 3 == 0 ? shapes(5) : chance.make(20), seed % 2 == 0 ? Format::json : Format::jsonl)
            .output;
    if (seed % 5 == 0) text = with_all_replaced(with_all_replaced(text, "\":", "\" : "), ",\"", ",\r\n  \"");
    if (seed % 7 == 0) std::erase(text, '\n');
    if (seed >= 60) text = with_damage(text, chance, pieces);
    INFO("seed ", seed, ":\n", text);
    const bool salvage = chance.below(3) == 0;
    require_same(
        from_json(text, {.salvage = salvage, .chunk_size = 50 + chance.below(900)}, 1 + chance.below(3)),
        from_json(text, {.salvage = salvage, .fast_path = false}));
  }
}

TEST_CASE("the quick parser cuts and takes instances in any layout") {
  for (const bool has_commas : {false, true}) {
    for (const std::string_view instance :
         {"\n{\"id\":1,\"attrs\":{\"id\":2}}", R"({"attrs":{"id":2},"id":1})",
          "\r\n {\n \"attrs\": {\n \"id\": \"\\n\"\n },\n \"id\": 1\n }"}) {
      const std::string one = (has_commas ? "," : "") + std::string(instance);
      CHECK(json::chunk_length(fmt::format("{0}{0}{0}", one)) == 2 * one.size());
      json::Tree tree;
      tree.text += one + one;
      CHECK(json::ChunkParser().parse(tree, has_commas));
      CHECK(tree.items.size() == 8);
    }
  }
}

TEST_CASE("simdjson takes no value that nlohmann/json refuses or reads otherwise") {
  const std::string deep = std::string(300, '[') + std::string(300, ']');
  for (const std::string_view value :
       std::initializer_list<std::string_view>{"-0",
                                               "-0.0",
                                               "01",
                                               "1.",
                                               ".5",
                                               "+1",
                                               "-",
                                               "1e",
                                               "1E+2",
                                               "1e999",
                                               "1e-999",
                                               "1e0308",
                                               "1 2",
                                               "1\"a\"",
                                               "123456789012345678901234567890",
                                               "tru",
                                               "nulll",
                                               "falsey",
                                               R"("a":1)",
                                               R"("\ud800")",
                                               R"("\udc00")",
                                               R"("\ud800\u0041")",
                                               R"("\ud83d\ude00\n\u0000\/")",
                                               R"("\q")",
                                               R"("\u12G4")",
                                               "\"\t\"",
                                               "\"\xC0\x80\"",
                                               R"({"\u0072ef":1})",
                                               R"({"":1})",
                                               R"({"ref":1,})",
                                               R"({"ref":1})",
                                               R"({"ref":01})",
                                               R"({"ref":-0})",
                                               R"({"ref":})",
                                               R"({"ref":1}})",
                                               R"({"ref":1.0})",
                                               R"({"ref":123456789})",
                                               R"({"ref":99999999999999999999})",
                                               R"({"ref":1,"ref":2})",
                                               R"([{"ref":1}{"ref":2}])",
                                               R"({"ref":1}x)",
                                               "[1,]",
                                               "[}",
                                               "{]",
                                               "[{}\n{}]",
                                               "\f1",
                                               deep}) {
    for (const Format format : {Format::json, Format::jsonl}) {
      const std::string text = with_all_replaced(
          convert(file_with("#1=X();#2=X();#3=X(777);#4=X();#5=X();"), format).output, "777", value);
      INFO(text);
      require_same(from_json(text, {}), from_json(text, {.fast_path = false}));
    }
  }
}

TEST_CASE("random and damaged XML is read alike as a stream") {
  const std::vector<std::string_view> pieces{"",    "<",          ">",     "/",    "\"",      "&",
                                             "&x;", "<!-- c -->", "<?p?>", "<!D>", "\n",      ",",
                                             "x",   "1",          "\xE9",  "<a/>", " id=\"i", {"\0", 1}};
  for (unsigned seed = 0; seed < 400; ++seed) {
    RandomFile chance(seed, false);
    std::string text = convert(seed % 2 == 0 ? shapes(8) : chance.make(20), Format::xml).output;
    if (seed >= 40) text = with_damage(text, chance, pieces);
    INFO("seed ", seed, ":\n", text);
    const Outcome streamed = from_xml(text, streamed_xml(text, 50 + chance.below(2000)), 1 + chance.below(3));
    require_same(streamed, from_xml(text, whole_xml));
  }
}

TEST_CASE("the stretches of a whole XML document are read alike on threads") {
  const std::string text =
      with_all_replaced(convert(shapes(800), Format::xml).output, "\"i2001\"", "\"named\"");
  const Outcome careful = from_xml(text, whole_xml);
  CHECK(careful.output.find("#2002=VERTEX_POINT('',#3204);") != std::string::npos);
  require_same(from_xml(text, {.streamed_from = SIZE_MAX / 2}, 3), careful);
  require_same(from_xml(text, streamed_xml(text), 3), careful);
}

TEST_CASE("what comes too late for a stream of XML is an error, and never lost") {
  const std::string text = with_all_replaced(
      convert(file_with("#1=REPRESENTATION('',(#2),$);#2=DIRECTION('',(1.,0.));#3=DIRECTION('',(0.,1.));"),
              Format::xml)
          .output,
      "</t:uos>",
      "<t:Representation_context id=\"i4\"><Representations_in_context><t:Representation ref=\"i1\" "
      "xsi:nil=\"true\"/>"
      "</Representations_in_context></t:Representation_context>\n</t:uos>");
  CHECK(from_xml(text, whole_xml).output.find("#1=REPRESENTATION('',(#2),#4);") != std::string::npos);
  const Outcome streamed = from_xml(text, streamed_xml(text));
  CHECK(streamed.failed);
  CHECK(streamed.messages.find("an inverse attribute from here on adds to #1") != std::string::npos);
}
