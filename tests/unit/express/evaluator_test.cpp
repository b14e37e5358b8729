#include "express/eval/evaluator.hpp"

#include <doctest/doctest.h>

#include <cstdlib>

#include "base/input.hpp"
#include "express/catalog.hpp"
#include "part21/reader.hpp"

namespace step::express {
namespace {

constexpr std::string_view language_data = R"(ISO-10303-21;
HEADER; FILE_DESCRIPTION((''),'2;1'); FILE_NAME('','',(''),(''),'','',''); FILE_SCHEMA(('LANGUAGE')); ENDSEC;
DATA;
#1=HOLDER((#2,#3,#2,#4,#5,#6,#7),SPAN(2.5),(7,$,9),"15",.MEDIUM.);
#2=POINT('p',(1.,2.));
#3=POINT('p',(1.,2.));
#4=(ITEM('both')POINT((3.,4.,5.))TAGGED(#2));
#5=TAGGED('ring',#6);
#6=TAGGED('ring',#5);
#7=TAGGED('ring',$);
ENDSEC;
END-ISO-10303-21;
)";

// What an expression gives as a rule of #1, or why it gives nothing.
std::string evaluated(const std::string& expression) {
  DiagnosticList diagnostics;
  std::string text =
      read_text_file(std::string(std::getenv("SOURCE")) + "/tests/data/validate/language.exp", diagnostics);
  text.replace(text.find("  TRUE;"), 6, expression);
  Catalog catalog{{}};
  const Schema& schema = catalog.load_text(text);
  const Model model = part21::parse(language_data, diagnostics);
  Extents extents(model, schema);
  Evaluator evaluator(extents, 100'000);
  const Entity& holder = *schema.find_entity("holder");
  std::string result;
  run_with_deep_stack([&] {
    try {
      result = evaluator.show(evaluator.value_of(holder, holder.where[0].text, Datum::of_instance(0)));
    } catch (const Undecided& undecided) {
      result = undecided.reason;
    }
  });
  return result;
}

void check_values(std::initializer_list<std::pair<const char*, const char*>> cases) {
  for (const auto& entry : cases) {
    INFO(std::string(entry.first));
    CHECK(evaluated(entry.first) == std::string(entry.second));
  }
}

TEST_CASE("logic has three values") {
  check_values({
      {"[TRUE AND UNKNOWN, FALSE AND UNKNOWN, TRUE OR ?, FALSE OR ?]", "[UNKNOWN, FALSE, TRUE, UNKNOWN]"},
      {"[NOT UNKNOWN, TRUE XOR TRUE, FALSE XOR TRUE, TRUE XOR UNKNOWN]", "[UNKNOWN, FALSE, TRUE, UNKNOWN]"},
      {"[UNKNOWN = UNKNOWN, FALSE < UNKNOWN, ? = ?, 1 <> ?, EXISTS(?)]",
       "[TRUE, TRUE, UNKNOWN, UNKNOWN, FALSE]"},
      {"[{1 < 2 <= 2}, {1 < 1 < 2}, {3 < 2 < ?}]", "[TRUE, FALSE, UNKNOWN]"},
      {"[TRUE OR TRUE AND FALSE, NOT FALSE AND FALSE]", "[TRUE, FALSE]"},
      {"[NVL(?, 2), NVL(1, 2), ? + 1, SIZEOF(?)]", "[2, 1, ?, ?]"},
  });
}

TEST_CASE("a function that tests types answers anew for another type or other names") {
  check_values({
      {"SIZEOF(QUERY(x <* items | is_kind(x, 'POINT')))", "4"},
      {"QUERY(k <* ['POINT', 'HOLDER', 'ITEM'] | is_kind(items[1], k))", "['POINT', 'ITEM']"},
      {"QUERY(k <* ['POI', 'HOLDE', 'ITE'] | is_kind(items[1], k + 'M'))", "['ITE']"},
      {"QUERY(x <* items | count_kinds(x, ['POINT', 'TAGGED', 'POINT']) = 2)", "[#4 (ITEM+POINT+TAGGED)]"},
      {"QUERY(x <* items | is_kind_with_next(x, 'TAGGED'))",
       "[#4 (ITEM+POINT+TAGGED), #5 (TAGGED), #6 (TAGGED)]"},
      {"[is_kind(?, 'ITEM'), is_kind(origin, 'POINT')]", "[FALSE, TRUE]"},
  });
}

TEST_CASE("numbers") {
  check_values({
      {"[1 + 2 * 3, 7 / 2, 2 ** 10, -2 ** 2, 2 ** -1, 10 - 3 - 2]", "[7, 3.5, 1024, 4, 0.5, 5]"},
      {"[7 DIV 2, -7 DIV 2, 7 MOD 3, -7 MOD 3, 7 MOD -3, 7.9 DIV 2]", "[3, -4, 1, 2, -1, 3]"},
      {"[7 DIV -3, -7 DIV -3, -7 MOD -3, -6 DIV 3, -6 MOD 3]", "[-2, 3, -2, -2, 0]"},
      {"[1 / 0, 1 DIV 0, 0 ** 0, SQRT(-1), LOG(0), ACOS(2)]", "[?, ?, ?, ?, ?, ?]"},
      {"[9223372036854775807 + 1 > 0, 1 = 1.0, 1.5E1 = 15, ODD(3), ODD(?)]",
       "[TRUE, TRUE, TRUE, TRUE, UNKNOWN]"},
      {"[ABS(-3), SQRT(16), LOG2(8), LOG10(100), LOG(twice_e / 2), EXP(0)]", "[3, 4, 3, 2, 1, 1]"},
      {"[SIN(0), COS(0), TAN(0), ASIN(1) / PI, ATAN(-1, 0) / PI, ATAN(-1, -1) / PI]",
       "[0, 1, 0, 0.5, -0.5, 0.25]"},
  });
}

TEST_CASE("strings and binaries") {
  check_values({
      {"['it''s' + \"000000E9\", LENGTH(\"000000E900000041\"), 'a' < 'b', 'a' = 'A']",
       "['it'sé', 2, TRUE, FALSE]"},
      {"[items[4].name[2], items[4].name[2:4], items[4].name[2:5], respelled('abcd')]",
       "['o', 'oth', ?, 'a-d']"},
      {"[bits, BLENGTH(bits), bits[2:3], bits + %1, bits = %101]", "[%101, 3, %01, %1011, TRUE]"},
      {"['Ab1' LIKE '^@#', 'ab1' LIKE '^@#', 'abc' LIKE 'a*c', 'abc' LIKE 'a&', 'a' LIKE '!#', ? LIKE 'a']",
       "[TRUE, FALSE, TRUE, TRUE, TRUE, UNKNOWN]"},
      {R"(['to be' LIKE '$ b?', 'to be' LIKE '$', 'a*' LIKE 'a\*', 'ab' LIKE 'a\*', '' LIKE '*'])",
       "[TRUE, FALSE, TRUE, FALSE, TRUE]"},
      {"['to be' LIKE '$b?', 'to be' LIKE '$$', 'to be or' LIKE '$$', 'tobe' LIKE '$b?']",
       "[TRUE, TRUE, FALSE, FALSE]"},
      {"[VALUE('12'), VALUE('-1.5E1'), VALUE('x')]", "[12, -15, ?]"},
      {"[FORMAT(10, '+7I'), FORMAT(10, '+07I'), FORMAT(12.345, '8.1F'), FORMAT(10, '10.3E'), FORMAT(7, '')]",
       "['    +10', '+000010', '    12.3', ' 1.000E+01', '      7']"},
      {"[FORMAT(10, '###'), FORMAT(-10, '(###)'), FORMAT(7123.456, '###,###.##'), FORMAT(7123.456, "
       "'###.###,##')]",
       "[' 10', '( 10)', '  7,123.46', '  7.123,46']"},
  });
}

TEST_CASE("aggregates") {
  check_values({
      {"[1, 2 : 2, 3 : 0]", "[1, 2, 2]"},
      {"[as_set([1, 1, 2]) + 2 + 3, as_bag([1]) + [1, 2], 0 + loops(1)]", "[[1, 2, 3], [1, 1, 2], [0, 1]]"},
      {"[as_bag([1, 1, 1, 2]) - [1, 1], as_bag([1, 1, 2]) * [1, 1, 1], as_set([1, 2]) * [2, 2]]",
       "[[1, 2], [1, 1], [2]]"},
      {"[as_set([1, 2]) = [2, 1], loops(3) = [3, 1], as_bag([1, 1]) <= [1, 2], as_set([1, 2]) >= [2]]",
       "[TRUE, FALSE, FALSE, TRUE]"},
      {"[7 IN grid, 8 IN grid, 8 IN [], ? IN [1]]", "[TRUE, UNKNOWN, FALSE, UNKNOWN]"},
      {"[grid[-1], grid[0], grid[2], LOINDEX(grid), HIINDEX(grid), SIZEOF(grid)]", "[7, ?, ?, -1, 1, 3]"},
      {"[LOBOUND(items[1].xy), HIBOUND(items[1].xy), HIINDEX(items[1].xy), HIBOUND(items)]", "[2, 3, 2, ?]"},
      {"[QUERY(x <* [1, 2, 3] | x > 1), QUERY(x <* grid | x > 0), QUERY(x <* ? | TRUE)]",
       "[[2, 3], [7, 9], ?]"},
      {"rows", "[[1, 2], [9, 2]]"},
  });
}

TEST_CASE("instances") {
  check_values({
      {"[items[1] = items[2], items[1] :=: items[2], items[1] :=: items[3], items[1] :<>: items[2]]",
       "[TRUE, FALSE, TRUE, TRUE]"},
      {"[items[5] = items[6], items[5] = items[7], items[1] = items[4]]", "[TRUE, UNKNOWN, FALSE]"},
      {"[items[2] IN [items[1]], VALUE_IN([items[1]], items[2]), VALUE_UNIQUE([items[1], items[2]]), "
       "VALUE_UNIQUE([1, 2]), VALUE_UNIQUE(grid)]",
       "[FALSE, TRUE, FALSE, TRUE, UNKNOWN]"},
      {R"([items[4]\point.dim, items[4].next.name, items[5]\point.xy, items[7].next.name])",
       "[3, 'p', ?, ?]"},
      {"[SIZEOF(items[1].holders), SIZEOF(items[1].holdings), SIZEOF(USEDIN(items[1], ''))]", "[1, 2, 2]"},
      {"[USEDIN(items[1], 'LANGUAGE.TAGGED.NEXT'), USEDIN(items[1], 'LANGUAGE.NONE.NEXT')]",
       "[[#4 (ITEM+POINT+TAGGED)], []]"},
      {"ROLESOF(items[1])", "['LANGUAGE.HOLDER.ITEMS', 'LANGUAGE.TAGGED.NEXT']"},
      {"[origin.name, origin.dim, origin = (point([0, 0]) || item('origin')), SIZEOF(origin.holders)]",
       "['origin', 2, TRUE, 0]"},
      {R"([(items[4]\item || point([1, 2])).name, (item('p') || point([1, 2])) = items[1]])",
       "['both', TRUE]"},
      {"[moved(items[1]).xy, items[1].xy]", "[[11, 2], [1, 2]]"},
  });
}

TEST_CASE("types") {
  check_values({
      {"TYPEOF(items[4])", "['LANGUAGE.ITEM', 'LANGUAGE.POINT', 'LANGUAGE.TAGGED', 'LANGUAGE.AMOUNT']"},
      {"TYPEOF(extent)", "['LANGUAGE.DISTANCE', 'LANGUAGE.SPAN', 'LANGUAGE.AMOUNT', 'REAL', 'NUMBER']"},
      {"[TYPEOF(1), TYPEOF(?), TYPEOF(grid), TYPEOF(UNKNOWN)]",
       "[['INTEGER', 'REAL', 'NUMBER'], [], ['ARRAY'], ['LOGICAL']]"},
      {"['language.Point' IN TYPEOF(origin), 'LANGUAGE_LF.' + 'POINT' IN TYPEOF(origin), 'ELSEWHERE.POINT' "
       "IN TYPEOF(origin)]",
       "[TRUE, TRUE, FALSE]"},
      {R"([TYPEOF(items[1]) = TYPEOF(items[1]\point), TYPEOF(items[4]) = TYPEOF(items[4]\point)])",
       "[TRUE, FALSE]"},
      {"[fit = medium, fit < size.large, fit <= small, word(fit), word(large), word(?)]",
       "[TRUE, TRUE, FALSE, 'modest', 'other', 'other']"},
  });
}

TEST_CASE("statements") {
  check_values({
      {"factorial(10)", "3628800"},
      {"[squares(-1, 2), squares(3, 4)[4]]", "[[1, 0, 1, 4], 16]"},
      {"[loops(5), loops(20), loops(0), loops(?)]", "[[1, 3], [1, 3, 4, 5], [], []]"},
      {"rotated([1, 2])", "[2, 1, 7, 1, 2]"},
      {"nested(3)", "123"},
  });
}

TEST_CASE("what does not end is stopped") {
  const char* const out_of_steps = "it does not end within the budget of 100000 steps";
  check_values({
      {"forever", out_of_steps},
      {"doubling('x')", out_of_steps},
      {"doubling([1])", out_of_steps},
      {"[0 : 9000000000000000000]", out_of_steps},
      {"squares(0, 9000000000000000000)", out_of_steps},
      {"bottomless(0)", "it recurses deeper than the budget of 4000 calls"},
      {"wrapping(1)", "it builds a value nested more than 1000 deep"},
      {"FALSE AND forever", "FALSE"},
  });
}

}  // namespace
}  // namespace step::express
