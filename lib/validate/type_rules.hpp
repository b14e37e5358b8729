#pragma once

#include "validate/where_rules.hpp"

namespace step::validate {

// Applies the WHERE rules of defined types to a value and to all that is inside it.
class TypeRules {
 public:
  TypeRules(Context& context, WhereRules& where_rules) : context_(context), where_rules_(where_rules) {}

  // Whether any value of the type could meet a rule.
  bool has_rules(const express::Type& type);
  std::vector<Problem> check(const express::Datum& value, const express::Type& type, Index index);

 private:
  // These tell whether the value meets the rules.
  bool walk(const express::Datum& value, const express::Type& type);
  bool walk(const express::Datum& value, const express::DefinedType& type);
  bool walk_select(const express::Datum& value, const express::Choices& choices);
  [[nodiscard]] bool admits(const express::Declaration& member, const express::Datum& value) const;

  Context& context_;
  WhereRules& where_rules_;
  std::unordered_map<const express::Type*, bool> has_rules_;
  std::vector<std::vector<WhereRules::Case>*> cases_;   // by defined type
  std::vector<const express::Choices*> tried_selects_;  // for the present value, without success so far
  Index index_ = 0;
  std::vector<Problem> problems_;
};

}  // namespace step::validate
