#include "map/explain.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/vectors.hpp"
#include "map/routes/mapping.hpp"

namespace step::map {
namespace {

class Explanation {
 public:
  explicit Explanation(Mapping& mapping) : mapping_(mapping) {}

  void add(const Entity& entity) {
    const Entry* entry = mapping_.entry(entity);
    if (!text_.empty()) text_ += '\n';
    text_ += fmt::format("{}{}\n", entity.name, entity.abstract ? " (abstract)" : "");
    if (!entry) return line(1, "missing", "No mapping file has an entry for it.");
    line(1, "defined at", fmt::format("{}:{}", entry->name.file, entry->name.position.line));
    if (!entry->source.empty()) line(1, "source", entry->source);
    if (const std::string* reason = mapping_.unmapped(entity)) line(1, "unmapped", *reason);
    macros_.clear();
    for (const Variant& variant : mapping_.variants(entity)) add(variant);
    if (entry->inferred) line(1, "inferred", entry->inferred->empty() ? "all" : *entry->inferred);
    if (!entry->note.empty()) line(1, "note", entry->note);
    for (const std::string& macro : macros_) line(1, "macro", macro);
  }

  std::string take() { return std::move(text_); }

 private:
  void add(const Variant& variant) {
    for (const Form* form : variant.forms) {
      line(1, "mim", form->anchor.place);
      if (form->when) line(2, "when", form->when->place);
      if (form->split) line(2, "split", *form->split);
    }
    // Routes of an abstract entity need not fit its own anchor.
    if (variant.entity->abstract) return add_own_routes(*mapping_.entry(*variant.entity));
    const Plan& plan = mapping_.plan(variant);
    for (const AttributePlan& binding : plan.bindings) {
      if (binding.slot->derived) continue;
      const auto same_name = [&](const AttributePlan& other) {
        return other.slot->name == binding.slot->name;
      };
      const bool clash = std::count_if(plan.bindings.begin(), plan.bindings.end(), same_name) > 1;
      const std::string name = (clash ? std::string(binding.slot->attribute->owner->name) + "\\" : "") +
                               std::string(binding.slot->name);
      if (binding.entry) add(name, *binding.entry);
      if (!binding.entry) line(2, name, "missing");
    }
    for (const BoundFill& fill : plan.fills) line(2, "fill", *fill.place);
    for (const BoundFill& fill : plan.arm_fills) line(2, "arm_fill", *fill.place);
    for (const Entity* wider : plan.widen) line(2, "widen", wider->name);
    if (plan.separate) line(2, "separate", plan.separate->slot->name);
    if (plan.shared) line(2, "shared", "true");
  }

  void add_own_routes(const Entry& entry) {
    for (const AttributeEntry& attribute : entry.attributes) add(attribute.name, attribute);
    for (const Written<Fill>& fill : entry.fills) line(2, "fill", fill.place);
    for (const Written<Fill>& fill : entry.arm_fills) line(2, "arm_fill", fill.place);
  }

  void add(std::string_view name, const AttributeEntry& attribute) {
    if (attribute.route) return line(2, name, attribute.place);
    line(2, name, "lost. " + attribute.place.text);
  }

  void line(std::size_t depth, std::string_view key, const Place& place) {
    line(depth, key, place.text);
    for (const std::string& macro : place.macros)
      if (std::find(macros_.begin(), macros_.end(), macro) == macros_.end()) macros_.push_back(macro);
  }

  void line(std::size_t depth, std::string_view key, std::string_view value) {
    std::string flat(value);
    std::replace_if(flat.begin(), flat.end(), is_space, ' ');
    flat.erase(std::unique(flat.begin(), flat.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
               flat.end());
    text_ += fmt::format("{}{}: {}\n", std::string(2 * depth, ' '), key, trim(flat));
  }

  Mapping& mapping_;
  std::string text_;
  std::vector<std::string> macros_;
};

}  // namespace

std::string explain(Mapping& mapping, const std::string& name) {
  Explanation explanation(mapping);
  if (const Entity* entity = mapping.arm().schema().find_entity(name)) {
    explanation.add(*entity);
  } else if (const Entity* anchor = mapping.mim().schema().find_entity(name)) {
    const auto is_anchored_there = [&](const Variant& variant) {
      return std::find(variant.mim->leaves.begin(), variant.mim->leaves.end(), anchor) !=
             variant.mim->leaves.end();
    };
    for (const Entity* own : mapping.arm().schema().entities())
      if (std::any_of(mapping.variants(*own).begin(), mapping.variants(*own).end(), is_anchored_there))
        explanation.add(*own);
  }
  return explanation.take();
}

std::string suggest_entity(Mapping& mapping, const std::string& name) {
  const express::Schema& arm = mapping.arm().schema();
  if (arm.find_type(name)) return "it is a type; explain an entity that has an attribute of that type";
  return did_you_mean(
      name, transformed(arm.entities(), [](const Entity* entity) { return std::string_view(entity->name); }));
}

}  // namespace step::map
