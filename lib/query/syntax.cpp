#include "query/syntax.hpp"

#include <re2/re2.h>

#include <compare>

#include "base/number.hpp"

namespace step::query {
namespace {

std::partial_ordering compare_with_operand(Value value, const Operand& operand, std::string& scratch) {
  if (!operand.number) {
    if (!value.is(Kind::string)) return std::partial_ordering::unordered;
    return value.string(scratch) <=> operand.text;
  }
  // A double cannot tell large integers apart.
  if (const auto integer = operand.integer ? value.integer() : std::nullopt)
    return *integer <=> *operand.integer;
  const std::optional<double> number =
      value.is(Kind::string) ? parse_real(value.string(scratch)) : value.number();
  return number ? *number <=> *operand.number : std::partial_ordering::unordered;
}

bool equals_operand(Value value, const Operand& operand, std::string& scratch) {
  switch (value.kind()) {
    case Kind::string: {
      const std::string_view text = value.string(scratch);
      if (operand.placeholder) return false;
      return operand.pattern ? RE2::FullMatch({text.data(), text.size()}, *operand.pattern)
                             : text == operand.text;
    }
    case Kind::integer:
    case Kind::real:
      return compare_with_operand(value, operand, scratch) == std::partial_ordering::equivalent;
    case Kind::reference: return value.reference() == operand.reference;
    case Kind::unset:
    case Kind::derived: return value.kind() == operand.placeholder;
    default:
      return value.text() == operand.item || (!operand.logical.empty() && value.text() == operand.logical);
  }
}

bool holds_pattern(Value value, const RE2& pattern, std::string& scratch) {
  const std::optional<std::string_view> text = searched_text(value, scratch);
  return text && RE2::PartialMatch({text->data(), text->size()}, pattern);
}

}  // namespace

std::optional<std::string_view> searched_text(Value value, std::string& scratch) {
  if (value.is(Kind::unset) || value.is(Kind::derived)) return std::nullopt;
  if (const std::optional<Id> id = value.reference()) return scratch = '#' + std::to_string(*id);
  return value.is(Kind::string) ? value.string(scratch) : value.text();
}

bool TypePattern::fits(std::string_view upper_name) const {
  // Only the last star ever needs to take more.
  std::size_t star = std::string::npos;
  std::size_t taken = 0;
  std::size_t at = 0;
  for (std::size_t i = 0; i < upper_name.size();) {
    if (at < name.size() && name[at] == '*') {
      star = at++;
      taken = i;
    } else if (at < name.size() && (name[at] == '?' || name[at] == upper_name[i])) {
      ++at;
      ++i;
    } else if (star != std::string::npos) {
      at = star + 1;
      i = ++taken;
    } else {
      return false;
    }
  }
  return name.find_first_not_of('*', at) == std::string::npos;
}

bool AttributeTest::accepts(Value value, std::string& scratch) const {
  if (met && !value.is(Kind::unset) && !value.is(Kind::derived)) {
    std::atomic<bool>& kind = value.is_number() ? met->number : met->other;
    if (!kind.load(std::memory_order_relaxed)) kind = true;
  }
  switch (comparison) {
    case Operator::is_set: return !value.is(Kind::unset) && !value.is(Kind::derived);
    case Operator::equal: return equals_operand(value, operand, scratch);
    case Operator::less: return std::is_lt(compare_with_operand(value, operand, scratch));
    case Operator::less_or_equal: return std::is_lteq(compare_with_operand(value, operand, scratch));
    case Operator::greater: return std::is_gt(compare_with_operand(value, operand, scratch));
    case Operator::greater_or_equal: return std::is_gteq(compare_with_operand(value, operand, scratch));
    case Operator::pattern: return holds_pattern(value, *operand.pattern, scratch);
    case Operator::text_pattern:
      return value.is(Kind::string) && holds_pattern(value, *operand.pattern, scratch);
  }
  return false;
}

Diagnostic Syntax::diagnose(std::size_t offset, std::string message, std::string hint) const {
  if (options.file.empty())
    return step::diagnose("<selector>", text, offset, std::move(message), std::move(hint));
  return step::diagnose(options.file, text, offset, std::move(message), std::move(hint), options.position);
}

}  // namespace step::query
