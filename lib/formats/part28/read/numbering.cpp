#include "formats/part28/read/numbering.hpp"

#include <fmt/format.h>

#include <map>

#include "base/text.hpp"

namespace step::part28 {

std::optional<Id> Numbering::own_number(std::string_view id) {
  const std::optional<NumberedId> numbered = split_id(id);
  if (!numbered || numbered->prefix != highest_.prefix || numbered->number > highest_.number)
    return std::nullopt;
  highest_met_ = std::max(highest_met_, numbered->number);
  return numbered->number;
}

Numbering::Named& Numbering::named(std::string_view id, Position position) {
  if (id.starts_with('#')) id.remove_prefix(1);
  const auto [place, is_new] = named_.try_emplace(std::string(id), Named{last_ + 1, position});
  if (is_new) ++last_;
  return place->second;
}

Id Numbering::define(const Fragment& fragment, XmlNode element, std::string_view id) {
  if (id.empty()) return ++last_;
  id = trim(id);
  if (const std::optional<Id> number = own_number(id)) return *number;
  Named& entry = named(id, {});
  if (entry.is_defined) {
    fragment.fail(element, fmt::format("the id '{}' is already that of line {}", id, entry.position.line));
  }
  entry.is_defined = true;
  entry.position = fragment.position(element);
  return entry.number;
}

Id Numbering::refer(const Fragment& fragment, XmlNode element, std::string_view id) {
  id = trim(id);
  const std::optional<Id> number = own_number(id);
  return number ? *number : named(id, fragment.position(element)).number;
}

void Numbering::report_undefined(const std::string& file, Diagnostics& diagnostics) const {
  std::map<Id, Diagnostic> in_order;
  for (const auto& [id, entry] : named_) {
    if (entry.is_defined) continue;
    in_order[entry.number] = {
        .file = file,
        .position = entry.position,
        .message = fmt::format("no instance has the id '{}'; it becomes #{}", id, entry.number),
        .kind = "ids that no instance has"};
  }
  for (auto& [number, warning] : in_order) diagnostics.warn(std::move(warning));
}

}  // namespace step::part28
