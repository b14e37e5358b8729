#include <doctest/doctest.h>

#include <cmath>

#include "model/graph.hpp"
#include "support/reading.hpp"

using namespace step;
using namespace step::testing;

namespace {

Model load_instances(const std::string& instances) {
  DiagnosticList diagnostics;
  return part21::parse(file_with(instances), diagnostics);
}

}  // namespace

TEST_CASE("values are found by position, and the wrong kind gives nothing") {
  const Model model = load_instances("#1=X('a',(1,(2.5,#2)),T((3)),.E.);\n#2=(A(1)B(#9));\n");
  const Instance first = model.find(1);
  CHECK(first.arguments().size() == 4);
  CHECK(first[1][1][0].number() == 2.5);
  CHECK(first[2].untyped()[0].integer() == 3);
  CHECK(first[3].text() == "E");
  CHECK(first[4].is(Kind::unset));
  CHECK(!first[0].number());
  const Instance second = model.follow(first[1][1][1]);
  CHECK(second.type_name() == "A+B");
  CHECK(second.position() == Position{9, 1});
  CHECK(!model.follow(second.arguments_of(Keyword("b"))[0]));
}

TEST_CASE("dense and sparse numbers are both indexed, across batches") {
  for (const Id step : {Id{1}, Id{1} << 40}) {
    std::string instances;
    for (Id i = 1; i <= 30000; ++i)
      instances += '#' + std::to_string(i * step) + "=X(" + std::to_string(i) + ");\n";
    const Model model = load_instances(instances);
    REQUIRE(model.batches().size() > 1);
    for (Id i = 1; i <= 30000; i += 37) REQUIRE(model.find(i * step)[0].integer() == i);
    CHECK(model.find(30000 * step).position().line == 30007);
    CHECK(!model.find(30001 * step));
  }
}

TEST_CASE("references are followed both ways, through cycles and to a depth") {
  const Model model = load_instances("#1=X(#2,#2);\n#2=X(#3);\n#3=X(#2,#9);\n#4=X();\n");
  const std::vector<Index> first{0};
  const std::vector<Index> third{2};
  CHECK(reachable(model, first) == std::vector<bool>{true, true, true, false});
  CHECK(reachable(model, first, 1) == std::vector<bool>{true, true, false, false});
  const ReverseIndex index(model);
  CHECK(std::vector<Index>(index.users(1).begin(), index.users(1).end()) == std::vector<Index>{0, 2});
  CHECK(reaching(model, index, third, 1) == std::vector<bool>{false, true, true, false});
}

TEST_CASE("the builder spells what Part 21 needs, and refuses what it cannot hold") {
  Builder builder;
  builder.begin_instance(3).begin_record(Keyword("b")).real(2).real(1e-7).string("é'").end_record();
  builder.begin_record(Keyword("a")).end_record().end_instance();
  CHECK(part21::spell(builder.batch()[0]) == R"(#3=(A()B(2.,1.E-07,'\X2\00E9\X0\'''));)");
  CHECK_THROWS_AS(builder.real(HUGE_VAL), Error);
  CHECK_THROWS_AS(builder.enumeration("a.b"), Error);
  CHECK_THROWS_AS(builder.begin_typed(Keyword("A);#2=B(")), Error);
}

TEST_CASE("a header field is set without touching the others") {
  Header header = Header::for_schema("S");
  header.set_field("author", {"a", "b"});
  CHECK(part21::spell(header.find("FILE_NAME").arguments()) == "('','',('a','b'),(''),'','','')");
  CHECK(header.schemas() == std::vector<std::string>{"S"});
  CHECK_THROWS_AS(header.set_field("autor", {}), Error);
}
