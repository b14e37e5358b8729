#include "classify/libraries/superclasses.hpp"

#include <fmt/format.h>
#include <utility>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <unordered_map>
#include <unordered_set>

#include "base/letters.hpp"
#include "base/text.hpp"

namespace step::classify {
namespace {

constexpr std::string_view code_separators = " -./:_";

// Codes of a fixed width fill their unused levels with zeros.
std::string_view without_unused_levels(std::string_view code) {
  while (code.size() > 2 && code.ends_with("00")) {
    const bool has_separators = code.find_first_of(code_separators) != std::string_view::npos;
    const std::size_t level = has_separators ? code.find_last_of(code_separators) : code.size() - 2;
    if (code.find_first_not_of('0', level + 1) != std::string_view::npos) break;
    code = code.substr(0, level);
  }
  return code;
}

}  // namespace

void resolve_superclass_cells(std::vector<ClassDefinition>& classes, const std::string& file) {
  std::unordered_set<std::string_view> ids;
  std::unordered_map<std::string, std::set<std::string_view>> ids_by_name;
  for (const ClassDefinition& definition : classes) ids.insert(definition.id);
  const auto id_for = [&](std::string_view word, const ClassDefinition& user) -> std::optional<std::string> {
    if (ids.contains(word)) return std::string(word);
    if (ids_by_name.empty())
      for (const ClassDefinition& definition : classes)
        ids_by_name[fold_case(definition.name)].insert(definition.id);
    const auto named = ids_by_name.find(fold_case(word));
    if (named == ids_by_name.end()) return std::nullopt;
    std::set<std::string_view> others = named->second;
    others.erase(user.id);
    if (others.size() > 1)
      throw Error({file, user.position, fmt::format("{} classes are called '{}'", others.size(), word),
                   "give the superclass by its id"});
    return others.empty() ? std::nullopt : std::optional(std::string(*others.begin()));
  };
  for (ClassDefinition& definition : classes) {
    if (definition.superclasses.empty()) continue;
    std::string cell = std::exchange(definition.superclasses, {})[0];
    if (const std::optional<std::string> id = id_for(cell, definition)) {
      definition.superclasses.push_back(*id);
      continue;
    }
    std::ranges::replace_if(
        cell, [](char c) { return c == ',' || c == ';' || c == '|'; }, '\n');
    for (const std::string_view word : split(cell, '\n'))
      if (!trim(word).empty())
        definition.superclasses.push_back(id_for(trim(word), definition).value_or(std::string(trim(word))));
  }
}

void derive_superclasses_from_codes(std::vector<ClassDefinition>& classes) {
  const bool has_fixed_width = std::ranges::all_of(
      classes, [&](const ClassDefinition& each) { return each.id.size() == classes[0].id.size(); });
  const auto is_separator = [](char c) { return code_separators.find(c) != std::string_view::npos; };
  const auto levels_of = [&](std::string_view id) {
    return has_fixed_width || std::ranges::any_of(id, is_separator) ? without_unused_levels(id) : id;
  };
  std::map<std::string_view, std::string_view> by_levels;
  for (const ClassDefinition& definition : classes) {
    std::string_view& id = by_levels[levels_of(definition.id)];
    if (id.empty() || definition.id.size() < id.size()) id = definition.id;
  }
  for (ClassDefinition& definition : classes) {
    const std::string_view levels = levels_of(definition.id);
    const bool has_separators = std::ranges::any_of(levels, is_separator);
    for (std::size_t length = levels.size(); length > 0; --length) {
      // 1.1 is not above 1.10.
      if (has_separators && length < levels.size() && !is_separator(levels[length]) &&
          !is_separator(levels[length - 1]))
        continue;
      const auto above = by_levels.find(levels.substr(0, length));
      if (above == by_levels.end() || above->second == definition.id) continue;
      definition.superclasses.emplace_back(above->second);
      break;
    }
  }
}

}  // namespace step::classify
