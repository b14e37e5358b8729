#include "base/yaml/yaml.hpp"

#include <doctest/doctest.h>

namespace step {
namespace {

std::string yaml_fault(const std::string& text) {
  try {
    Yaml::parse(text, "test.yaml").allow_keys({"name", "rules"});
  } catch (const Error& error) {
    const Position& at = error.diagnostic().position;
    return std::to_string(at.line) + ":" + std::to_string(at.column) + " " + error.what();
  }
  return "";
}

TEST_CASE("YAML scalars stay text, and know their place") {
  const Yaml root = Yaml::parse("a: 007\r\nb: &x [no, 'two']\r\nc: *x\rd:\r\n", "test.yaml");
  CHECK(root["a"].text() == "007");
  CHECK(root["a"].items().size() == 1);
  CHECK(root["c"].items()[0].text() == "no");
  CHECK(root["b"].items()[1].position() == Position{2, 13});
  CHECK_FALSE(root["d"]);
  CHECK_FALSE(root["e"]);
  CHECK_THROWS_WITH((void)root.required("d"), "'d' has no value");
  CHECK_THROWS_WITH((void)root["b"].text(), "expected text");
}

TEST_CASE("YAML that has no one reading is refused at its place") {
  CHECK(yaml_fault("").empty());
  CHECK(yaml_fault("name: a\nname: b\n") == "2:1 the key 'name' is given twice");
  CHECK(yaml_fault("name: a\nrule: b\n") == "2:1 unknown key 'rule'");
  CHECK(yaml_fault("name: a\n---\nname: b\n") == "2:1 expected one YAML document, not several");
  CHECK(yaml_fault("name: &a [*a]") == "1:11 an alias cannot stand inside the value that it names");
}

TEST_CASE("YAML nesting and aliases are bounded") {
  CHECK(yaml_fault(std::string(5000, '[')).ends_with("values are nested more than 256 deep"));
  std::string doubling = "- &a0 [x, x]\n";
  std::string deepening = "- &a0 [x]\n";
  for (int i = 1; i < 300; ++i) {
    const std::string start = "- &a" + std::to_string(i) + " [*a" + std::to_string(i - 1);
    doubling += start + ", *a" + std::to_string(i - 1) + "]\n";
    deepening += start + "]\n";
  }
  CHECK(yaml_fault(doubling).ends_with("aliases stand for more than 16 MiB"));
  CHECK(yaml_fault(deepening).ends_with("values are nested more than 256 deep"));
}

}  // namespace
}  // namespace step
