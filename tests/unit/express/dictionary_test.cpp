#include <doctest/doctest.h>

#include "base/text.hpp"
#include "express/catalog.hpp"

namespace step::express {
namespace {

struct SchemaFixture {
  const Schema& load(const std::string& declarations) {
    return load_whole("SCHEMA s;\n" + declarations + "\nEND_SCHEMA;");
  }
  const Schema& load_whole(const std::string& text) { return catalog.load_text(text); }

  // "line:column message" for each fault; the declarations start on line 1.
  std::string faults(const std::string& declarations) {
    std::vector<std::string> lines;
    for (const Diagnostic& fault : catalog.check_text("SCHEMA s;\n" + declarations + "\nEND_SCHEMA;"))
      lines.push_back(std::to_string(fault.position.line - 1) + ":" + std::to_string(fault.position.column) +
                      " " + fault.message);
    return join(lines, "\n");
  }

  Catalog catalog{{}};
};

std::string slot_list(std::span<const Slot> slots) {
  std::vector<std::string> names;
  for (const Slot& slot : slots)
    names.push_back(std::string(slot.name) + ":" + slot.type->to_string() + (slot.optional ? "?" : "") +
                    (slot.derived ? "*" : ""));
  return join(names, " ");
}

std::string name_list(const auto& declarations) {
  std::vector<std::string> names;
  names.reserve(declarations.size());
  for (const Declaration* declaration : declarations) names.emplace_back(declaration->name);
  return join(names, " ");
}

std::string repeated_text(const std::string& text, int count) {
  std::string result;
  while (count-- > 0) result += text;
  return result;
}

const char* const diamond = R"(
  ENTITY Top; a : OPTIONAL NUMBER; b : STRING; END_ENTITY;
  ENTITY Left SUBTYPE OF (top); l : INTEGER; SELF\top.a RENAMED count : INTEGER; END_ENTITY;
  ENTITY Right SUBTYPE OF (top); r : LIST [1:?] OF UNIQUE top; DERIVE SELF\top.b : STRING := 'x'; END_ENTITY;
  ENTITY Bottom SUBTYPE OF (right, left); z, y : BINARY(8) FIXED; INVERSE users : SET OF right FOR r; END_ENTITY;)";

TEST_CASE_FIXTURE(SchemaFixture, "attributes are in Part 21 order, with redeclarations applied") {
  const Entity& bottom = *load(diamond).find_entity("BOTTOM");
  CHECK(bottom.name == "Bottom");
  CHECK(name_list(bottom.lineage) == "Top Right Left Bottom");
  CHECK(slot_list(bottom.slots) ==
        "count:INTEGER b:STRING* r:LIST [1:?] OF UNIQUE top l:INTEGER z:BINARY(8) FIXED y:BINARY(8) FIXED");
  CHECK(bottom.own_slot_count == 2);
  CHECK(bottom.find_slot("COUNT") == 0);
  CHECK(bottom.find_slot("top.a") == 0);
  CHECK(!bottom.find_slot("left.b"));
  CHECK(bottom.find_attribute("users")->attribute->inverse_of->name == "r");
}

TEST_CASE_FIXTURE(SchemaFixture, "the parts of a complex instance see each other's redeclarations") {
  const Schema& schema = load(diamond);
  const Layout& layout = schema.layout(
      std::vector{schema.find_entity("left"), schema.find_entity("right"), schema.find_entity("top")});
  CHECK(slot_list(layout.parts[0].slots) == "l:INTEGER");
  CHECK(slot_list(layout.parts[2].slots) == "count:INTEGER b:STRING*");
  CHECK(name_list(layout.leaves) == "Left Right");
}

TEST_CASE_FIXTURE(SchemaFixture, "an extension has the values of its base and not those of its siblings") {
  const Schema& schema = load(R"(
    ENTITY a; END_ENTITY; ENTITY b; END_ENTITY; ENTITY c; END_ENTITY; TYPE t = REAL; END_TYPE;
    TYPE base = EXTENSIBLE GENERIC_ENTITY SELECT (a); END_TYPE;
    TYPE one = SELECT BASED_ON base WITH (b); END_TYPE;
    TYPE two = SELECT BASED_ON base WITH (c); END_TYPE;
    TYPE outer = SELECT (t, one, outer); END_TYPE;
    TYPE colour = EXTENSIBLE ENUMERATION OF (red); END_TYPE;
    TYPE more = ENUMERATION BASED_ON colour WITH (blue); END_TYPE;)");
  CHECK(name_list(schema.find_type("base")->base().choices->entities) == "a b c");
  CHECK(name_list(schema.find_type("two")->base().choices->entities) == "a c");
  CHECK(name_list(schema.find_type("outer")->base().choices->entities) == "a b");
  CHECK(name_list(schema.find_type("outer")->base().choices->types) == "t");
  CHECK(schema.find_type("colour")->base().to_string() == "ENUMERATION OF (red, blue)");
}

TEST_CASE_FIXTURE(SchemaFixture, "a schema has what it imports and what that needs") {
  const Schema& schema = load_whole(R"(
    SCHEMA lower 'version 1';
      USE FROM middle (loop);
      ENTITY base; END_ENTITY; ENTITY wanted SUBTYPE OF (base); END_ENTITY; ENTITY other SUBTYPE OF (base); END_ENTITY;
      RULE kept FOR (base); WHERE TRUE; END_RULE;
      RULE dropped FOR (other); WHERE TRUE; END_RULE;
    END_SCHEMA;
    SCHEMA middle; USE FROM lower (wanted AS renamed_one); ENTITY loop; END_ENTITY; END_SCHEMA;
    SCHEMA root; USE FROM middle; END_SCHEMA;)");
  CHECK(schema.name() == "root");
  CHECK(name_list(schema.entities()) == "loop base wanted");
  CHECK(schema.find_entity("renamed_one") == schema.find_entity("wanted"));
  CHECK(name_list(schema.find_entity("base")->subtypes) == "wanted");
  CHECK(name_list(schema.rules()) == "kept");
}

TEST_CASE_FIXTURE(SchemaFixture, "comments nest, and strings hide them") {
  const Schema& schema =
      load("(* (* ENTITY no; *) ' *) ENTITY e; -- (* END_ENTITY;\n WHERE 'it''s; (*' <> '--'; END_ENTITY;");
  CHECK(name_list(schema.entities()) == "e");
  CHECK(schema.find_entity("e")->where[0].text == "'it''s; (*' <> '--'");
}

TEST_CASE_FIXTURE(SchemaFixture, "every fault is found, with its place") {
  CHECK(faults(
            "ENTITY a; x : INTEGER END_ENTITY;\nENTITY b; y : a; z : c; END_ENTITY;\nTYPE t = ; END_TYPE;") ==
        "1:23 expected ';', found 'END_ENTITY'\n2:22 unknown type 'c'\n3:10 expected a type, found ';'");
  CHECK(faults("ENTITY a; x : REAL; WHERE y > 0; f(x); SELF.z = 1; x +; END_ENTITY;") ==
        "1:27 unknown name 'y'\n1:34 unknown function 'f'\n1:45 no entity has an attribute 'z'\n1:55 "
        "expected an expression, found ';'");
  CHECK(faults("FUNCTION f(x : REAL) : REAL;\nIF x THEN RETURN (f(1, 2)); END_IF;\nRETURN (SIZEOF()); "
               "END_FUNCTION;") == "2:19 'f' takes 1 argument, not 2\n3:9 SIZEOF takes 1 argument, not 0");
  CHECK(faults("FUNCTION f : REAL; IF TRUE THEN RETURN (1); END_FUNCTION;") ==
        "1:45 expected END_IF, found 'END_FUNCTION'");
  CHECK(faults("ENTITY a SUBTYPE OF (b); END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY;") ==
        "1:45 entity 'b' is its own supertype");
  CHECK(faults("TYPE a = b; END_TYPE; TYPE b = a; END_TYPE;") ==
        "1:6 type 'a' is defined in terms of itself");
  CHECK(faults("ENTITY a; END_ENTITY; TYPE A = REAL; END_TYPE;") == "1:28 'A' is declared twice");
  CHECK(faults("ENTITY a; END_ENTITY; ENTITY b SUBTYPE OF (a); SELF\\a.x : REAL; END_ENTITY;") ==
        "1:55 entity 'a' has no attribute 'x'");
  CHECK(faults("ENTITY a SUPERTYPE OF (ONEOF (b, c)); END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY;") ==
        "1:34 unknown entity 'c'");
  CHECK(faults("USE FROM t; ENTITY a; END_ENTITY; END_SCHEMA; SCHEMA t; ENTITY a; END_ENTITY;") ==
        "0:8 'a' comes from both s and t");
  CHECK(faults("USE FROM nowhere;") == "1:10 cannot find schema 'nowhere'");
  CHECK(faults("(* open") == "1:1 this comment is never closed");
}

TEST_CASE_FIXTURE(SchemaFixture, "no nesting overflows the stack") {
  const auto refuses = [&](const std::string& text, const char* reason) {
    return faults(text).find(reason) != std::string::npos;
  };
  const auto rule = [](const std::string& text) { return "ENTITY e; WHERE " + text + "; END_ENTITY;"; };
  constexpr int deep = 20'000;
  CHECK(refuses(rule(repeated_text("(", deep) + "TRUE" + repeated_text(")", deep)), "nested more than 200"));
  CHECK(refuses(rule(repeated_text("NOT ", deep) + "TRUE"), "nested more than 200"));
  CHECK(refuses(rule(repeated_text("1 + ", deep) + "1 > 0"), "chains more than 2000"));
  CHECK(refuses(rule(repeated_text("{0 < ", 40) + "1" + repeated_text(" < 2}", 40)),
                "more than 1000000 operations"));
  CHECK(refuses("TYPE t = " + repeated_text("LIST OF ", deep) + "REAL; END_TYPE;", "nested more than 200"));
  CHECK(refuses("PROCEDURE p; " + repeated_text("BEGIN ", deep) + "END_PROCEDURE;", "nested more than 200"));
  std::string chain = "ENTITY e0; END_ENTITY;";
  for (int i = 1; i < 300; ++i)
    chain += "ENTITY e" + std::to_string(i) + " SUBTYPE OF (e" + std::to_string(i - 1) + "); END_ENTITY;";
  CHECK(refuses(chain, "more than 256 supertypes"));
}

TEST_CASE("the spellings of the CAD protocols are recognised") {
  for (const char* name : {"AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }", "automotive_design_cc2", "AP214IS",
                           " AUTOMOTIVE_DESIGN_LF", "X {1 0 10303 214 3 1 1}"})
    CHECK(cad_protocol(name) == "automotive_design");
  CHECK(cad_protocol("CONFIG_CONTROL_DESIGN") == "config_control_design");
  CHECK(cad_protocol("CONFIGURATION_CONTROL_3D_DESIGN_ED2_MIM_LF { 1 0 10303 403 1 1 4}")
            .starts_with("ap203_configuration"));
  CHECK(cad_protocol("AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF. {1 0 10303 442 1 1 4 }")
            .starts_with("ap242"));
  CHECK(cad_protocol("PDM_SCHEMA {1.2}") == "pdm_schema");
  for (const char* name : {"IFC4", "", "AP209_MULTIDISCIPLINARY_ANALYSIS_AND_DESIGN_MIM_LF",
                           "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_ARM_LF"})
    CHECK(cad_protocol(name).empty());
}

TEST_CASE_FIXTURE(SchemaFixture, "FILE_SCHEMA finds built-in schemas and never a file") {
  CHECK(catalog.find(std::vector<std::string>{"NONE", "AP214IS"})->is_cad_core());
  CHECK(catalog.find(std::vector<std::string>{"AP239_PROPERTIES_MIM_LF { 1 0 }"}) ==
        &catalog.load("ap239_properties_mim"));
  CHECK(!catalog.find(std::vector<std::string>{"../resources/measure_schema.exp"}));
  CHECK_THROWS_WITH(catalog.require(std::vector<std::string>{"IFC4"}), "schema IFC4 is not installed");
}

}  // namespace
}  // namespace step::express
