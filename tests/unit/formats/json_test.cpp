#include <doctest/doctest.h>

#include "support/random_file.hpp"

using namespace step;
using namespace step::testing;

namespace {

const std::string json_start =
    R"({"format":"stepkit","version":1,"header":[{"type":"FILE_SCHEMA","args":[["AUTOMOTIVE_DESIGN"]]}]})";

// The Part 21 for one line of JSON Lines, or else the messages.
std::string read_json_line(const std::string& line) {
  const Outcome outcome = convert(json_start + '\n' + line + '\n', Format::p21);
  if (!outcome.messages.empty()) return outcome.messages;
  const std::size_t start = outcome.output.find('#');
  return outcome.output.substr(start, outcome.output.find('\n', start) - start);
}

std::string write_json_line(const std::string& instance) {
  const std::string output = convert(file_with(instance), Format::jsonl).output;
  return output.substr(output.find('\n') + 1, output.size() - output.find('\n') - 2);
}

}  // namespace

TEST_CASE("JSON names attributes where the schema knows the entity and the count agrees") {
  CHECK(write_json_line("#7=DIRECTION('up',(0.,1.));") ==
        R"({"id":7,"type":"DIRECTION","attrs":{"name":"up","direction_ratios":[0.0,1.0]}})");
  CHECK(write_json_line("#7=DIRECTION('up');") == R"({"id":7,"type":"DIRECTION","args":["up"]})");
  CHECK(
      write_json_line("#1=(LENGTH_UNIT()NAMED_UNIT(*));") ==
      R"({"id":1,"parts":[{"type":"LENGTH_UNIT","attrs":{}},{"type":"NAMED_UNIT","attrs":{"dimensions":{"derived":true}}}]})");
}

TEST_CASE("every kind of value has its JSON form") {
  CHECK(
      write_json_line(R"(#1=X($,.T.,.U.,"0FF",T(#1),'\X\0A"\\',+007.50,-00.E-5,09,());)") ==
      R"({"id":1,"type":"X","args":[null,true,{"enum":"U"},{"binary":"0FF"},{"type":"T","value":{"ref":1}},"\n\"\\",7.50,-0.0E-5,9,[]]})");
}

TEST_CASE("attributes that share a name are told apart by their entity") {
  const std::string instance = "#1=DOCUMENT_FILE('i','a',$,#1,'b',$);";
  const std::string line = write_json_line(instance);
  CHECK(line.find(R"("document.name":"a")") != std::string::npos);
  CHECK(line.find(R"("characterized_object.name":"b")") != std::string::npos);
  CHECK(read_json_line(line) == instance);
}

TEST_CASE("whole numbers that may have been reals get a warning") {
  CHECK(read_json_line(R"({"id":1,"type":"X","args":[[0,2.5]]})") ==
        "2:30: whole numbers are read as integers where no schema says that they are reals\n");
}

TEST_CASE("the schema turns whole numbers back into reals, with keys in any order") {
  CHECK(read_json_line(R"({"attrs":{"direction_ratios":[2,1e-7],"name":""},"type":"direction","id":1})") ==
        "#1=DIRECTION('',(2.,1.E-7));");
  CHECK(read_json_line(R"({"id":1,"type":"X","args":[2,3.0,{"value":2,"type":"LENGTH_MEASURE"}]})") ==
        "#1=X(2,3.0,LENGTH_MEASURE(2.));");
  CHECK(
      convert(
          R"({"instances":[{"id":1,"type":"X","args":[]}],"comments":["c"],"version":1,"header":[],"format":"stepkit"})",
          Format::p21)
          .output == "ISO-10303-21;\nHEADER;\n/*c*/\nENDSEC;\nDATA;\n#1=X();\nENDSEC;\nEND-ISO-10303-21;\n");
}

TEST_CASE("an instance number may be written as a whole real") {
  CHECK(read_json_line(R"({"id":7.0,"type":"X","args":[{"ref":7.0}]})") == "#7=X(#7);");
  CHECK(read_json_line(R"({"id":7.5,"type":"X","args":[]})") ==
        "2:10: \"id\" must be an integer, not a real\n");
}

TEST_CASE("JSON that makes no sense is refused at its place") {
  CHECK(read_json_line(R"({"id":1,"type":"DIRECTION","attrs":{"nme":""}})") ==
        "2:44: DIRECTION has no attribute \"nme\"\n");
  CHECK(read_json_line(R"({"id":-1,"type":"X","args":[]})") ==
        "2:9: \"id\" must be from 0 to 9223372036854775807\n");
  CHECK(read_json_line(R"({"id":1,"type":"X","args":[{"enum":"A.,B"}]})") ==
        "2:28: 'A.,B' is not an enumeration item\n");
  CHECK(read_json_line(R"({"id":1,"type":"X","args":[{"refs":1}]})") == "2:28: this object is no value\n");
  CHECK(read_json_line(R"({"id":1,"type":"X","args":[],"note":1})") ==
        "2:38: the key \"note\" means nothing here, and is dropped\n");
  CHECK(read_json_line(R"({"id":1,"type":"X","args":[)") == "2:28: the JSON ends too early\n");
  CHECK(convert(R"({"name":"package"})", Format::p21).messages ==
        "1:1: this JSON is not STEP data: it has no \"format\":\"stepkit\"\n");
  CHECK(convert(R"({"format":"stepkit","version":2,"instances":[]})", Format::p21).messages ==
        "1:32: this is version 2 of the JSON form, and this stepkit reads version 1\n");
}

TEST_CASE("salvage keeps the whole instances of JSON that is cut short") {
  for (const Format format : {Format::json, Format::jsonl}) {
    const std::string text = convert(file_with("#1=X(1);\n#2=X((2,3));\n"), format).output;
    const std::string cut = text.substr(0, text.rfind('3'));
    CHECK(convert(cut, Format::p21).failed);
    CHECK(convert(cut, Format::p21, {.salvage = true}).output == file_with("#1=X(1);\n"));
  }
}

TEST_CASE("a comment from JSON cannot change the structure of Part 21") {
  CHECK(convert(R"({"format":"stepkit","header":[],"comments":["*/ENDSEC;/*"],"instances":[]})", Format::p21)
            .failed);
}

TEST_CASE("random files keep every value through each format") {
  for (unsigned seed = 0; seed < 100; ++seed) {
    const std::string text = RandomFile(seed, true).make(20);
    const std::string values = convert(text, Format::json).output;
    REQUIRE(!values.empty());
    for (const Format format : {Format::p21, Format::json, Format::jsonl, Format::xml}) {
      INFO("seed ", seed, " through ", name_of(format), ":\n", text);
      REQUIRE(convert(convert(convert(text, format).output, Format::p21).output, Format::json).output ==
              values);
    }
  }
}
