#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/catalog.hpp"

namespace step::express {
namespace {

constexpr std::string_view ap203 = "config_control_design";
constexpr std::string_view ap203_second_edition =
    "ap203_configuration_controlled_3d_design_of_mechanical_parts_and_assemblies_mim_lf";
constexpr std::string_view ap214 = "automotive_design";
constexpr std::string_view ap242 = "ap242_managed_model_based_3d_engineering_mim_lf";
constexpr std::string_view pdm = "pdm_schema";

// How the names start that exporters write, without underscores. Conformance classes and drafts add suffixes.
constexpr std::pair<std::string_view, std::string_view> protocol_prefixes[] = {
    {"ap203configurationcontrol", ap203_second_edition},
    {"ap203e2", ap203_second_edition},
    {"ap203ed2", ap203_second_edition},
    {"configurationcontrol3ddesigned2", ap203_second_edition},
    {"configurationcontrolled3d", ap203_second_edition},
    {"ccdcla", ap203_second_edition},  // the modular extensions of the first edition
    {"configcontrol", ap203},
    {"configurationcontrol", ap203},
    {"ap203", ap203},
    {"automotivedesign", ap214},
    {"coredataforautomotive", ap214},
    {"ap214", ap214},
    {"managedmodelbased3d", ap242},
    {"ap242", ap242},
    {"pdmschema", pdm},
};

// The other protocols whose schemas do not start with their number, as AP209's second edition does.
constexpr std::string_view unnumbered_protocols[] = {"explicit_draughting",
                                                     "associative_draughting",
                                                     "structural_analysis_design",
                                                     "electronic_assembly_interconnect",
                                                     "electrotechnical_design",
                                                     "ship_arrangement",
                                                     "ship_moulded_form",
                                                     "ship_structures",
                                                     "feature_based_process_planning",
                                                     "plant_spatial_configuration",
                                                     "integrated_cnc_schema",
                                                     "model_based_integrated_manufacturing"};

// The part numbers in object identifiers.
constexpr std::pair<std::string_view, std::string_view> protocol_parts[] = {
    {"10303 203 ", ap203},
    {"10303 403 ", ap203_second_edition},
    {"10303 214 ", ap214},
    {"10303 442 ", ap242},
    {"10303 242 ", ap242}};

}  // namespace

std::string schema_name(std::string_view file_schema) {
  std::string name = to_lower(trim(file_schema.substr(0, file_schema.find_first_of("{("))));
  while (name.ends_with('.')) name.pop_back();
  return name;
}

bool is_arm(std::string_view file_schema) {
  const std::string name = schema_name(file_schema);
  return name.ends_with("_arm") || name.ends_with("_arm_lf");
}

bool is_ap239(std::string_view file_schema) {
  const std::string name = schema_name(file_schema);
  return name.starts_with("ap239_product_life_cycle_support_arm") ||
         name.starts_with("ap239_product_life_cycle_support_mim");
}

bool is_other_protocol(std::string_view file_schema) {
  if (is_arm(file_schema) || is_ap239(file_schema) || !cad_protocol(file_schema).empty()) return false;
  const std::string name = schema_name(file_schema);
  const auto starts = [&](std::string_view prefix) { return name.starts_with(prefix); };
  return (name.size() > 4 && starts("ap2") && is_digit(name[3]) && is_digit(name[4])) ||
         std::ranges::any_of(unnumbered_protocols, starts);
}

std::string_view cad_protocol(std::string_view file_schema) {
  if (is_arm(file_schema)) return {};
  std::string name = schema_name(file_schema);
  std::erase_if(name, [](char c) { return !is_letter(c) && !is_digit(c); });
  if (name.starts_with("step")) name.erase(0, 4);
  if (name.starts_with("iso10303")) name.replace(0, 8, name.starts_with("iso10303ap") ? "" : "ap");
  for (const auto& [prefix, protocol] : protocol_prefixes)
    if (name.starts_with(prefix)) return protocol;
  const std::string_view identifier = file_schema.substr(std::min(file_schema.size(), file_schema.find('{')));
  for (const auto& [part, protocol] : protocol_parts)
    if (identifier.find(part) != std::string_view::npos) return protocol;
  return {};
}

Error missing_schema(std::span<const std::string> file_schemas) {
  if (file_schemas.empty() || schema_name(file_schemas.front()).empty())
    return Error("the file does not name its schema", "name it with --schema NAME or --schema FILE.exp");
  std::string hint = "add its EXPRESS file with 'step-schema add FILE.exp', or pass --schema FILE.exp";
  if (const char* data = std::getenv("XDG_DATA_HOME"); data && *data && *data != '/')
    hint = fmt::format(
        "XDG_DATA_HOME is not an absolute path, and is ignored; to move its schemas: step-schema add "
        "{}/stepkit/schemas/*.exp",
        data);
  return Error(
      fmt::format("schema {} is not installed", printable(to_upper(schema_name(file_schemas.front())))),
      hint);
}

}  // namespace step::express
