#include "classify/rules/rules.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "base/input.hpp"
#include "base/text.hpp"
#include "classify/rules/class_table.hpp"

namespace step::classify {
namespace {

std::string optional_text(const Yaml& value) { return value ? value.text() : std::string(); }

const std::string& filled_text(const Yaml& value) {
  if (trim(value.text()).empty()) value.fail("the text is empty");
  return value.text();
}

ClassDefinition read_class_definition(const Yaml& entry) {
  entry.allow_keys({"id", "name", "description", "subclass_of"});
  ClassDefinition definition{.id = filled_text(entry.required("id")),
                             .name = optional_text(entry["name"]),
                             .description = optional_text(entry["description"]),
                             .position = entry.position()};
  const Yaml superclasses = entry["subclass_of"];
  for (const Yaml& superclass : superclasses.items())
    definition.superclasses.push_back(filled_text(superclass));
  return definition;
}

ClassRule read_rule(const Yaml& entry) {
  entry.allow_keys({"select", "class", "attribute"});
  ClassRule rule{.classes = entry.required("class"), .attribute_place = entry["attribute"]};
  for (const Yaml& name : rule.classes.items()) filled_text(name);
  if (rule.attribute_place) rule.attribute = to_lower(filled_text(rule.attribute_place));
  const Yaml selectors = entry.required("select");
  for (const Yaml& selector : selectors.items()) {
    rule.selectors.emplace_back(selector.text(),
                                SelectorOptions{.file = selector.file(), .position = selector.position()});
    rule.selector_places.push_back(selector);
  }
  return rule;
}

[[noreturn]] void refuse_class(const RuleSet& set, const ClassDefinition& definition, std::string message) {
  throw Error({.file = set.classes_file, .position = definition.position, .message = std::move(message)});
}

void index_classes(RuleSet& set) {
  for (Number i = 0; i < set.classes.size(); ++i) {
    const auto [entry, is_new] = set.class_with_id.try_emplace(set.classes[i].id, i);
    if (is_new) continue;
    refuse_class(set, set.classes[i],
                 fmt::format("the class '{}' is already defined on line {}", entry->first,
                             set.classes[entry->second].position.line));
  }
}

void refuse_cycles(const RuleSet& set) {
  Lists::Pairs edges;
  for (Number i = 0; i < set.classes.size(); ++i) {
    for (const std::string& superclass : set.classes[i].superclasses) {
      if (const auto found = set.class_with_id.find(superclass); found != set.class_with_id.end())
        edges.emplace_back(found->second, i);
    }
  }
  std::vector<bool> is_sound(set.classes.size());
  for (const Number number : top_down_order(set.classes.size(), edges)) is_sound[number] = true;
  std::vector<Number> unsound_parent(set.classes.size(), none);
  Number culprit = none;
  for (const auto& [parent, child] : edges) {
    if (is_sound[parent]) continue;
    unsound_parent[child] = parent;
    culprit = child;
  }
  if (culprit == none) return;
  // So many steps upwards lead out of whatever merely hangs below the cycle.
  for (std::size_t i = 0; i < set.classes.size(); ++i) culprit = unsound_parent[culprit];
  refuse_class(set, set.classes[culprit],
               fmt::format("the class '{}' is a subclass of itself", set.classes[culprit].id));
}

}  // namespace

RuleSet RuleSet::read(const std::string& path, Diagnostics& diagnostics, const std::string& encoding) {
  const Yaml root = Yaml::parse(read_text_file(path, diagnostics, encoding), path);
  if (!root.is(Yaml::Type::mapping))
    root.fail("expected YAML with the keys library, classes and rules",
              "stepkit-rules(5) describes the format");
  root.allow_keys({"library", "classes", "rules"});

  RuleSet set{.library = optional_text(root["library"]), .classes_file = path};
  const Yaml classes = root["classes"];
  if (classes.is(Yaml::Type::scalar)) {
    set.classes_file = std::filesystem::path(path).parent_path() / filled_text(classes);
    set.classes = read_class_table(read_text_file(set.classes_file, diagnostics, encoding), set.classes_file,
                                   diagnostics);
  } else {
    for (const Yaml& entry : classes.items()) set.classes.push_back(read_class_definition(entry));
  }
  index_classes(set);
  refuse_cycles(set);
  const Yaml rules = root["rules"];
  for (const Yaml& entry : rules.items()) set.rules.push_back(read_rule(entry));
  return set;
}

}  // namespace step::classify
