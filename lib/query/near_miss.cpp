#include "query/near_miss.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/paths.hpp"
#include "base/text.hpp"
#include "query/name_check.hpp"

namespace step::query {
namespace {

constexpr std::string_view any_case = "(?i)";

bool has_any_of(std::string_view text, std::string_view characters) {
  return text.find_first_of(characters) != std::string_view::npos;
}

std::string with_quotes(std::string_view text, char quote, std::string_view inner_quote) {
  std::string result(1, quote);
  for (const char c : text) result += c == quote ? inner_quote : std::string_view(&c, 1);
  return result + quote;
}

std::string for_the_shell(std::string_view selector) { return with_quotes(selector, '\'', "'\\''"); }

std::string as_operand(std::string_view text) {
  const bool needs_quotes =
      text.empty() || text != trim(text) || has_any_of(text, "[]") || has_any_of(text.substr(0, 1), "'\"");
  return needs_quotes ? with_quotes(text, '"', "\"\"") : std::string(text);
}

std::string as_literal_pattern(std::string_view text) {
  std::string pattern;
  for (const char c : text) {
    if (has_any_of({&c, 1}, "\\.+*?()|[]{}^$")) pattern += '\\';
    pattern += c;
  }
  return pattern;
}

// An operator with its operand, and the slip that it would mend.
using Rewording = std::pair<std::string, std::string_view>;

std::vector<Rewording> rewordings_of(const std::string& text) {
  std::vector<Rewording> found;
  const auto add = [&](const std::string& pattern, std::string_view slip) {
    found.emplace_back('~' + as_operand(pattern), slip);
    found.emplace_back('~' + as_operand(std::string(any_case) + pattern), slip);
  };
  const std::string literal = as_literal_pattern(text);
  found.emplace_back('~' + as_operand(fmt::format("{}^{}$", any_case, literal)), "= heeds letter case");
  constexpr std::string_view takes_no_pattern = "= compares plain text, and ~ takes a regular expression";
  if (has_any_of(text, "*?")) add(regular_expression_for(text), takes_no_pattern);
  add(literal, "= compares the whole text, and ~ finds a part of it");
  if (has_any_of(text, "^$|*+[\\")) add(text, takes_no_pattern);
  return found;
}

class NearMissFinder {
 public:
  NearMissFinder(const Syntax& syntax, const express::Schema* schema, Suggest scope)
      : syntax_(syntax), schema_(schema), scope_(scope) {}

  std::vector<NearMiss> find() {
    const std::string word(trim(syntax_.text));
    if (syntax_.terms.size() == 1 && syntax_.terms[0].conditions.empty() && !has_any_of(word, "#+!"))
      add_for_word(word);
    constexpr std::size_t enough = 32;
    for (const Term& term : syntax_.terms) {
      for (const AttributeTest& condition : term.conditions)
        if (found_.size() < enough && !condition.negated && condition.end_offset != 0)
          add_for_condition(term, condition);
    }
    return std::move(found_);
  }

 private:
  void add(const std::string& text, std::size_t offset, std::string_view slip) {
    try {
      found_.push_back(
          {Selector(text, {.ignore_case = syntax_.options.ignore_case}), offset, std::string(slip)});
    } catch (const Error&) {
      return;  // the text was no regular expression after all
    }
  }

  void add_for_word(const std::string& word) {
    // Such a word is meant as a type, and looking for it in all text would only slow the search.
    const bool is_like_a_type = word == to_upper(word) && (word.starts_with("IFC") || has_any_of(word, "_*"));
    const bool is_known_type = schema_ && schema_->find_entity(word);
    const bool is_number = is_digit(word[0]);
    const std::string_view slip =
        is_number ? "a number alone is that of an instance" : "a word alone is a type";
    if (schema_ && schema_->find_entity("product")) {
      add(fmt::format("PRODUCT[name={}]", word), 0, slip);
      add(fmt::format("PRODUCT[id={}]", word), 0, slip);
      add(fmt::format("NEXT_ASSEMBLY_USAGE_OCCURRENCE[reference_designator={}]", word), 0, slip);
      add(fmt::format("NEXT_ASSEMBLY_USAGE_OCCURRENCE[name={}]", word), 0, slip);
      if (is_known_type || is_number) return;
      for (const std::string_view attribute : {"name", "id"})
        for (const Rewording& rewording : rewordings_of(word))
          add(fmt::format("PRODUCT[{}{}]", attribute, rewording.first), 0, slip);
    } else if (is_number) {
      add(fmt::format("PRODUCT[*={}]", word), 0, slip);
    } else if (!schema_ && has_any_of(word, "*?")) {
      for (const Rewording& rewording : rewordings_of(word))
        add(fmt::format("PRODUCT[*{}]", rewording.first), 0, slip);
    }
    if (is_like_a_type || is_known_type || is_number || has_any_of(word, "*?")) return;
    if (is_slip_for_a_type(word)) return;
    add(fmt::format("PRODUCT[*~{}{}]", any_case, word), 0, slip);
    if (scope_ == Suggest::any_text) add(fmt::format("[*~{}{}]", any_case, word), 0, slip);
  }

