#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "base/text.hpp"
#include "express/code/expression_compiler.hpp"
#include "express/resolve/resolve.hpp"

namespace step::express {
namespace {

struct Signature {
  std::string_view name;
  std::size_t arguments;
};

// In the order of BuiltIn.
constexpr Signature signatures[] = {
    {"ABS", 1},     {"ACOS", 1},    {"ASIN", 1},   {"ATAN", 2},     {"BLENGTH", 1},      {"COS", 1},
    {"EXISTS", 1},  {"EXP", 1},     {"FORMAT", 2}, {"HIBOUND", 1},  {"HIINDEX", 1},      {"LENGTH", 1},
    {"LOBOUND", 1}, {"LOG", 1},     {"LOG2", 1},   {"LOG10", 1},    {"LOINDEX", 1},      {"NVL", 2},
    {"ODD", 1},     {"ROLESOF", 1}, {"SIN", 1},    {"SIZEOF", 1},   {"SQRT", 1},         {"TAN", 1},
    {"TYPEOF", 1},  {"USEDIN", 2},  {"VALUE", 1},  {"VALUE_IN", 2}, {"VALUE_UNIQUE", 1}, {"INSERT", 3},
    {"REMOVE", 2}};
static_assert(std::size(signatures) == static_cast<std::size_t>(BuiltIn::remove) + 1);

bool has_attribute_below(const Entity& entity, std::string_view name, const Dictionary& dictionary) {
  return std::any_of(dictionary.all_entities.begin(), dictionary.all_entities.end(),
                     [&](const Entity* other) { return other->is_a(entity) && other->find_attribute(name); });
}

}  // namespace

std::pair<const Scope::Name*, std::uint32_t> ExpressionCompiler::find_local(std::string_view name) const {
  std::uint32_t up = 0;
  for (const Scope* scope = &scope_; scope; scope = scope->outer, ++up)
    for (auto entry = scope->names.rbegin(); entry != scope->names.rend(); ++entry)
      if (same_name(entry->name, name)) return {&*entry, up};
  return {nullptr, 0};
}

const Expression* ExpressionCompiler::primary() {
  const std::string_view first = lexer_.text();
  return qualified(first, lexer_.at(Lexeme::SELF) ? self(lexer_.take()) : named());
}

const Expression* ExpressionCompiler::procedure_call() {
  const std::string_view name = lexer_.expect_name();
  if (const Expression* result = built_in(name, true)) return result;
  if (const Expression* result = local(name, true)) return result;
  const Declaration* declaration = program_.dictionary().find(unit_, name);
  if (declaration &&
      (declaration->kind == DeclarationKind::procedure || declaration->kind == DeclarationKind::function))
    return call(name, program_.routine(*declaration), true);
  arguments();
  return unknown("procedure", name);
}

const Expression* ExpressionCompiler::qualified(std::string_view first, const Expression* base) {
  for (;;) {
    if (lexer_.accept(Lexeme::dot)) {
      base = attribute(first, base, lexer_.expect_name("an attribute's name"));
    } else if (lexer_.accept(Lexeme::backslash)) {
      const std::string_view name = lexer_.expect_name("an entity's name");
      const Entity* entity = as_entity(program_.dictionary().find_anywhere(unit_, name));
      Expression& group = make(Op::group, first, {base});
      group.entity = entity;
      group.type = type_named_by(entity, program_.arena_);
      base = entity ? &group : unknown("entity", name);
    } else if (lexer_.accept(Lexeme::open_bracket)) {
      std::vector<const Expression*> operands{base, expression()};
      if (lexer_.accept(Lexeme::colon)) operands.push_back(expression());
      lexer_.expect(Lexeme::close_bracket);
      Expression& element = make(Op::index, first, std::move(operands));
      element.type = base->type ? base->type->base().element : nullptr;
      base = &element;
    } else {
      return base;
    }
  }
}

const Expression* ExpressionCompiler::attribute(std::string_view first, const Expression* base,
                                                std::string_view name) {
  if (base->op == Op::fault) return base;
  const Entity* entity = base->type ? base->type->base().entity : nullptr;
  const Slot* slot = entity ? entity->find_attribute(name) : nullptr;
  if (!slot && program_.checking_) {
    if (!program_.is_attribute_name(name)) {
      program_.add_fault(unit_, name, fmt::format("no entity has an attribute '{}'", name));
    } else if (entity && !has_attribute_below(*entity, name, program_.dictionary())) {
      program_.add_fault(unit_, name, fmt::format("entity '{}' has no attribute '{}'", entity->name, name),
                         {}, Severity::warning);
    }
  }
  Expression& result = make(Op::attribute, first, {base});
  result.slot = program_.key_of(slot ? slot->attribute : nullptr, name);
  result.type = slot ? slot->type : nullptr;
  return &result;
}

const Expression* ExpressionCompiler::self(std::string_view where) {
  const Type* type = type_named_by(scope_.owner, program_.arena_);
  if (!type) return fault(where, "SELF has a meaning only in an entity or a type");
  Expression& result = make(Op::variable, where);
  result.type = type;
  return &result;
}

const Expression* ExpressionCompiler::named() {
  const std::string_view name = lexer_.expect_name();
  const bool is_call = lexer_.at(Lexeme::open);
  if (const Expression* result = is_call ? built_in(name, false) : nullptr) return result;
  if (const Expression* result = local(name, false)) return result;
  const Entity* owner = as_entity(scope_.owner);
  if (!is_call && owner && owner->find_attribute(name)) return attribute(name, self(name), name);
  if (const Declaration* declaration = program_.dictionary().find(unit_, name))
    if (const Expression* result = declared(name, *declaration)) return result;
  if (is_call) {
    arguments();
    return unknown("function", name);
  }
  if (same_name(name, "PI")) return literal(name, Datum::of_real(std::numbers::pi));
  if (same_name(name, "CONST_E")) return literal(name, Datum::of_real(std::numbers::e));
  if (const DefinedType* type = program_.enumeration_with(name)) return enumeration_item(name, *type, name);
  if (program_.dictionary().find(unit_, name))
    return fault(name, fmt::format("'{}' is not a value here", name));
  return unknown("name", name);
}

const Expression* ExpressionCompiler::local(std::string_view name, bool is_statement) {
  const auto [entry, up] = find_local(name);
  if (!entry) return nullptr;
  if (entry->routine) return call(name, *entry->routine, is_statement);
  if (is_statement || lexer_.at(Lexeme::open)) return nullptr;
  if (entry->alias) return entry->alias;
  Expression& result = make(Op::variable, name);
  result.slot = entry->slot;
  result.up = up;
  result.type = entry->target.type;
  return &result;
}

const Expression* ExpressionCompiler::declared(std::string_view name, const Declaration& declaration) {
  if (declaration.kind == DeclarationKind::function || declaration.kind == DeclarationKind::procedure)
    return call(name, program_.routine(declaration), false);
  if (declaration.kind == DeclarationKind::constant) {
    Expression& result = make(Op::constant, name);
    result.routine = &program_.routine(declaration);
    result.type = static_cast<const Constant&>(declaration).type;
    return &result;
  }
  if (const Entity* entity = as_entity(&declaration); entity && lexer_.at(Lexeme::open)) {
    Expression& result = make(Op::construct, name, arguments());
    result.entity = entity;
    // Giving the inherited attributes as well is not standard, but it has only one meaning.
    const std::size_t given = result.operands.size();
    if (given == entity->own_slot_count || given == entity->slots.size()) return &result;
    return fault(name, fmt::format("the constructor of '{}' takes {}, not {}", entity->name,
                                   counted(entity->own_slot_count, "argument"), given));
  }
  const DefinedType* type = as_defined_type(&declaration);
  if (!type || type->base().kind != TypeKind::enumeration || !lexer_.accept(Lexeme::dot)) return nullptr;
  return enumeration_item(name, *type, lexer_.expect_name("an enumeration item"));
}

const Expression* ExpressionCompiler::enumeration_item(std::string_view first, const DefinedType& type,
                                                       std::string_view item) {
  const auto items = type.base().choices->items;
  if (std::none_of(items.begin(), items.end(),
                   [&](std::string_view other) { return same_name(other, item); }))
    return fault(item, fmt::format("enumeration '{}' has no item '{}'", type.name, item),
                 did_you_mean(item, items));
  Datum value = Datum::of_text(to_upper(item), Datum::Sort::enumeration);
  value.set_type(type);
  return literal(first, std::move(value));
}

const Expression* ExpressionCompiler::built_in(std::string_view name, bool is_statement) {
  const auto* found = std::find_if(std::begin(signatures), std::end(signatures),
                                   [&](const Signature& s) { return same_name(s.name, name); });
  const auto which = static_cast<BuiltIn>(found - signatures);
  if (found == std::end(signatures) || is_statement != (which >= BuiltIn::insert)) return nullptr;
  Expression& result = make(Op::built_in, name, arguments());
  result.built_in = which;
  if (result.operands.size() == found->arguments) return &result;
  return fault(name, fmt::format("{} takes {}, not {}", found->name, counted(found->arguments, "argument"),
                                 result.operands.size()));
}

const Expression* ExpressionCompiler::call(std::string_view name, Routine& routine, bool is_statement) {
  Expression& result = make(Op::call, name, arguments());
  result.routine = &routine;
  if (program_.checking_) program_.calls_.push_back({&unit_, &result, is_statement});
  return &result;
}

std::vector<const Expression*> ExpressionCompiler::arguments() {
  std::vector<const Expression*> result;
  if (!lexer_.accept(Lexeme::open)) return result;
  while (!lexer_.accept(Lexeme::close)) {
    if (!result.empty() && !lexer_.accept(Lexeme::comma)) lexer_.fail_expecting("',' or ')'");
    result.push_back(expression());
  }
  return result;
}

const Expression* ExpressionCompiler::unknown(std::string_view what, std::string_view name) {
  constexpr std::size_t most_hints = 100;
  std::string hint;
  if (program_.checking_ && program_.faults_.size() < most_hints) {
    std::vector<std::string_view> nearby;
    for (const Scope::Name& entry : scope_.names) nearby.push_back(entry.name);
    for (const Signature& signature : signatures) nearby.push_back(signature.name);
    if (const Entity* owner = as_entity(scope_.owner))
      for (const auto slots : {owner->slots, owner->computed})
        for (const Slot& slot : slots) nearby.push_back(slot.name);
    hint = did_you_mean(name, nearby);
    if (hint.empty()) hint = program_.dictionary().suggest(unit_, name);
  }
  return fault(name, fmt::format("unknown {} '{}'", what, name), std::move(hint));
}

const Expression* ExpressionCompiler::fault(std::string_view where, std::string message, std::string hint) {
  Expression& result = make(Op::fault, where);
  if (!program_.checking_) result.constant = Datum::of_text(describe_fault(diagnose(unit_, where, message)));
  program_.add_fault(unit_, where, std::move(message), std::move(hint));
  return &result;
}

}  // namespace step::express
