#pragma once

#include <unordered_map>

#include "base/yaml/yaml.hpp"
#include "classify/labels.hpp"
#include "classify/libraries/library.hpp"
#include "query/selector.hpp"

// Classification rules, as stepkit-rules(5) describes them.

namespace step::classify {

struct ClassRule {
  std::vector<Selector> selectors;
  Yaml classes;           // one name or a list
  std::string attribute;  // whose value is classified, if not the instance
  Yaml attribute_place;
  std::vector<Yaml> selector_places;
};

// Puts classes of the STEP file under others.
struct SubclassRule {
  Yaml subclasses;  // one name or a list
  Yaml classes;     // likewise
};

// How a class of the STEP file finds the one of the library that it goes under.
struct ClassMatching {
  bool by_uri = false;
  bool by_name = false;
};

struct RuleSet {
  // `encoding` is for files that are not UTF-8 or UTF-16. Throws an Error at the place of a fault.
  static RuleSet read(const std::string& path, Diagnostics& diagnostics, const std::string& encoding = {});

  std::string library;  // may be empty
  std::string classes_file;
  std::vector<ClassDefinition> classes;
  std::unordered_map<std::string, Number> class_with_id;
  std::vector<ClassRule> rules;
  std::vector<SubclassRule> subclass_rules;
  std::optional<ClassMatching> matching;  // nothing leaves it to the kind of file
  bool writes_only_used = false;
};

}  // namespace step::classify
