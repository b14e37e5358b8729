#pragma once

#include <unordered_map>

#include "classify/write/form.hpp"

namespace step::classify {

// The classes of a file and those of a rule set, under one numbering: the file's keep their numbers, and
// definitions that the file lacks follow.
class ClassIndex {
 public:
  ClassIndex(ClassModel& classes, const RuleSet& rules);

  [[nodiscard]] Number size() const { return definitions_.size(); }
  // Null for a class that only the file has.
  [[nodiscard]] const ClassDefinition* definition(Number number) const { return definitions_[number]; }
  // A class of the rules by its id, or else one of the file by its id or name, or else one of the rules by
  // its name. `place` is for the Error.
  [[nodiscard]] Number find(const std::string& word, Diagnostic place) const;
  // Pairs of superclass and subclass, as the rules give them.
  [[nodiscard]] const Lists::Pairs& hierarchy() const { return hierarchy_; }
  // Adds to the hierarchy the file's own classes, below those that they match or that a rule names.
  void place_own_classes(Diagnostics& diagnostics);

 private:
  [[nodiscard]] Number counterpart(const ClassDefinition& definition) const;
  void apply(const SubclassRule& rule, Diagnostics& diagnostics);
  void match_own_classes(ClassMatching matching, Diagnostics& diagnostics);

  ClassModel& classes_;
  const Statements& statements_;
  const RuleSet& rules_;
  std::unordered_map<std::string_view, std::vector<Number>> with_id_;  // the file's
  std::unordered_map<std::string_view, std::vector<Number>> with_name_;
  std::vector<const ClassDefinition*> definitions_;
  std::vector<Number> of_definition_;
  Lists::Pairs hierarchy_;
};

}  // namespace step::classify
