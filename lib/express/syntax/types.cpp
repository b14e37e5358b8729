#include "express/syntax/types.hpp"

#include <charconv>

namespace step::express {
namespace {

template <TypeKind Kind>
constexpr Type plain_type{.kind = Kind};

Bound parse_bound(SchemaLexer& lexer, Lexeme stop) {
  Bound bound{.text = lexer.skip_to(stop)};
  const char* end = bound.text.data() + bound.text.size();
  std::int64_t value = 0;
  const auto result = std::from_chars(bound.text.data(), end, value);
  if (result.ptr == end && result.ec == std::errc()) bound.value = value;
  lexer.expect(stop);
  return bound;
}

const Type* parse_sized_type(SchemaLexer& lexer, Arena& arena, const Type& plain) {
  const std::string_view first = lexer.take();
  if (!lexer.accept(Lexeme::open)) return &plain;
  Type& type = arena.make(plain);
  type.upper = parse_bound(lexer, Lexeme::close);
  type.fixed = plain.kind != TypeKind::real && lexer.accept(Lexeme::FIXED);
  type.text = lexer.since(first);
  return &type;
}

void skip_type_label(SchemaLexer& lexer) {
  if (lexer.accept(Lexeme::colon)) lexer.expect_name("a type label");
}

const Type* parse_aggregate_type(SchemaLexer& lexer, Arena& arena, TypeKind kind, const TypeLinker& link) {
  const SchemaLexer::Nesting nesting(lexer);
  const std::string_view first = lexer.take();
  Type& type = arena.make(Type{.kind = kind});
  if (kind == TypeKind::aggregate) {
    skip_type_label(lexer);
  } else if (lexer.accept(Lexeme::open_bracket)) {
    type.lower = parse_bound(lexer, Lexeme::colon);
    type.upper = parse_bound(lexer, Lexeme::close_bracket);
  }
  lexer.expect(Lexeme::OF);
  type.optional_elements = kind == TypeKind::array && lexer.accept(Lexeme::OPTIONAL);
  type.unique = (kind == TypeKind::array || kind == TypeKind::list) && lexer.accept(Lexeme::UNIQUE);
  parse_type(lexer, arena, type.element, link);
  type.text = lexer.since(first);
  return &type;
}

const Type* parse_unnamed_type(SchemaLexer& lexer, Arena& arena, const TypeLinker& link) {
  const auto word = [&](const Type& type) {
    lexer.take();
    if (type.kind >= TypeKind::generic) skip_type_label(lexer);
    return &type;
  };
  switch (lexer.token()) {
    case Lexeme::INTEGER: return word(plain_type<TypeKind::integer>);
    case Lexeme::NUMBER: return word(plain_type<TypeKind::number>);
    case Lexeme::BOOLEAN: return word(plain_type<TypeKind::boolean>);
    case Lexeme::LOGICAL: return word(plain_type<TypeKind::logical>);
    case Lexeme::GENERIC: return word(plain_type<TypeKind::generic>);
    case Lexeme::GENERIC_ENTITY: return word(plain_type<TypeKind::generic_entity>);
    case Lexeme::REAL: return parse_sized_type(lexer, arena, plain_type<TypeKind::real>);
    case Lexeme::STRING: return parse_sized_type(lexer, arena, plain_type<TypeKind::string>);
    case Lexeme::BINARY: return parse_sized_type(lexer, arena, plain_type<TypeKind::binary>);
    case Lexeme::ARRAY: return parse_aggregate_type(lexer, arena, TypeKind::array, link);
    case Lexeme::LIST: return parse_aggregate_type(lexer, arena, TypeKind::list, link);
    case Lexeme::SET: return parse_aggregate_type(lexer, arena, TypeKind::set, link);
    case Lexeme::BAG: return parse_aggregate_type(lexer, arena, TypeKind::bag, link);
    case Lexeme::AGGREGATE: return parse_aggregate_type(lexer, arena, TypeKind::aggregate, link);
    default: return nullptr;
  }
}

}  // namespace

void parse_type(SchemaLexer& lexer, Arena& arena, const Type*& place, const TypeLinker& link) {
  place = parse_unnamed_type(lexer, arena, link);
  if (place) return;
  place = &generic_type();
  link(place, lexer.expect_name("a type"));
}

const Type& generic_type() { return plain_type<TypeKind::generic>; }

}  // namespace step::express
