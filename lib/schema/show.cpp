#include <fmt/format.h>

#include <algorithm>

#include "base/utf8.hpp"
#include "schema/describe.hpp"

namespace step::schema {

using namespace express;

namespace {

// Schema source, line for line, with its own indentation below `margin` and nothing that a terminal obeys.
std::string indented(std::string_view source, std::string_view margin) {
  std::string text;
  for (const std::string_view raw : split(source, '\n')) {
    std::string line(raw.substr(0, raw.find_last_not_of(" \t\r") + 1));
    std::replace(line.begin(), line.end(), '\t', ' ');
    if (!line.empty()) text += fmt::format("{}{}\n", margin, printable(line));
  }
  return text;
}

std::string section(std::string_view title, const NameList& lines) {
  if (lines.empty()) return {};
  return fmt::format("\n{}:\n{}", title, indented(join(lines, "\n"), "  "));
}

std::string slot_type(const Slot& slot) {
  return fmt::format("{}{}", slot.optional ? "OPTIONAL " : "", slot.type->to_string());
}

std::string slot_origin(const Slot& slot, const Entity& entity) {
  NameList remarks;
  if (slot.attribute->owner != &entity) {
    const bool renamed = !equal_ignoring_case(slot.name, slot.attribute->name);
    remarks.push_back(to_lower(fmt::format("from {}{}{}", slot.attribute->owner->name, renamed ? "." : "",
                                           renamed ? slot.attribute->name : "")));
  }
  if (slot.derived && slot.attribute->kind == AttributeKind::stored)
    remarks.emplace_back("derived, written as *");
  if (const Attribute* forward = slot.effective->inverse_of)
    remarks.push_back(to_lower(fmt::format("for {}", forward->name)));
  return remarks.empty() ? "" : fmt::format("  ({})", join(remarks, "; "));
}

// Stored attributes are numbered, as selectors and diagnostics count them.
NameList slot_lines(const Entity& entity, std::span<const Slot> slots, AttributeKind kind) {
  std::size_t width = 0;
  for (const Slot& slot : slots)
    if (slot.attribute->kind == kind) width = std::max(width, slot.name.size());
  NameList lines;
  for (const Slot& slot : slots) {
    if (slot.attribute->kind != kind) continue;
    const std::string number = kind == AttributeKind::stored ? fmt::format("{:>2}  ", lines.size() + 1) : "";
    lines.push_back(fmt::format("{}{:{}}  {}{}", number, to_lower(slot.name), width, slot_type(slot),
                                slot_origin(slot, entity)));
  }
  return lines;
}

// Each direct supertype, followed by those above it.
NameList supertype_lines(const Entity& entity) {
  NameList lines;
  for (const Entity* supertype : entity.supertypes) {
    NameList above = names_of(supertype->lineage.first(supertype->lineage.size() - 1));
    std::reverse(above.begin(), above.end());
    lines.push_back(to_lower(supertype->name) +
                    (above.empty() ? "" : fmt::format("  ({})", join(above, ", "))));
  }
  return lines;
}

std::string entity_sections(const Entity& entity) {
  return section("supertypes", supertype_lines(entity)) + section("subtypes", names_of(entity.subtypes)) +
         section("attributes", slot_lines(entity, entity.slots, AttributeKind::stored)) +
         section("derived", slot_lines(entity, entity.computed, AttributeKind::derived)) +
         section("inverse", slot_lines(entity, entity.computed, AttributeKind::inverse));
}

std::string type_sections(const Schema& schema, const DefinedType& type) {
  const Choices* choices = type.base().choices;
  if (choices == nullptr) return section("type", {type.underlying->to_string()});
  NameList base;
  if (choices->based_on != nullptr) base.push_back(to_lower(choices->based_on->name));
  return section("based on", base) + section("extended by", extensions(schema, type)) +
         section("members", members(*choices));
}

// A global rule or a subtype constraint has a page of its own, so its name is enough.
NameList rule_lines(const Located& found) {
  NameList lines;
  for (const RuleText& rule : rules_of(found.schema, found.declaration)) {
    if (rule.kind == "global")
      lines.push_back("RULE " + rule.owner);
    else if (rule.kind == "subtypes" && !equal_ignoring_case(rule.owner, found.declaration.name))
      lines.push_back("SUBTYPE_CONSTRAINT " + rule.owner);
    else if (rule.kind == "subtypes")
      lines.push_back(fmt::format("SUPERTYPE OF ({})", rule.text));
    else
      lines.push_back(fmt::format("{}{}{}: {}{}", rule.owner, rule.label.empty() ? "" : ".", rule.label,
                                  rule.kind == "unique" ? "UNIQUE " : "", rule.text));
  }
  return lines;
}

std::string heading(const Located& found) {
  const Declaration& declaration = found.declaration;
  std::string_view adjective;
  if (const Entity* entity = as_entity(&declaration); entity != nullptr && entity->abstract)
    adjective = "abstract ";
  if (const DefinedType* type = as_defined_type(&declaration))
    if (const Choices* choices = type->base().choices; choices != nullptr && choices->extensible)
      adjective = "extensible ";
  const bool imported = declaration.unit != &found.schema.root();
  return to_lower(fmt::format("{}{} {} in {}{}{}\n", adjective, kind_name(declaration), declaration.name,
                              found.schema.name(), imported ? ", from " : "",
                              imported ? declaration.unit->name : ""));
}

}  // namespace

std::string describe(const Located& found) {
  std::string text = heading(found);
  if (const Entity* entity = as_entity(&found.declaration))
    text += entity_sections(*entity);
  else if (const DefinedType* type = as_defined_type(&found.declaration))
    text += type_sections(found.schema, *type);
  else
    return text + '\n' + indented(found.declaration.text, "  ");
  return text + section("rules", rule_lines(found)) +
         section("referred to by", referrers(found.schema, found.declaration));
}

}  // namespace step::schema
