#pragma once

#include <unordered_map>

#include "base/yaml/yaml.hpp"
#include "classify/labels.hpp"
#include "query/selector.hpp"

// Classification rules, as stepkit-rules(5) describes them.

namespace step::classify {

struct ClassDefinition {
  std::string id;
  std::string name;  // may be empty
  std::string description;
  std::vector<std::string> superclasses;
  Position position;  // in RuleSet::classes_file

  [[nodiscard]] const std::string& label() const { return name.empty() ? id : name; }
};

struct ClassRule {
  std::vector<Selector> selectors;
  Yaml classes;           // one name or a list
  std::string attribute;  // whose value is classified, if not the instance
  Yaml attribute_place;
  std::vector<Yaml> selector_places;
};

struct RuleSet {
  // `encoding` is for files that are not UTF-8 or UTF-16. Throws an Error at the place of a fault.
  static RuleSet read(const std::string& path, Diagnostics& diagnostics, const std::string& encoding = {});

  std::string library;  // may be empty
  std::string classes_file;
  std::vector<ClassDefinition> classes;
  std::unordered_map<std::string, Number> class_with_id;
  std::vector<ClassRule> rules;
};

}  // namespace step::classify
