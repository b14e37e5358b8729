#include <doctest/doctest.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "stepkit/check.hpp"
#include "stepkit/product.hpp"

namespace stepkit {
namespace {

using Ids = std::vector<std::uint64_t>;

std::string path_of(const std::string& name) { return std::getenv("SOURCE") + ('/' + name); }

File edited_bracket(const std::string& from, const std::string& to) {
  std::ostringstream read;
  read << std::ifstream(path_of("examples/bracket.stp")).rdbuf();
  std::string text = read.str();
  return File::from_memory(text.replace(text.find(from), from.size(), to), "edited");
}

TEST_CASE("a stream gives what a loaded file has") {
  const File file(path_of("examples/bracket.stp"));
  Ids ids;
  std::string names;
  const auto visit = [&](const Instance& instance) {
    ids.push_back(instance.id);
    if (instance.records[0].type == "PRODUCT") names += instance.attribute("name")->text + ' ';
  };
  CHECK(stream(path_of("examples/bracket.stp"), visit).empty());
  CHECK(ids == file.select("*"));
  CHECK(names == "bracket plate bolt nut ");
  CHECK_THROWS_AS(
      stream(path_of("examples/bracket.stp"), [](const Instance&) { throw std::range_error(""); }),
      std::range_error);
}

TEST_CASE("trouble in memory has its place") {
  CHECK_THROWS_WITH_AS(File::from_memory("", "upload"), "upload:1:1: error: the file is empty", Error);
}

TEST_CASE("the users of an instance are those that refer to it") {
  const File file(path_of("examples/bracket.stp"));
  CHECK(file.users(21) == file.select("*[*=#21]"));
  CHECK_FALSE(file.users(21).empty());
  CHECK(file.users(999999).empty());
}

TEST_CASE("the tree has quantities in one parent, and the bill has totals") {
  const File file(path_of("tests/data/product/cart.stp"));
  std::string lines;
  for (const TreeLine& line : tree(file, {.root = "PRODUCT[name=axle]"}))
    lines +=
        std::to_string(line.depth) + ':' + std::to_string(static_cast<int>(line.quantity)) + line.name + ' ';
  CHECK(lines == "0:1axle 1:2wheel 2:12spoke ");
  const std::vector<Item> bill = bill_of_materials(file);
  REQUIRE(bill.size() == 5);
  CHECK(bill[3].name == "spoke");
  CHECK(bill[3].quantity == 60);
  CHECK(bill[4].unit == "m");
}

TEST_CASE("properties come with their numbers") {
  const std::vector<Property> found = properties(File(path_of("examples/plant/pump.arm.stp")), {.si = true});
  REQUIRE(found.size() > 1);
  CHECK(found[0].name == "dry mass");
  CHECK(found[0].numbers == std::vector{86.0});
  CHECK(found[0].unit == "kg");
  CHECK(found[1].numbers == std::vector{42.0, 58.0});
}

TEST_CASE("validation names the instance and the check") {
  CHECK(validate(File(path_of("examples/bracket.stp"))).is_valid);
  const File broken = edited_bracket("'bolt','M6", "7,'M6");
  const Validation result = validate(broken);
  CHECK_FALSE(result.is_valid);
  REQUIRE(result.problems.size() == 1);
  CHECK(result.problems[0].id == 21);
  CHECK(result.problems[0].rule == "type");
  CHECK(validate(broken, {.skip = {"type"}}).is_valid);
}

TEST_CASE("a comparison gives values and words") {
  const File before(path_of("examples/bracket.stp"));
  const File after = edited_bracket("M6 x 20", "M6 x 25");
  CHECK(compare(before, before).empty());
  CHECK(compare(before, after, {.ignore = {"PRODUCT"}}).empty());
  const Changes changes = compare(before, after);
  REQUIRE(changes.changed.size() == 1);
  CHECK(changes.changed[0].new_id == 21);
  CHECK(changes.changed[0].attributes.at(0).new_value.value_or(Value()).text == "M6 x 25");
  CHECK(changes.summary.back() == "~ bolt (P-2): description: 'M6 x 20' -> 'M6 x 25'");
}

}  // namespace
}  // namespace stepkit
