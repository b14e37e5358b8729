#include "stat/contents.hpp"

#include <algorithm>

#include "base/paths.hpp"
#include "base/text.hpp"
#include "express/catalog.hpp"

namespace step {
namespace {

using Category = ContentCensus::Category;

// A name that starts with * stands for all that end so, and one that ends with * for all that start so.
constexpr std::pair<std::string_view, Category> categories[] = {
    {"PRODUCT", Category::product},
    {"NEXT_ASSEMBLY_USAGE_OCCURRENCE", Category::component},
    {"QUANTIFIED_ASSEMBLY_COMPONENT_USAGE", Category::component},
    {"ASSEMBLY_COMPONENT_USAGE", Category::component},
    {"TESSELLATED_SOLID", Category::mesh},
    {"TESSELLATED_SHELL", Category::mesh},
    {"*TRIANGULATED_SURFACE_SET", Category::triangles},
    {"*TRIANGULATED_FACE", Category::triangles},
    {"TESSELLATED_SHAPE_REPRESENTATION*", Category::mesh_shape},
    {"DRAUGHTING_MODEL", Category::draughting_model},
    {"MANIFOLD_SOLID_BREP", Category::solid},
    {"BREP_WITH_VOIDS", Category::solid},
    {"FACETED_BREP", Category::solid},
    {"CSG_SOLID", Category::solid},
    {"SOLID_REPLICA", Category::solid},
    {"*_AREA_SOLID", Category::solid},
    {"*_FACE_SOLID", Category::solid},
    {"SWEPT_DISK_SOLID", Category::solid},
    {"*_BASED_SURFACE_MODEL", Category::surface_model},
    {"DIMENSIONAL_SIZE*", Category::dimension},
    {"DIMENSIONAL_LOCATION*", Category::dimension},
    {"DIRECTED_DIMENSIONAL_LOCATION", Category::dimension},
    {"ANGULAR_SIZE", Category::dimension},
    {"ANGULAR_LOCATION", Category::dimension},
    {"PLUS_MINUS_TOLERANCE", Category::other},
    {"APPROXIMATION_TOLERANCE", Category::other},
    {"*_TOLERANCE", Category::tolerance},
    {"GEOMETRIC_TOLERANCE_WITH_*", Category::tolerance},
    {"DATUM", Category::datum},
    {"ANNOTATION_PLANE", Category::annotation_plane},
    {"ANNOTATION_OCCURRENCE", Category::drawn},
    {"*_ANNOTATION_OCCURRENCE", Category::drawn},
    {"ANNOTATION_CURVE_OCCURRENCE", Category::drawn},
    {"ANNOTATION_TEXT_OCCURRENCE", Category::drawn},
    {"ANNOTATION_SYMBOL_OCCURRENCE", Category::drawn},
    {"ANNOTATION_FILL_AREA_OCCURRENCE", Category::drawn},
    {"ANNOTATION_PLACEHOLDER_OCCURRENCE*", Category::drawn},
    {"*_CALLOUT", Category::callout},
    {"DOCUMENT", Category::document},
    {"DOCUMENT_FILE", Category::document_file},
    {"SCHEMATIC_ELEMENT*", Category::schematic},
};

// Schemas whose names do not start with the number of their protocol.
constexpr std::pair<std::string_view, std::string_view> protocol_names[] = {
    {"config_control_design", "AP203"},
    {"ap203", "AP203 edition 2"},
    {"automotive_design", "AP214"},
    {"pdm_schema", "PDM schema"},
    {"explicit_draughting", "AP201"},
    {"associative_draughting", "AP202"},
    {"structural_analysis_design", "AP209"},
    {"electronic_assembly_interconnect", "AP210"},
    {"electrotechnical_design", "AP212"},
    {"ship_arrangement", "AP215"},
    {"ship_moulded_form", "AP216"},
    {"ship_structures", "AP218"},
    {"functional_data_and_schematic_representation", "AP221"},
    {"feature_based_process_planning", "AP224"},
    {"plant_spatial_configuration", "AP227"},
    {"integrated_cnc_schema", "AP238"},
    {"model_based_integrated_manufacturing", "AP238"},
};

std::string protocol_named_by(std::string_view file_schema) {
  const std::string_view cad = express::cad_protocol(file_schema);
  const std::string name = cad.empty() ? express::schema_name(file_schema) : std::string(cad);
  const std::string level = express::is_arm(file_schema) ? " ARM" : "";
  for (const auto& [start, protocol] : protocol_names)
    if (name.starts_with(start)) return std::string(protocol) + level;
  if (name.starts_with("ifc")) return to_upper(name);
  const bool is_numbered =
      name.size() > 4 && name.starts_with("ap2") && is_digit(name[3]) && is_digit(name[4]);
  return is_numbered ? to_upper(name.substr(0, 5)) + level : "";
}

}  // namespace

Category ContentCensus::category_of(Keyword type) {
  const std::string_view name = type.name();
  for (const auto& [pattern, category] : categories) {
    if (pattern.front() == '*'  ? name.ends_with(pattern.substr(1))
        : pattern.back() == '*' ? name.starts_with(pattern.substr(0, pattern.size() - 1))
                                : name == pattern)
      return category;
  }
  return Category::other;
}

void ContentCensus::add_external_references(const Header& header) {
  std::set<std::string_view> files;
  for (const ExternalReference& reference : header.references)
    files.insert(std::string_view(reference.uri).substr(0, reference.uri.find('#')));
  files.erase("");
  counts_.external_files += files.size();
}

void ContentCensus::add(Instance instance, Category category) {
  switch (category) {
    case Category::product: ++counts_.products; break;
    case Category::component: ++counts_.components; break;
    case Category::solid: ++counts_.solids; break;
    case Category::surface_model: ++counts_.surface_models; break;
    case Category::mesh: ++counts_.meshes; break;
    case Category::dimension: ++counts_.dimensions; break;
    case Category::tolerance: ++counts_.tolerances; break;
    case Category::datum: ++counts_.datums; break;
    case Category::document_file: ++counts_.external_files; break;
    // AP203 has no entity for a file, and names it as a document.
    case Category::document:
      counts_.external_files +=
          is_step_name(trim(instance[0].string())) || is_step_name(trim(instance[1].string())) ? 1 : 0;
      break;
    case Category::triangles: triangles_.push_back(instance.id()); break;
    case Category::mesh_shape: instance.for_each_reference([&](Id id) { in_mesh_shapes_.insert(id); }); break;
    case Category::drawn: drawn_.push_back(instance.id()); break;
    case Category::callout:
      ++counts_.annotations;
      instance.for_each_reference([&](Id id) { in_callouts_.insert(id); });
      break;
    case Category::schematic: is_schematic_ = true; break;
    default: break;
  }
}

FileContents ContentCensus::contents() const {
  FileContents contents = counts_;
  contents.meshes += std::ranges::count_if(triangles_, [&](Id id) { return in_mesh_shapes_.contains(id); });
  contents.annotations += std::ranges::count_if(drawn_, [&](Id id) { return !in_callouts_.contains(id); });
  if (is_schematic_) contents.annotations = 0;
  return contents;
}

std::string protocol_name(const Header& header) {
  for (const std::string& schema : header.schemas())
    if (std::string name = protocol_named_by(schema); !name.empty()) return name;
  return {};
}

std::string exporter_name(const Header& header) {
  const auto says_nothing = [](std::string_view text) {
    const std::string word = to_lower(trim(text));
    return word.empty() || word == "unknown" || word == "none" || word == "-";
  };
  for (const std::string_view field : {"originating_system", "preprocessor_version"})
    if (const std::string name = join(header.field(field), ", "); !says_nothing(name))
      return std::string(trim(name));
  return {};
}

}  // namespace step
