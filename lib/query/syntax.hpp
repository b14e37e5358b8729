#pragma once

#include <atomic>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "query/selector.hpp"

namespace re2 {
class RE2;
}

// The parts of a parsed selector. Each `offset` is into the selector's text.

namespace step::query {

// A type's name in upper case, in which * and ? may stand for characters.
struct TypePattern {
  std::string name;
  std::size_t offset = 0;

  [[nodiscard]] bool has_wildcard() const { return name.find_first_of("*?") != std::string::npos; }
  [[nodiscard]] bool fits(std::string_view upper_name) const;
};

// A name, a position, or neither, which stands for every attribute.
struct Step {
  std::string name;
  std::size_t position = 0;  // from 1
  std::size_t offset = 0;
  std::size_t number = 0;  // among all the steps of the selector
};

enum class Operator { is_set, equal, less, less_or_equal, greater, greater_or_equal, pattern, text_pattern };

// What stands to the right of an operator, with each of the meanings that it can have.
struct Operand {
  std::string text;
  std::string item;     // as an enumeration item
  std::string logical;  // T for true, F for false
  std::optional<double> number;
  std::optional<std::int64_t> integer;
  std::optional<Id> reference;
  std::optional<Kind> placeholder;          // $ or *
  std::shared_ptr<const re2::RE2> pattern;  // also for equality that ignores case
};

// What kinds of value a comparison with text has met, on any thread. Numbers alone mean a slip, such as =3mm.
struct ValuesMet {
  std::atomic<bool> number = false;
  std::atomic<bool> other = false;
};

struct AttributeTest {
  std::vector<Step> path;
  Operator comparison = Operator::is_set;
  bool negated = false;
  Operand operand;
  std::size_t operand_offset = 0;
  std::size_t operator_offset = 0;
  std::size_t end_offset = 0;        // of the closing bracket
  std::shared_ptr<ValuesMet> met{};  // for = and != with an operand that is no number

  // Before negation, for a value that is neither a list nor typed.
  [[nodiscard]] bool accepts(Value value, std::string& scratch) const;
};

// One of the alternatives between commas.
struct Term {
  std::vector<TypePattern> types;  // all of them must fit
  Id first = 0;
  Id last = UINT64_MAX;
  std::vector<AttributeTest> conditions;
};

struct Syntax {
  std::string text;
  SelectorOptions options;
  std::vector<Term> terms;
  std::size_t step_count = 0;

  [[nodiscard]] Diagnostic diagnose(std::size_t offset, std::string message, std::string hint = {}) const;
};

}  // namespace step::query
