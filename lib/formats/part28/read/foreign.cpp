#include "formats/part28/read/foreign.hpp"

#include <fmt/format.h>

#include <array>

#include "base/text.hpp"

namespace step::part28 {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 13> foreign_roots{{
    {"amf", "an AMF mesh"},
    {"caexfile", "an AutomationML file"},
    {"collada", "a COLLADA scene"},
    {"configuration", "a configuration file"},
    {"error", "a server's error message"},
    {"gbxml", "a gbXML building model"},
    {"html", "an HTML page"},
    {"model_3dxml", "a 3DXML model"},

    {"plmxml", "a PLM XML file"},
    {"qifdocument", "a QIF document"},
    {"schema", "an XML Schema"},
    {"svg", "an SVG picture"},
    {"x3d", "an X3D scene"},
}};

}  // namespace

std::optional<Error> name_foreign_xml(std::string_view root, std::string_view tag) {
  const auto mentions = [&](std::string_view text) { return tag.find(text) != std::string_view::npos; };
  if (mentions("/xml-schema/bo_model") || mentions("/xml-schema/domain_model") ||
      mentions("AP242DataContainer")) {
    return Error("this is AP242 Domain Model XML (Business Object Model, .stpx), not ISO 10303-28",
                 "it has a data model of its own; export the assembly as a Part 21 file (.stp)");
  }
  const std::string name = to_lower(root);
  for (const auto& [known, kind] : foreign_roots) {
    if (name == known) return Error(fmt::format("this is {}, not ISO 10303-28 XML", kind));
  }
  if (name == "uos" || name == "ifcxml" || name.starts_with("iso_10303_28")) return std::nullopt;
  // A configuration may rename the root, but the common namespace is then still declared.
  for (const std::string_view common :
       {"10303:-28", "10303:28", "10303:part(28)", "10303.28.", "iso10303-28"}) {
    if (mentions(common)) return std::nullopt;
  }
  return Error(fmt::format("this is XML with the root <{}>, not ISO 10303-28", root.substr(0, 80)),
               "a Part 28 document starts with <uos>, <iso_10303_28> or <ifcXML>");
}

}  // namespace step::part28
