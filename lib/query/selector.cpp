#include "query/selector.hpp"

#include <fmt/format.h>
#include <re2/re2.h>

#include <array>

#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/text.hpp"
#include "query/near_miss.hpp"
#include "query/syntax.hpp"

namespace step::query {
namespace {

struct OperatorSpelling {
  std::string_view text;
  Operator comparison;
  bool negated = false;
};

// A spelling comes before those that it starts with.
constexpr std::array<OperatorSpelling, 9> operator_spellings{{
    {"==", Operator::equal},
    {"=", Operator::equal},
    {"!=", Operator::equal, true},
    {"~", Operator::pattern},
    {"!~", Operator::pattern, true},
    {"<=", Operator::less_or_equal},
    {"<", Operator::less},
    {">=", Operator::greater_or_equal},
    {">", Operator::greater},
}};

std::shared_ptr<const RE2> compile_pattern(const Syntax& syntax, const std::string& text, std::size_t offset,
                                           bool literal = false) {
  RE2::Options options;
  options.set_log_errors(false);
  options.set_literal(literal);
  options.set_case_sensitive(!syntax.options.ignore_case);
  auto pattern = std::make_shared<const RE2>(text, options);
  if (pattern->ok()) return pattern;
  const std::size_t fault = text.find(pattern->error_arg());
  std::string hint = "a backslash makes the next punctuation mark stand for itself";
  if (text.starts_with('*'))
    hint = fmt::format("the shell's {} is the regular expression {}", text, regular_expression_for(text));
  throw Error(syntax.diagnose(offset + (fault == std::string::npos ? 0 : fault),
                              "not a regular expression: " + pattern->error(), hint));
}

std::string as_enumeration_item(std::string_view text) {
  if (text.size() > 2 && text.front() == '.' && text.back() == '.')
    return to_upper(text.substr(1, text.size() - 2));
  return to_upper(text);
}

class SelectorParser {
 public:
  explicit SelectorParser(Syntax& syntax) : syntax_(syntax), text_(syntax.text) {}

  void parse() {
    do {
      syntax_.terms.push_back(term());
    } while (take(","));
    if (at_ == text_.size()) return;
    const bool lacks_brackets = text_.find_first_of("=~<>", at_) != std::string_view::npos;
    fail("expected '[', ',' or the end of the selector",
         lacks_brackets ? "a condition goes in brackets: PRODUCT[name=bolt]" : "");
  }

 private:
  [[noreturn]] void fail(std::string message, std::string hint = {}) const {
    if (hint.empty()) hint = hint_for_plain_text(text_);
    throw Error(syntax_.diagnose(at_, std::move(message), std::move(hint)));
  }
  [[nodiscard]] char next() const { return at_ < text_.size() ? text_[at_] : '\0'; }
  void skip_spaces() {
    while (is_space(next())) ++at_;
  }
  bool take(std::string_view token) {
    skip_spaces();
    if (!text_.substr(at_).starts_with(token)) return false;
    at_ += token.size();
    return true;
  }
  std::string_view take_while(bool (*belongs)(char)) {
    const std::size_t start = at_;
    while (belongs(next())) ++at_;
    return text_.substr(start, at_ - start);
  }

  Term term() {
    Term term;
    skip_spaces();
    if (next() == '#' || is_digit(next())) {
      number_range(term);
    } else if (next() != '[') {
      do {
        TypePattern type = type_pattern();
        if (type.name != "*") term.types.push_back(std::move(type));
      } while (take("+"));
    }
    while (take("[")) term.conditions.push_back(condition());
    return term;
  }

  TypePattern type_pattern() {
    skip_spaces();
    const std::size_t start = at_;
    if (next() == '!') ++at_;
    if (take_while([](char c) { return is_name_character(c) || c == '*' || c == '?'; }).empty())
      fail("expected a type, such as PRODUCT or *_UNIT, or a number, such as #12");
    return {to_upper(text_.substr(start, at_ - start)), start};
  }

  std::uint64_t whole_number(std::string_view what) {
    const std::size_t start = at_;
    const std::string_view digits = take_while(is_digit);
    if (digits.empty()) fail(fmt::format("expected {}", what));
    if (const std::optional<std::int64_t> number = parse_integer(digits)) return *number;
    at_ = start;
    fail("the number is too large");
  }

  void number_range(Term& term) {
    take("#");
    term.first = term.last = whole_number("an instance number");
    if (!take("-")) return;
    take("#");
    const std::size_t start = at_;
    term.last = whole_number("the last number of the range");
    if (term.last >= term.first) return;
    at_ = start;
    fail("the range ends before it starts");
  }

  Step step() {
    skip_spaces();
    Step step{.offset = at_, .number = syntax_.step_count++};
    if (is_letter(next()) || next() == '_') {
      step.name = take_while(is_name_character);
    } else if (!take("*")) {
      step.position = whole_number("an attribute's name, its position, or *");
      if (step.position == 0) throw Error(syntax_.diagnose(step.offset, "positions count from 1"));
    }
    return step;
  }

