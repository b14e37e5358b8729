#include "classify/rules/rules.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "base/input.hpp"
#include "base/text.hpp"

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

SubclassRule read_subclass_rule(const Yaml& entry) {
  entry.allow_keys({"subclass", "class"});
  SubclassRule rule{entry.required("subclass"), entry.required("class")};
  for (const Yaml& list : {rule.subclasses, rule.classes})
    for (const Yaml& name : list.items()) filled_text(name);
  return rule;
}

// The value of a key that takes one of a few words.
const std::string& one_of(const Yaml& value, std::initializer_list<std::string> words) {
  if (std::ranges::find(words, value.text()) == words.end())
    value.fail(fmt::format("expected {}", join(words, " or ")));
  return value.text();
}

ClassMatching read_matching(const Yaml& ways) {
  ClassMatching matching;
  for (const Yaml& way : ways.items()) {
    const std::string& word = one_of(way, {"uri", "name", "none"});
    matching = {matching.by_uri || word == "uri", matching.by_name || word == "name"};
  }
  return matching;
}

// `classes` is the name of a file, or says how to read one.
LibraryOptions read_library_options(const Yaml& classes, const std::string& encoding) {
  const bool is_name = classes.is(Yaml::Type::scalar);
  if (!is_name) classes.allow_keys({"file", "sheet", "columns", "hierarchy", "language"});
  LibraryOptions options{std::filesystem::path(classes.file()).parent_path() /
                             filled_text(is_name ? classes : classes.required("file")),
                         encoding};
  if (is_name) return options;
  options.sheet = optional_text(classes["sheet"]);
  options.language = optional_text(classes["language"]);
  options.has_hierarchy_in_codes = classes["hierarchy"] && one_of(classes["hierarchy"], {"code"}) == "code";
  if (const Yaml columns = classes["columns"]) {
    columns.allow_keys({"id", "name", "description", "subclass_of", "uri"});
    for (std::size_t i = 0; i < class_columns.size(); ++i)
      options.headings[i] = optional_text(columns[class_columns[i]]);
  }
  return options;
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
  root.allow_keys({"library", "classes", "rules", "match", "write"});

  RuleSet set{.library = optional_text(root["library"]), .classes_file = path};
  const Yaml classes = root["classes"];
  if (classes.is(Yaml::Type::scalar) || (classes.is(Yaml::Type::mapping) && !classes["id"])) {
    const LibraryOptions options = read_library_options(classes, encoding);
    ClassLibrary library = read_library(options, diagnostics);
    set.classes_file = options.file;
    set.classes = std::move(library.classes);
    if (set.library.empty()) set.library = std::move(library.uri);
  } else {
    for (const Yaml& entry : classes.items()) set.classes.push_back(read_class_definition(entry));
  }
  index_classes(set);
  refuse_cycles(set);
  const Yaml rules = root["rules"];
  for (const Yaml& entry : rules.items()) {
    if (entry.is(Yaml::Type::mapping) && entry["subclass"])
      set.subclass_rules.push_back(read_subclass_rule(entry));
    else
      set.rules.push_back(read_rule(entry));
  }
  if (root["match"]) set.matching = read_matching(root["match"]);
  set.writes_only_used = root["write"] && one_of(root["write"], {"all", "used"}) == "used";
  return set;
}

}  // namespace step::classify
