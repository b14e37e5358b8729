#include "express/sources.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "base/input.hpp"
#include "base/text.hpp"
#include "express/syntax/lexer.hpp"

namespace step::express {
namespace {

namespace fs = std::filesystem;

// The path of a module's schema in a tree; empty for any other name.
std::string module_path(std::string_view name) {
  if (!name.ends_with("_arm") && !name.ends_with("_mim")) return {};
  const std::size_t cut = name.size() - 4;
  return "modules/" + std::string(name.substr(0, cut)) + "/" + std::string(name.substr(cut + 1)) + ".exp";
}

bool is_file(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

std::vector<fs::path> sorted_entries(const fs::path& folder) {
  std::vector<fs::path> paths;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error))
    paths.push_back(entry->path());
  std::sort(paths.begin(), paths.end());
  return paths;
}

// A file whose start shows one schema that neither imports nor ends is a long form, and is read no further.
std::vector<std::string> schema_names_in(const fs::path& path) {
  constexpr std::size_t start_size = 64 << 10;
  std::vector<std::string> names;
  try {
    Input input = Input::open(path.string());
    std::string text(input.peek(start_size));
    for (bool whole = text.size() < start_size;; whole = true) {
      const SchemaUnit unit{.file_text = text};
      bool has_imports = false;
      for (SchemaLexer lexer(unit, text); !lexer.at(Lexeme::end_of_text);) {
        has_imports = has_imports || lexer.at(Lexeme::FROM) || lexer.at(Lexeme::END_SCHEMA);
        if (!lexer.accept(Lexeme::SCHEMA)) {
          lexer.take();
        } else if (lexer.at_name()) {
          names.push_back(to_lower(lexer.take()));
        }
      }
      if (whole || (!names.empty() && !has_imports)) return names;
      names.clear();
      text = read_schema_file(path.string());
    }
  } catch (const Error&) {
    // A file that cannot be read must not hide the others. Under its own name it is reported when it is
    // needed.
    return {to_lower(path.stem().string())};
  }
}

std::string find_in_tree(const fs::path& root, const std::string& name) {
  for (const std::string& relative :
       {module_path(name), fmt::format("resources/{}.exp", name), fmt::format("resources/{0}/{0}.exp", name)})
    if (is_file(root / relative)) return (root / relative).lexically_normal().string();
  return {};
}

bool is_schema_name(std::string_view name) {
  constexpr std::size_t longest = 200;
  return !name.empty() && name.size() <= longest && std::all_of(name.begin(), name.end(), is_name_character);
}

}  // namespace

const EmbeddedFile* find_built_in_schema(std::string_view name) {
  const auto files = embedded_files();
  const std::string file = std::string(name) + ".exp";
  for (const std::string& path :
       {"schemas/resources/" + file, "schemas/cad_core/" + file, "schemas/" + module_path(name)}) {
    const auto found =
        std::lower_bound(files.begin(), files.end(), path,
                         [](const EmbeddedFile& a, const std::string& b) { return a.path < b; });
    if (found != files.end() && found->path == path) return &*found;
  }
  return nullptr;
}

std::string built_in_schema_name(const EmbeddedFile& file) {
  if (!file.path.starts_with("schemas/") || !file.path.ends_with(".exp")) return {};
  const fs::path path(file.path);
  if (!file.path.starts_with("schemas/modules/")) return path.stem().string();
  return path.parent_path().filename().string() + "_" + path.stem().string();
}

std::string read_schema_file(const std::string& path) {
  // Only comments and strings can hold more than ASCII, so a guess at the code page needs no warning.
  DiagnosticList ignored;
  return read_text_file(path, ignored);
}

const std::map<std::string, std::string>& SchemaFolders::contents(const std::string& folder) {
  const auto [entry, is_new] = contents_.try_emplace(folder);
  if (!is_new) return entry->second;
  std::vector<fs::path> paths = sorted_entries(folder);
  for (const char* branch : {"modules", "resources"}) {
    for (const fs::path& child : sorted_entries(fs::path(folder) / branch)) {
      const std::vector<fs::path> inside = sorted_entries(child);
      paths.push_back(child);
      paths.insert(paths.end(), inside.begin(), inside.end());
    }
  }
  for (const fs::path& path : paths) {
    if (!equal_ignoring_case(path.extension().string(), ".exp") || !is_file(path)) continue;
    for (const std::string& name : schema_names_in(path))
      entry->second.try_emplace(name, path.lexically_normal().string());
  }
  return entry->second;
}

std::string SchemaFolders::find(const std::string& folder, const std::string& name) {
  if (!is_schema_name(name)) return {};
  const fs::path plain = fs::path(folder) / (name + ".exp");
  if (is_file(plain)) {
    const std::vector<std::string> names = schema_names_in(plain);
    if (names.empty() || std::find(names.begin(), names.end(), name) != names.end())
      return plain.lexically_normal().string();
  }
  if (std::string path = find_in_tree(folder, name); !path.empty()) return path;
  const auto& files = contents(folder);
  const auto found = files.find(name);
  return found == files.end() ? "" : found->second;
}

std::string SchemaFolders::find_beside(const std::string& file, const std::string& name) {
  const fs::path folder = fs::path(file).has_parent_path() ? fs::path(file).parent_path() : ".";
  for (const char* up : {"../..", ".."})
    if (std::string path = find_in_tree(folder / up, name); !path.empty()) return path;
  return find(folder.string(), name);
}

}  // namespace step::express
