#include "formats/foreign.hpp"

#include <array>

#include "base/text.hpp"

namespace step {
namespace {

using namespace std::string_view_literals;

struct ForeignKind {
  std::string_view magic;  // at the start, in lower case
  std::string_view name;
  std::string_view hint;
};

constexpr std::string_view export_hint = "export the model as STEP from the program that made it";
constexpr std::string_view download_hint = "a download may have fetched an error, login or preview page";
constexpr std::string_view unpack_hint = "unpack it first; stepkit opens only gzip and zip";

constexpr std::array<ForeignKind, 24> foreign_kinds{{
    {"version https://git-lfs", "a git LFS pointer", "fetch the file itself with: git lfs pull"},
    {"/annex/objects/", "a git-annex pointer", "fetch the file itself with: git annex get"},
    {"<!doctype html", "an HTML page", download_hint},
    {"<html", "an HTML page", download_hint},
    {"<head", "an HTML page", download_hint},
    {"solid ", "an STL mesh", export_hint},
    {"solid\n", "an STL mesh", export_hint},
    {"solid\r", "an STL mesh", export_hint},
    {"ply\n", "a PLY mesh", export_hint},
    {"gltf", "a glTF scene", export_hint},
    {"ac10", "a DWG drawing", export_hint},
    {"**abcdefghijklmnop", "a Parasolid file", export_hint},
    {"v5_cfv2", "a CATIA V5 file", export_hint},
    {"#ugc:", "a Creo file", export_hint},
    {"3d geometry file format", "a Rhino file", export_hint},
    {"\xD0\xCF\x11\xE0", "a compound file, such as a SolidWorks, Inventor, Revit or Office document",
     export_hint},
    {"%pdf-", "a PDF document", ""},
    {"\x89png", "a PNG image", ""},
    {"schema ", "an EXPRESS schema", "pass it with --schema, or install it with: step-schema add"},
    {"bzh", "a bzip2 file", unpack_hint},
    {"\xFD"
     "7zxz",
     "an xz file", unpack_hint},
    {"\x28\xB5\x2F\xFD", "a zstd file", unpack_hint},
    {"7z\xBC\xAF", "a 7-Zip archive", unpack_hint},
    {"rar!", "a RAR archive", unpack_hint},
}};

// IGES is a deck of 80-column cards; the first is number 1 of its section.
bool is_iges(std::string_view start) {
  if (start.size() < 80 || "SGC"sv.find(start[72]) == std::string_view::npos) return false;
  return start.substr(0, 80).find('\n') == std::string_view::npos &&
         start.substr(73).find_first_not_of("0 ") == 6 && start[79] == '1';
}

// Eighty bytes of anything, a count, then triangles of 50 bytes that end in two bytes which are nearly always
// 0.
bool is_binary_stl(std::string_view start) {
  if (start.size() < 134 || start[83] != 0 || start.substr(80, 3) == "\0\0\0"sv) return false;
  for (std::size_t end = 134; end <= std::min<std::size_t>(start.size(), 1000); end += 50) {
    if (start.substr(end - 2, 2) != start.substr(132, 2)) return false;
  }
  return true;
}

std::optional<ForeignKind> foreign_kind(std::string_view start) {
  const std::string text = to_lower(trim(start.substr(0, 1024)));
  for (const ForeignKind& kind : foreign_kinds) {
    if (text.starts_with(kind.magic)) return kind;
  }
  const auto holds = [&](std::string_view word) { return text.find(word) != std::string::npos; };
  if (text.starts_with('<') && holds("<html")) return ForeignKind{"", "an HTML page", download_hint};
  if (text.starts_with('0') && holds("section")) return ForeignKind{"", "a DXF drawing", export_hint};
  if (text.starts_with("(*")) return ForeignKind{"", "an EXPRESS schema", "pass it with --schema"};
  if (start.size() > 262 && start.substr(257, 5) == "ustar")
    return ForeignKind{"", "a tar archive", unpack_hint};
  if (is_iges(start)) return ForeignKind{"", "an IGES file", export_hint};
  if (is_binary_stl(start)) return ForeignKind{"", "a binary STL mesh", export_hint};
  return std::nullopt;
}

}  // namespace

std::optional<Diagnostic> recognise_foreign(std::string_view file, std::string_view start) {
  Diagnostic diagnostic{.file = std::string(file), .position = {1, 1}};
  if (trim(start).empty()) {
    diagnostic.message = file == "<stdin>" ? "the input is empty" : "the file is empty";
    return diagnostic;
  }
  const std::optional<ForeignKind> kind = foreign_kind(start);
  if (!kind) return std::nullopt;
  diagnostic.message = "this is " + std::string(kind->name) + ", not a STEP file";
  diagnostic.hint = kind->hint;
  return diagnostic;
}

Diagnostic describe_unknown(std::string_view file, std::string_view start) {
  const std::size_t marker = start.find("ISO-10303-21;");
  if (marker != std::string_view::npos) {
    return diagnose(file, start, 0, "other text comes before ISO-10303-21;",
                    "remove it, such as with: sed -n '/ISO-10303-21;/,$p'");
  }
  Diagnostic diagnostic = diagnose(
      file, start, trim(start).data() - start.data(),
      "this is not a STEP file: it starts with none of ISO-10303-21; (Part 21), { (JSON) or < (XML)");
  if (start.find('\0') != std::string_view::npos) diagnostic.excerpt.clear();
  return diagnostic;
}

}  // namespace step
