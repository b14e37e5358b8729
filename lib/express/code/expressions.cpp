#include <fmt/format.h>

#include <algorithm>

#include "base/number.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/code/expression_compiler.hpp"

namespace step::express {
namespace {

struct BinaryOperator {
  Lexeme token;
  Op op;
  int level;  // higher binds tighter
};

constexpr int comparison_level = 0;
constexpr int sum_level = 1;
constexpr BinaryOperator binary_operators[] = {{Lexeme::equal, Op::equal, 0},
                                               {Lexeme::not_equal, Op::not_equal, 0},
                                               {Lexeme::less, Op::less, 0},
                                               {Lexeme::greater, Op::greater, 0},
                                               {Lexeme::less_equal, Op::less_equal, 0},
                                               {Lexeme::greater_equal, Op::greater_equal, 0},
                                               {Lexeme::same, Op::same, 0},
                                               {Lexeme::not_same, Op::not_same, 0},
                                               {Lexeme::IN, Op::in, 0},
                                               {Lexeme::LIKE, Op::like, 0},
                                               {Lexeme::plus, Op::add, 1},
                                               {Lexeme::minus, Op::subtract, 1},
                                               {Lexeme::OR, Op::logical_or, 1},
                                               {Lexeme::XOR, Op::logical_xor, 1},
                                               {Lexeme::times, Op::multiply, 2},
                                               {Lexeme::slash, Op::divide, 2},
                                               {Lexeme::DIV, Op::integer_divide, 2},
                                               {Lexeme::MOD, Op::modulo, 2},
                                               {Lexeme::AND, Op::logical_and, 2},
                                               {Lexeme::double_bar, Op::combine, 2},
                                               {Lexeme::power, Op::power, 3}};

const BinaryOperator* find_operator(Lexeme token) {
  for (const BinaryOperator& candidate : binary_operators)
    if (candidate.token == token) return &candidate;
  return nullptr;
}

bool is_string_literal(const Expression* expression) {
  return expression->op == Op::literal && expression->constant.is(Datum::Sort::string);
}
bool is_type_of(const Expression* expression) {
  return expression->op == Op::built_in && expression->built_in == BuiltIn::type_of;
}

// Whether the expression may read a variable from `first` up to, but not including, `end`.
bool reads_slots(const Expression& expression, std::size_t first, std::size_t end) {
  if (expression.op == Op::variable) return expression.slot >= first && expression.slot < end;
  if (expression.op == Op::call && expression.routine->parent) return true;
  return std::any_of(expression.operands.begin(), expression.operands.end(),
                     [&](const Expression* operand) { return reads_slots(*operand, first, end); });
}

std::string unquoted(std::string_view spelled) {
  std::string text;
  for (std::size_t i = 1; i + 1 < spelled.size(); i += spelled[i] == '\'' ? 2 : 1) text += spelled[i];
  return text;
}

std::optional<std::string> decoded(std::string_view spelled) {
  constexpr std::size_t digits = 8;
  std::string text;
  for (spelled = spelled.substr(1, spelled.size() - 2); !spelled.empty(); spelled.remove_prefix(digits)) {
    char32_t character = 0;
    for (std::size_t i = 0; i < digits; ++i) {
      if (i >= spelled.size() || hex_value(spelled[i]) < 0) return std::nullopt;
      character = character << 4 | hex_value(spelled[i]);
    }
    if (character > 0x10FFFF) return std::nullopt;
    append_utf8(text, character);
  }
  return text;
}

}  // namespace

Expression& ExpressionCompiler::make(Op op, std::string_view first, std::vector<const Expression*> operands) {
  // A chain such as a + b + c nests without brackets, and evaluating it recurses.
  constexpr int tallest = 2000;
  // An ALIAS or an interval uses an operand twice, so a short text can stand for very many operations.
  constexpr std::uint32_t heaviest = 1'000'000;
  bool calls = op == Op::call || op == Op::query;
  int height = 1;
  std::uint32_t weight = 1;
  for (const Expression* operand : operands) {
    calls = calls || operand->calls;
    height = std::max(height, operand->height + 1);
    weight = std::min(weight + operand->weight, heaviest);
  }
  if (height > tallest)
    lexer_.fail(first, fmt::format("an expression chains more than {} operations", tallest));
  if (weight == heaviest)
    lexer_.fail(first, fmt::format("an expression has more than {} operations", heaviest));
  return program_.expressions_.emplace_back(Expression{.op = op,
                                                       .calls = calls,
                                                       .height = static_cast<std::uint16_t>(height),
                                                       .weight = weight,
                                                       .operands = std::move(operands),
                                                       .text = lexer_.since(first)});
}

const Expression* ExpressionCompiler::expression() { return binary(comparison_level); }

const Expression* ExpressionCompiler::binary(int level) {
  const std::string_view first = lexer_.text();
  const Expression* left = simple_factor();
  for (const BinaryOperator* found = nullptr;
       (found = find_operator(lexer_.token())) && found->level >= level;) {
    lexer_.take();
    left = operation(found->op, first, left, binary(found->level + 1));
    if (found->level == comparison_level) break;
  }
  return left;
}

const Expression* ExpressionCompiler::operation(Op op, std::string_view first, const Expression* left,
                                                const Expression* right) {
  constexpr std::size_t longest_folded = 1024;
  if (op == Op::add && is_string_literal(left) && is_string_literal(right) &&
      left->constant.text().size() < longest_folded)
    return literal(first, string_value(left->constant.text() + right->constant.text(), false));
  if (is_type_of(left) && is_type_of(right)) {
    // Comparing with TYPEOF(x\e) is how schemas ask whether x is of a proper subtype of e.
    for (const Expression* side : {left, right})
      const_cast<Expression*>(side)->partial = (*side)[0].op == Op::group;
  }
  if (is_type_of(right)) left = as_type_names(left);
  if (is_type_of(left)) right = as_type_names(right);
  return &make(op, first, {left, right});
}

// Rewrites 'ANY_SCHEMA.NAME' to the form that TYPEOF gives. Only text in capitals is taken for a type's name
// unless it meets TYPEOF directly.
Datum ExpressionCompiler::string_value(std::string text, bool is_type_name) const {
  const std::size_t dot = text.find('.');
  if (dot == std::string::npos || (!is_type_name && std::any_of(text.begin(), text.end(), is_lower)))
    return Datum::of_text(std::move(text));
  const std::string_view prefix = std::string_view(text).substr(0, dot);
  if (program_.dictionary().is_unit_name(prefix)) {
    const std::string name = to_upper(text.substr(dot + 1));
    const Declaration* renamed = program_.dictionary().find(unit_, name);
    text = program_.qualified_name(renamed ? renamed->upper_name : name);
  }
  return Datum::of_text(std::move(text));
}

const Expression* ExpressionCompiler::as_type_names(const Expression* operand) {
  if (operand->op != Op::literal) return operand;
  const auto convert = [&](const Datum& name) {
    return name.is(Datum::Sort::string) ? string_value(name.text(), true) : name;
  };
  Expression& result = program_.expressions_.emplace_back(*operand);
  result.constant = convert(operand->constant);
  if (result.constant.is_aggregate())
    for (Datum& name : result.constant.edit_aggregate().edit()) name = convert(name);
  return &result;
}

const Expression* ExpressionCompiler::simple_factor() {
  const SchemaLexer::Nesting nesting(lexer_);
  const std::string_view first = lexer_.text();
  switch (lexer_.token()) {
    case Lexeme::open_bracket: return qualified(first, initializer());
    case Lexeme::open_brace: return interval();
    case Lexeme::QUERY: return qualified(first, query());
    case Lexeme::plus: lexer_.take(); return simple_factor();
    case Lexeme::minus:
    case Lexeme::NOT: {
      const Op op = lexer_.at(Lexeme::NOT) ? Op::logical_not : Op::negate;
      lexer_.take();
      return &make(op, first, {simple_factor()});
    }
    case Lexeme::open: {
      lexer_.take();
      const Expression* inner = expression();
      lexer_.expect(Lexeme::close);
      return qualified(first, inner);
    }
    default: return lexer_.at_name() || lexer_.at(Lexeme::SELF) ? primary() : literal();
  }
}

const Expression* ExpressionCompiler::initializer() {
  const std::string_view first = lexer_.take();
  std::vector<const Expression*> elements;
  while (!lexer_.accept(Lexeme::close_bracket)) {
    if (!elements.empty() && !lexer_.accept(Lexeme::comma)) lexer_.fail_expecting("',' or ']'");
    const std::string_view start = lexer_.text();
    const Expression* element = expression();
    elements.push_back(lexer_.accept(Lexeme::colon) ? &make(Op::repetition, start, {element, expression()})
                                                    : element);
  }
  std::vector<Datum> values;
  for (const Expression* element : elements) {
    if (element->op != Op::literal) return &make(Op::initializer, first, std::move(elements));
    values.push_back(element->constant);
  }
  return literal(first, Datum::of_aggregate(TypeKind::aggregate, std::move(values)));
}

const Expression* ExpressionCompiler::interval() {
  const std::string_view first = lexer_.take();
  const auto compare_to_next = [&](const Expression* left) {
    const Op op = lexer_.at(Lexeme::less) ? Op::less : Op::less_equal;
    if (!lexer_.accept(Lexeme::less) && !lexer_.accept(Lexeme::less_equal))
      lexer_.fail_expecting("'<' or '<='");
    return &make(op, left->text, {left, binary(sum_level)});
  };
  const Expression* low = compare_to_next(binary(sum_level));
  const Expression* high = compare_to_next(low->operands[1]);
  lexer_.expect(Lexeme::close_brace);
  return &make(Op::interval, first, {low, high});
}

const Expression* ExpressionCompiler::query() {
  const std::string_view first = lexer_.take();
  lexer_.expect(Lexeme::open);
  const std::uint32_t first_inner_slot = scope_.routine.frame_size;
  const std::string_view name = lexer_.expect_name("a variable's name");
  lexer_.expect(Lexeme::drawn_from);
  const Expression* source = binary(sum_level);
  lexer_.expect(Lexeme::bar);
  const std::uint32_t slot =
      scope_.add_variable(name, {source->type ? source->type->base().element : nullptr});
  const Expression* condition = expression();
  scope_.names.pop_back();
  lexer_.expect(Lexeme::close);
  Expression& result = make(Op::query, first, {source, condition});
  result.slot = slot;
  const Declaration* host = scope_.routine.declaration;
  result.invariant =
      host && host->kind == DeclarationKind::rule &&
      !reads_slots(result, static_cast<const Algorithm*>(host)->entities.size(), first_inner_slot);
  result.type = source->type;
  return &result;
}

const Expression* ExpressionCompiler::literal(std::string_view first, Datum value) {
  Expression& result = make(Op::literal, first);
  result.constant = std::move(value);
  return &result;
}

const Expression* ExpressionCompiler::literal() {
  const std::string_view text = lexer_.text();
  const auto taken = [&](Datum value) { return literal(lexer_.take(), std::move(value)); };
  switch (lexer_.token()) {
    case Lexeme::question_mark: return taken({});
    case Lexeme::TRUE: return taken(Logical::yes);
    case Lexeme::FALSE: return taken(Logical::no);
    case Lexeme::UNKNOWN: return taken(Logical::unknown);
    case Lexeme::string: return taken(string_value(unquoted(text), false));
    case Lexeme::binary: return taken(Datum::of_text(std::string(text.substr(1)), Datum::Sort::binary));
    case Lexeme::integer:
      if (const auto value = parse_integer(text)) return taken(Datum::of_integer(*value));
      [[fallthrough]];
    case Lexeme::real: return taken(Datum::of_real(parse_real(text).value_or(0)));
    case Lexeme::encoded_string:
      if (auto value = decoded(text)) return taken(Datum::of_text(std::move(*value)));
      lexer_.fail(text, "a string in double quotes holds eight hexadecimal digits for each character",
                  "ordinary strings go in apostrophes");
    default: lexer_.fail_expecting("an expression");
  }
}

}  // namespace step::express
