#include "query/selector.hpp"

#include <doctest/doctest.h>

#include <random>

#include "express/catalog.hpp"
#include "express/population.hpp"
#include "part21/reader.hpp"
#include "query/search.hpp"
#include "support/reading.hpp"

namespace step {
namespace {

constexpr const char* selector_schema = R"(
SCHEMA shop;
TYPE size = REAL; END_TYPE;
TYPE amount = SELECT (size, item); END_TYPE;
TYPE finish = ENUMERATION OF (plain, zinc); END_TYPE;
ENTITY item; name : STRING; note : OPTIONAL STRING; DERIVE twice : STRING := name + name; END_ENTITY;
ENTITY bolt SUBTYPE OF (item); length : amount; coat : finish; END_ENTITY;
ENTITY spare SUBTYPE OF (item); stocked : BOOLEAN; count : INTEGER; END_ENTITY;
ENTITY label; name : STRING; END_ENTITY;
ENTITY labelled_item SUBTYPE OF (item, label); END_ENTITY;
ENTITY kit; parts : LIST OF item; corner : LIST OF REAL; END_ENTITY;
END_SCHEMA;)";

constexpr const char* selector_data = R"(ISO-10303-21;
HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('SHOP'));ENDSEC;
DATA;
#1=ITEM('\X2\00D8\X0\6 pin','it''s [new], 2024-05');
#2=BOLT('M6',$,SIZE(2.0E1),.ZINC.);
#3=BOLT('m8','007',SIZE(35.),.PLAIN.);
#4=(BOLT(SIZE(5.),.ZINC.)ITEM('M3','$')SPARE(.T.,9007199254740993));
#5=LABELLED_ITEM('inner',$,'outer');
#6=KIT((#2,#3),(0.,1.,2.));
#7=KIT((),(2.,1.,0.));
#20=UNHEARD_OF('M6',#6);
ENDSEC;END-ISO-10303-21;)";

struct Shop {
  // The numbers of the matches, or the column and text of the error.
  std::string find(const std::string& text, const SelectorOptions& options = {}) {
    std::string found;
    SchemaFinder schemas;
    express::Population data(model, schema, schemas, diagnostics);
    try {
      for (const Index index : select(Selector(text, options), data))
        found += (found.empty() ? "" : " ") + std::to_string(model[index].id());
    } catch (const Error& error) {
      found = "column " + std::to_string(error.diagnostic().position.column) + ": " + error.what();
    }
    return found;
  }

  DiagnosticList diagnostics;
  express::Catalog catalog{std::vector<std::string>()};
  const express::Schema* schema = &catalog.load_text(selector_schema);
  Model model = part21::parse(selector_data, diagnostics);
};

TEST_CASE_FIXTURE(Shop, "many regular expressions at once find what each finds alone") {
  std::mt19937 chance(1);
  const auto some_of = [&](const std::vector<std::string>& pieces) {
    std::string text;
    for (std::size_t count = chance() % 3 + 1; count > 0; --count) text += pieces[chance() % pieces.size()];
    return text;
  };
  std::string items;
  for (int id = 1; id <= 300; ++id) {
    items +=
        "#" + std::to_string(id) + "=ITEM('" +
        some_of({"bolt", "BOLT", "M1", "2", " ", "Винт", "ВИНТ", "ς", "Σ", "\u212A", "İ", "ß", "\\X\\0A"}) +
        "',$);\n";
  }
  model = part21::parse(testing::file_with(items + "#301=KIT((#1,#12),(1.5,21.));\n", "SHOP"), diagnostics);
  std::vector<Selector> selectors;
  for (int i = 0; i < 600; ++i) {
    const std::string pattern =
        some_of({"bolt", "B", "M1", "2", "1", "винт", "Винт", "σ", "Σ", "k", "İ", "ß", "\\n", "#"}) +
        some_of({"", "$", ".*", "(2|M)", "\\b", "|ВИ", "(?:bolt)?", "\\d"});
    selectors.emplace_back(
        std::array{"ITEM[name~\"", "ITEM[name~\"(?i)", "[*~\"", "KIT[parts.name~\"", "ITEM[name!~\""}.at(i %
                                                                                                         5) +
        pattern + "\"]");
  }
  SchemaFinder schemas;
  express::Population data(model, schema, schemas, diagnostics);
  query::Search search(data);
  for (const Selector& selector : selectors) search.announce(selector);
  std::size_t with_matches = 0;
  for (const Selector& selector : selectors) {
    INFO(selector.text());
    const std::vector<Index> alone = query::Search(data).select(selector, diagnostics);
    REQUIRE(search.select(selector, diagnostics) == alone);
    with_matches += alone.empty() ? 0 : 1;
  }
  CHECK(with_matches > 200);
}

TEST_CASE_FIXTURE(Shop, "selectors match types and numbers") {
  CHECK(find("item") == "1 2 3 4 5");
  CHECK(find("*ITEM") == "1 4 5");
  CHECK(find("?it, UNHEARD_OF") == "6 7 20");
  CHECK(find("BOLT+SPARE") == "4");
  CHECK(find("#2,#6-#19,3") == "2 3 6 7");
  CHECK(find("#5-9223372036854775807") == "5 6 7 20");
  CHECK(find("#1-3[name~^M]") == "2");
  CHECK(diagnostics.items.empty());
}