  AttributeTest condition() {
    AttributeTest condition;
    do {
      if (condition.path.size() == limits::nesting)
        fail(fmt::format("a path has at most {} steps", limits::nesting));
      condition.path.push_back(step());
    } while (take("."));
    if (take("]")) return condition;
    for (const OperatorSpelling& spelling : operator_spellings) {
      if (!take(spelling.text)) continue;
      condition.operator_offset = at_ - spelling.text.size();
      condition.comparison = spelling.comparison;
      condition.negated = spelling.negated;
      skip_spaces();
      condition.operand_offset = at_;
      condition.operand = operand(spelling.comparison);
      if (spelling.comparison == Operator::equal && !condition.operand.number &&
          !condition.operand.placeholder)
        condition.met = std::make_shared<ValuesMet>();
      if (!take("]")) fail("expected ']'");
      condition.end_offset = at_ - 1;
      return condition;
    }
    fail("expected ']' or one of = != ~ !~ < <= > >=");
  }

  Operand operand(Operator comparison) {
    skip_spaces();
    const std::size_t start = at_;
    const bool quoted = next() == '\'' || next() == '"';
    Operand operand{.text = quoted ? quoted_text() : bare_text(comparison == Operator::pattern)};
    if (comparison == Operator::pattern) {
      operand.pattern = compile_pattern(syntax_, operand.text, start + (quoted ? 1 : 0));
      return operand;
    }
    operand.item = as_enumeration_item(operand.text);
    if (!quoted) read_as_value(operand);
    if (comparison == Operator::equal && syntax_.options.ignore_case)
      operand.pattern = compile_pattern(syntax_, operand.text, start, true);
    if (comparison != Operator::equal && !quoted && !operand.number)
      throw Error(
          syntax_.diagnose(start, "expected a number", "to compare text by its order, put it in quotes"));
    return operand;
  }

  static void read_as_value(Operand& operand) {
    const std::string_view text = operand.text;
    operand.number = parse_real(text);
    operand.integer = parse_integer(text);
    if (operand.item == "TRUE" || operand.item == "FALSE") operand.logical = operand.item.substr(0, 1);
    if (text == "$") operand.placeholder = Kind::unset;
    if (text == "*") operand.placeholder = Kind::derived;
    if (text.size() > 1 && text[0] == '#' && is_digit(text[1]))
      operand.reference = parse_integer(text.substr(1));
  }

  std::string quoted_text() {
    const std::size_t start = at_;
    const char quote = text_[at_++];
    std::string text;
    while (at_ < text_.size()) {
      const char c = text_[at_++];
      if (c == quote && next() != quote) return text;
      if (c == quote) ++at_;
      text += c;
    }
    at_ = start;
    fail("the quote is not closed");
  }

  // Up to the bracket that closes the condition, so that [0-9] in a regular expression needs no quotes.
  std::string bare_text(bool has_escapes) {
    const std::size_t start = at_;
    for (std::size_t depth = 0; at_ < text_.size() && (next() != ']' || depth > 0); ++at_) {
      if (next() == '[') ++depth;
      if (next() == ']') --depth;
      if (has_escapes && next() == '\\' && at_ + 1 < text_.size()) ++at_;
    }
    return std::string(trim(text_.substr(start, at_ - start)));
  }

  Syntax& syntax_;
  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace
}  // namespace step::query

namespace step {

Selector::Selector(std::string_view text, const SelectorOptions& options) {
  auto syntax = std::make_shared<query::Syntax>(query::Syntax{.text = std::string(text), .options = options});
  query::SelectorParser(*syntax).parse();
  syntax_ = std::move(syntax);
}

Selector Selector::for_text(std::string_view pattern, const SelectorOptions& options) {
  query::Syntax syntax{.text = std::string(pattern), .options = options, .step_count = 1};
  query::AttributeTest condition{.path = {query::Step()}, .comparison = query::Operator::text_pattern};
  condition.operand.pattern = query::compile_pattern(syntax, syntax.text, 0);
  syntax.terms.push_back({.conditions = {condition}});
  return Selector(std::make_shared<const query::Syntax>(std::move(syntax)));
}

const std::string& Selector::text() const { return syntax_->text; }

bool Selector::follows_references() const {
  for (const query::Term& term : syntax_->terms) {
    for (const query::AttributeTest& condition : term.conditions) {
      if (condition.path.size() > 1) return true;
    }
  }
  return false;
}

bool Selector::uses_schema() const {
  for (const query::Term& term : syntax_->terms) {
    for (const query::TypePattern& type : term.types) {
      if (!type.has_wildcard()) return true;
    }
    for (const query::AttributeTest& condition : term.conditions) {
      for (const query::Step& step : condition.path) {
        if (!step.name.empty()) return true;
      }
    }
  }
  return false;
}

}  // namespace step
