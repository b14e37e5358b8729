#include "express/dictionary.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "express/syntax/lexer.hpp"

namespace step::express {

Declaration* Dictionary::find(const SchemaUnit& unit, std::string_view name) const {
  // Inner scopes close first, and so come first.
  for (const LocalDeclaration& local : locals) {
    const bool inside = std::less_equal()(local.scope.data(), name.data()) &&
                        std::less()(name.data(), local.scope.data() + local.scope.size());
    if (inside && same_name(local.declaration->name, name)) return local.declaration;
  }
  Declaration* found = nullptr;
  for (std::uint32_t at = first_binding.get(name); at != 0; at = bindings[at].next) {
    Declaration* declaration = bindings[at].declaration;
    if (!declaration || !node_of(unit).visible.contains(at)) continue;
    if (declaration->unit == &unit) return declaration;
    found = declaration;
  }
  return found;
}

Declaration* Dictionary::find_anywhere(const SchemaUnit& unit, std::string_view name) const {
  if (Declaration* declaration = find(unit, name)) return declaration;
  return bindings[first_binding.get(name)].declaration;
}

std::string Dictionary::suggest(const SchemaUnit& unit, std::string_view name) const {
  // Each search reads every name, which is too slow for a flood of faults.
  constexpr std::size_t most_suggestions = 100;
  if (faults.size() > most_suggestions) return {};
  const Declaration* elsewhere = find_anywhere(unit, name);
  if (elsewhere && elsewhere->unit != &unit && !find(unit, name))
    return fmt::format("{} declares it: add REFERENCE FROM {} ({});", elsewhere->unit->name,
                       elsewhere->unit->name, name);
  std::vector<std::string_view> names;
  for (std::size_t at = 1; at < bindings.size(); ++at)
    if (node_of(unit).visible.contains(at) && !same_name(bindings[at].name, name))
      names.push_back(bindings[at].name);
  return did_you_mean(name, names);
}

bool Dictionary::is_unit_name(std::string_view name) const {
  return units_by_name.get(name) || units_by_name.get(without_lf(name)) ||
         same_name(name, without_lf(units.front()->name));
}

void Dictionary::add_fault(Diagnostic fault) {
  if (faults.size() < most_faults) return faults.push_back(std::move(fault));
  if (fault.severity != Severity::error) return;
  throw Error({.file = fault.file, .message = fmt::format("more than {} faults; giving up", most_faults)});
}

void Dictionary::add_error(const SchemaUnit& unit, std::string_view where, std::string message,
                           std::string hint) {
  add_fault(diagnose(unit, where, std::move(message), std::move(hint)));
}

void Dictionary::add_warning(const SchemaUnit& unit, std::string_view where, std::string message,
                             std::string hint) {
  if (faults.size() >= most_faults / 2) return;
  Diagnostic fault = diagnose(unit, where, std::move(message), std::move(hint));
  fault.severity = Severity::warning;
  add_fault(std::move(fault));
}

}  // namespace step::express