TEST_CASE_FIXTURE(Shop, "selectors compare values by their kind") {
  CHECK(find("ITEM[name=Ø6 pin]") == "1");
  CHECK(find("ITEM[ name = ø6 PIN ]", {.ignore_case = true}) == "1");
  CHECK(find("ITEM[note=it's [new], 2024-05]") == "1");
  CHECK(find("ITEM[note='it''s [new], 2024-05']") == "1");
  CHECK(find("ITEM[note=007]") == "3");
  CHECK(find("ITEM[note=7]").empty());
  CHECK(find("ITEM[note=$]") == "2 5");
  CHECK(find("ITEM[note='$']") == "4");
  CHECK(find("ITEM[note]") == "1 3 4");
  CHECK(find("ITEM[note>'a']") == "1");
  CHECK(find("ITEM[length=20]") == "2");
  CHECK(find("ITEM[length>5][length<=35]") == "2 3");
  CHECK(find("ITEM[count=9007199254740992]").empty());
  CHECK(find("ITEM[count>9007199254740992]") == "4");
  CHECK(find("ITEM[coat=zinc]") == "2 4");
  CHECK(find("ITEM[coat!=.ZINC.]") == "3");
  CHECK(find("BOLT[stocked=true]") == "4");
  CHECK(find("BOLT[name~^M[0-9]]") == "2 4");
  CHECK(find("BOLT[name!~^M]") == "3");
  CHECK(find("[note~\\[new]") == "1");
}

TEST_CASE_FIXTURE(Shop, "paths go through lists, parts and references") {
  CHECK(find("KIT[parts=#3]") == "6");
  CHECK(find("KIT[parts!=#3]") == "7");
  CHECK(find("KIT[parts.length>30]") == "6");
  CHECK(find("KIT[parts.1.length>30]").empty());
  CHECK(find("KIT[corner=2]") == "6 7");
  CHECK(find("KIT[corner.3=2]") == "6");
  CHECK(find("ITEM[name=outer]") == "5");
  CHECK(find("ITEM[label.name=outer]") == "5");
  CHECK(find("ITEM[item.name=outer]").empty());
  CHECK(find("[1=M6]") == "2 20");
  CHECK(find("ITEM[1=M3]") == "4");
  CHECK(find("BOLT[1=M3]").empty());
  CHECK(find("[*=#6]") == "20");
  CHECK(find("UNHEARD_OF[2.parts.name=m8]") == "20");
}

TEST_CASE_FIXTURE(Shop, "selectors do without a schema as far as they can") {
  schema = nullptr;
  CHECK(find("ITEM") == "1 4");
  CHECK(find("BOLT[3>20]") == "3");
  CHECK(find("KIT[1.2.1=m8]") == "6");
  CHECK(find("BOLT[name=M6]").starts_with("column 6: cannot find 'name'"));
}

TEST_CASE_FIXTURE(Shop, "a faulty selector is refused at its column") {
  CHECK(find("").starts_with("column 1: expected a type"));
  CHECK(find("BOLT,").starts_with("column 6: expected a type"));
  CHECK(find("BOLT[name=M6") == "column 13: expected ']'");
  CHECK(find("BOLT[name='M6]") == "column 11: the quote is not closed");
  CHECK(find("BOLT[0=a]") == "column 6: positions count from 1");
  CHECK(find("BOLT[length>long]") == "column 13: expected a number");
  CHECK(find("BOLT[name~a(b]").starts_with("column 11: not a regular expression"));
  CHECK(find("#9-3") == "column 4: the range ends before it starts");
  CHECK(find("#99999999999999999999") == "column 2: the number is too large");
  CHECK(find("BOLT[lenght=1]") == "column 6: BOLT has no attribute 'lenght'");
  CHECK(find("KIT[parts.corner=1]") == "column 11: what 'parts' refers to has no attribute 'corner'");
  CHECK(find("BOLT[name.first=1]") == "column 11: 'name' is no reference, so it has no attributes");
  CHECK(find("BOLT[twice=a]") == "column 6: 'twice' of BOLT is not stored in the file");
}

TEST_CASE_FIXTURE(Shop, "a type that is nowhere gets a suggestion") {
  CHECK(find("KIT,BOLTS") == "6 7");
  REQUIRE(diagnostics.items.size() == 1);
  CHECK(diagnostics.items[0].position.column == 5);
  CHECK(diagnostics.items[0].hint == "did you mean BOLT?");
}

TEST_CASE_FIXTURE(Shop, "a search that has made indexes finds what a fresh one does") {
  SchemaFinder schemas;
  express::Population data(model, schema, schemas, diagnostics);
  query::Search search(data);
  for (int round = 0; round < 5; ++round) {
    for (const char* text :
         {"[*=M6]", "[*=20]", "[*=007]", "[*=zinc]", "[*=true]", "[*=$]", "[*=#3]", "[*=-0]",
          "[*=9007199254740993]", "KIT[parts.name=m8]", "BOLT[coat=zinc][name=M3]"}) {
      CAPTURE(text);
      const std::vector<Index> expected = select(Selector(text), data);
      CHECK_FALSE(expected.empty());
      CHECK(search.select(Selector(text), diagnostics) == expected);
    }
  }
}

}  // namespace
}  // namespace step