  [[nodiscard]] bool is_slip_for_a_type(std::string_view word) const {
    std::vector<std::string_view> names;
    if (schema_)
      for (const express::Entity* entity : schema_->entities()) names.push_back(entity->upper_name);
    constexpr std::size_t too_short_to_tell = 5;
    return word.size() > too_short_to_tell && !near_names(word, names).empty();
  }

  void add_for_condition(const Term& term, const AttributeTest& condition) {
    const auto add_with = [&](std::size_t from, const std::string& replacement, std::string_view slip) {
      add(syntax_.text.substr(0, from) + replacement + syntax_.text.substr(condition.end_offset),
          condition.operand_offset, slip);
    };
    const Operand& operand = condition.operand;
    if (condition.comparison == Operator::pattern && !operand.text.starts_with(any_case) &&
        !syntax_.options.ignore_case)
      add_with(condition.operator_offset, '~' + as_operand(std::string(any_case) + operand.text),
               "~ heeds letter case");
    if (condition.comparison != Operator::equal || operand.text.empty() || operand.reference ||
        operand.placeholder)
      return;
    const Step& last = condition.path.back();
    const bool is_label = last.name == "name" || last.name == "id";
    if (operand.number && !is_label) return;
    if (is_label && !term.types.empty()) {
      add_with(last.offset, (last.name == "id" ? "name=" : "id=") + as_operand(operand.text),
               last.name == "id" ? "that is a name, not an id" : "that is an id, not a name");
    }
    for (const auto& [text, slip] : rewordings_of(operand.text))
      add_with(condition.operator_offset, text, slip);
  }

  const Syntax& syntax_;
  const express::Schema* schema_;
  Suggest scope_;
  std::vector<NearMiss> found_;
};

}  // namespace

std::string regular_expression_for(std::string_view shell_pattern) {
  std::string pattern = "^";
  for (const char c : shell_pattern)
    pattern += c == '*' ? ".*" : c == '?' ? "." : as_literal_pattern({&c, 1});
  if (shell_pattern.starts_with('*')) pattern.erase(0, 3);
  if (!shell_pattern.ends_with('*')) return pattern + '$';
  return pattern.size() > 2 ? pattern.substr(0, pattern.size() - 2) : ".*";
}

std::string hint_for_plain_text(std::string_view text) {
  text = trim(text);
  if (text.empty() || has_any_of(text, "[]#") || has_any_of(text.substr(text.size() - 1), ",+")) return {};
  if (is_step_name(text)) return "the selector comes before the file, as in 'PRODUCT[name=bolt]' FILE";
  const std::string condition =
      has_any_of(text, "*?") ? '~' + as_operand(regular_expression_for(text)) : '=' + as_operand(text);
  return "for the product of that name or number, write " +
         for_the_shell(fmt::format("PRODUCT[*{}]", condition));
}

std::vector<NearMiss> near_misses(const Selector& selector, const express::Schema* schema, Suggest scope) {
  if (scope == Suggest::nothing) return {};
  return NearMissFinder(selector.syntax(), schema, scope).find();
}

void check_after_search(const Selector& selector, const NearMiss& near_miss, const Header& header,
                        const express::TypeTable& types, Diagnostics& diagnostics) {
  const std::string hint = near_miss.selector ? "try " + for_the_shell(near_miss.selector->text()) : "";
  const bool is_told = check_names(selector, header, types.schema(), types.types(), diagnostics, hint);
  check_operands(selector, diagnostics);
  if (!hint.empty() && !is_told)
    diagnostics.note(selector.syntax().diagnose(near_miss.offset, near_miss.slip, hint));
}

}  // namespace step::query
