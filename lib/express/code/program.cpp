#include "express/code/program.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "express/code/routine_compiler.hpp"

namespace step::express {
namespace {

class CombinationParser {
 public:
  CombinationParser(const Dictionary& dictionary, const SchemaUnit& unit, std::string_view text)
      : dictionary_(dictionary), unit_(unit), lexer_(unit, text) {}

  Combination parse() {
    Combination result = parse_any_of();
    if (!lexer_.at(Lexeme::end_of_text)) lexer_.fail_expecting("AND or ANDOR");
    return result;
  }

 private:
  Combination parse_series(Combination::Kind kind, Lexeme separator,
                           Combination (CombinationParser::*operand)()) {
    Combination series{.kind = kind};
    do {
      series.operands.push_back((this->*operand)());
    } while (lexer_.accept(separator));
    if (series.operands.size() == 1) return std::move(series.operands.front());
    return series;
  }

  Combination parse_any_of() {
    return parse_series(Combination::Kind::any_of, Lexeme::ANDOR, &CombinationParser::parse_all_of);
  }
  Combination parse_all_of() {
    return parse_series(Combination::Kind::all_of, Lexeme::AND, &CombinationParser::parse_term);
  }

  Combination parse_term() {
    const SchemaLexer::Nesting nesting(lexer_);
    if (lexer_.at(Lexeme::ONEOF) || lexer_.at(Lexeme::open)) {
      const bool one_of = lexer_.accept(Lexeme::ONEOF);
      lexer_.expect(Lexeme::open);
      Combination inner =
          one_of ? parse_series(Combination::Kind::one_of, Lexeme::comma, &CombinationParser::parse_any_of)
                 : parse_any_of();
      lexer_.expect(Lexeme::close);
      return inner;
    }
    const std::string_view name = lexer_.expect_name("a subtype's name");
    const Entity* entity = as_entity(dictionary_.find_anywhere(unit_, name));
    if (!entity)
      lexer_.fail(name, fmt::format("unknown entity '{}'", name), dictionary_.suggest(unit_, name));
    return {.kind = Combination::Kind::entity, .entity = entity};
  }

  const Dictionary& dictionary_;
  const SchemaUnit& unit_;
  SchemaLexer lexer_;
};

}  // namespace

std::string describe_fault(const Diagnostic& fault) {
  return fmt::format("the schema has a fault at {}:{}: {}", fault.file, fault.position.line, fault.message);
}

const Routine& Program::expression(const Declaration& owner, std::string_view text) {
  return compile_expressions(owner, text, false);
}
const Routine& Program::expression_list(const Entity& owner, std::string_view text) {
  return compile_expressions(owner, text, true);
}

const Routine& Program::compile_expressions(const Declaration& owner, std::string_view text, bool is_list) {
  Routine*& known = known_routines_[text.data()];
  if (known) return *known;
  Routine& routine = *(known = &routines_.emplace_back());
  RoutineCompiler::compile_expressions(*this, routine, owner, text, is_list);
  return routine;
}

Routine& Program::routine(const Declaration& declaration) {
  Routine*& known = known_routines_[&declaration];
  if (!known) known = &routines_.emplace_back(Routine{.declaration = &declaration, .name = declaration.name});
  return *known;
}

void Program::compile(Routine& routine) {
  const Declaration& declaration = *routine.declaration;
  if (declaration.kind != DeclarationKind::constant)
    return RoutineCompiler::compile_algorithm(*this, routine);
  const auto& constant = static_cast<const Constant&>(declaration);
  routine.result.type = constant.type;
  RoutineCompiler::compile_expressions(*this, routine, constant, constant.expression, false);
}

Combination Program::combination(const Declaration& owner, std::string_view text) {
  return text.empty() ? Combination() : CombinationParser(dictionary_, *owner.unit, text).parse();
}

std::uint32_t Program::key_of(const Attribute* attribute, std::string_view name) {
  const auto [entry, is_new] = known_keys_.try_emplace({attribute, to_lower(name)}, keys_.size());
  if (is_new) keys_.push_back({attribute, entry->first.second});
  return entry->second;
}

std::string Program::qualified_name(std::string_view upper_name) const {
  return to_upper(dictionary_.units.front()->name).append(".").append(upper_name);
}

void Program::add_fault(const SchemaUnit& unit, std::string_view where, std::string message, std::string hint,
                        Severity severity) {
  if (!checking_ || faults_.size() >= Dictionary::most_faults) return;
  faults_.push_back(diagnose(unit, where, std::move(message), std::move(hint)));
  faults_.back().severity = severity;
}

void Program::index_names() {
  if (std::exchange(names_indexed_, true)) return;
  for (const TypeNode* type : dictionary_.all_types) {
    if (type->underlying->kind != TypeKind::enumeration) continue;
    for (const std::string_view item : type->choices->own) enumeration_items_[item] = type;
  }
  for (const Entity* entity : dictionary_.all_entities)
    for (const Attribute& attribute : entity->attributes) attribute_names_[attribute.name] = true;
}

const DefinedType* Program::enumeration_with(std::string_view item) {
  index_names();
  return enumeration_items_.get(item);
}

bool Program::is_attribute_name(std::string_view name) {
  index_names();
  return attribute_names_.get(name);
}

}  // namespace step::express
