#include "base/paths.hpp"

#include "base/text.hpp"

namespace step {
namespace {

// `extensions` has a space on both sides of each.
bool has_extension(std::string_view name, std::string_view extensions) {
  std::string lower = to_lower(name);
  if (lower.ends_with(".gz")) lower.erase(lower.size() - 3);
  const std::size_t dot = lower.rfind('.');
  return dot != std::string::npos && lower.find(' ', dot) == std::string::npos &&
         extensions.find(' ' + lower.substr(dot + 1) + ' ') != std::string_view::npos;
}

}  // namespace

std::string_view last_component(std::string_view path) { return path.substr(path.find_last_of("/\\") + 1); }

bool is_absolute_path(std::string_view path) {
  const std::size_t slash = path.find_first_of("/\\");
  return slash == 0 || (slash == 2 && is_letter(path[0]) && path[1] == ':') || path.starts_with("~/") ||
         to_lower(path).starts_with("file:/") || path.find("://") != std::string_view::npos;
}

bool is_step_name(std::string_view name) { return has_extension(name, " stp step stpz p21 "); }

bool has_data_extension(std::string_view name) {
  return is_step_name(name) || has_extension(name, " ifc ifcxml p28 xml json jsonl ndjson ");
}

bool has_known_extension(std::string_view name) {
  return has_data_extension(name) ||
         has_extension(name,
                       " prt asm part assembly sldprt sldasm slddrw catpart catproduct catdrawing ipt iam "
                       "idw par psm igs iges jt x_t x_b sat stl 3dm fcstd rvt rfa dwg dxf dgn drw pdf doc "
                       "docx xls xlsx csv txt png jpg jpeg tif tiff bmp ");
}

}  // namespace step
