#include "base/embedded.hpp"
#include "base/text.hpp"
#include "express/names.hpp"
#include "express/schema.hpp"

namespace step::express {
namespace {

NameMap<std::string_view> read_short_names() {
  NameMap<std::string_view> names;
  for (const EmbeddedFile& file : embedded_files()) {
    if (!file.path.starts_with("schemas/short_names/")) continue;
    for (const std::string_view line : split(file.text, '\n')) {
      const std::size_t gap = line.find_first_of(" \t");
      if (gap != std::string_view::npos && is_letter(line.front()))
        names[line.substr(0, gap)] = trim(line.substr(gap));
    }
  }
  return names;
}

}  // namespace

std::string_view expand_short_name(std::string_view name) {
  constexpr std::size_t longest_short_name = 6;
  if (name.size() > longest_short_name) return {};
  static const NameMap<std::string_view> names = read_short_names();
  return names.get(name);
}

}  // namespace step::express
