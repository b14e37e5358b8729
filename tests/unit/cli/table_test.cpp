#include "cli/table.hpp"

#include <doctest/doctest.h>

using namespace step;

namespace {

std::string print_table(ReportStyle style, const std::vector<std::vector<Cell>>& rows) {
  StringOutput output;
  Table table(output, style, {"name", "n"});
  for (const std::vector<Cell>& row : rows) table.add(row);
  table.finish();
  return output.text;
}

}  // namespace

TEST_CASE("an aligned table counts the columns that characters take") {
  CHECK(print_table(ReportStyle::aligned, {{"支架", 5}, {"é\x1B", 120}}) ==
        "name     n\n支架     5\né\\x1B  120\n");
}

TEST_CASE("a tab-separated row stays one line") {
  CHECK(print_table(ReportStyle::tabs, {{"a\tb\n\\", Cell()}}) == "name\tn\na\\tb\\n\\\\\t\n");
}

TEST_CASE("CSV keeps text from being run as a formula, and leaves numbers alone") {
  CHECK(print_table(ReportStyle::csv, {{"=1+1", -2}, {" @a", 1.5}, {"say \"a,b\"", 0}}) ==
        "name,n\n'=1+1,-2\n' @a,1.5\n\"say \"\"a,b\"\"\",0\n");
}

TEST_CASE("a JSON table keeps the types of its cells") {
  CHECK(print_table(ReportStyle::json, {{"a", Cell::instance(7)}, {Cell(), true}}) ==
        "[\n{\"name\":\"a\",\"n\":7},\n{\"name\":null,\"n\":true}\n]\n");
  CHECK(print_table(ReportStyle::json, {}) == "[]\n");
}
