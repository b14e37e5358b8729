#include "express/syntax/types.hpp"

#include <charconv>

namespace step::express {
namespace {

template <TypeKind Kind>
constexpr Type plain_type{.kind = Kind};

Bound parse_bound(Lexer& lexer, Token stop) {
  Bound bound{.text = lexer.skip_to(stop)};
  const char* end = bound.text.data() + bound.text.size();
  std::int64_t value = 0;
  const auto result = std::from_chars(bound.text.data(), end, value);
  if (result.ptr == end && result.ec == std::errc()) bound.value = value;
  lexer.expect(stop);
  return bound;
}

const Type* parse_sized_type(Lexer& lexer, Arena& arena, const Type& plain) {
  const std::string_view first = lexer.take();
  if (!lexer.accept(Token::open)) return &plain;
  Type& type = arena.make(plain);
  type.upper = parse_bound(lexer, Token::close);
  type.fixed = plain.kind != TypeKind::real && lexer.accept(Token::FIXED);
  type.text = lexer.since(first);
  return &type;
}

void skip_type_label(Lexer& lexer) {
  if (lexer.accept(Token::colon)) lexer.expect_name("a type label");
}

const Type* parse_aggregate_type(Lexer& lexer, Arena& arena, TypeKind kind, const TypeLinker& link) {
  const Lexer::Nesting nesting(lexer);
  const std::string_view first = lexer.take();
  Type& type = arena.make(Type{.kind = kind});
  if (kind == TypeKind::aggregate) {
    skip_type_label(lexer);
  } else if (lexer.accept(Token::open_bracket)) {
    type.lower = parse_bound(lexer, Token::colon);
    type.upper = parse_bound(lexer, Token::close_bracket);
  }
  lexer.expect(Token::OF);
  type.optional_elements = kind == TypeKind::array && lexer.accept(Token::OPTIONAL);
  type.unique = (kind == TypeKind::array || kind == TypeKind::list) && lexer.accept(Token::UNIQUE);
  parse_type(lexer, arena, type.element, link);
  type.text = lexer.since(first);
  return &type;
}

const Type* parse_unnamed_type(Lexer& lexer, Arena& arena, const TypeLinker& link) {
  const auto word = [&](const Type& type) {
    lexer.take();
    if (type.kind >= TypeKind::generic) skip_type_label(lexer);
    return &type;
  };
  switch (lexer.token()) {
    case Token::INTEGER: return word(plain_type<TypeKind::integer>);
    case Token::NUMBER: return word(plain_type<TypeKind::number>);
    case Token::BOOLEAN: return word(plain_type<TypeKind::boolean>);
    case Token::LOGICAL: return word(plain_type<TypeKind::logical>);
    case Token::GENERIC: return word(plain_type<TypeKind::generic>);
    case Token::GENERIC_ENTITY: return word(plain_type<TypeKind::generic_entity>);
    case Token::REAL: return parse_sized_type(lexer, arena, plain_type<TypeKind::real>);
    case Token::STRING: return parse_sized_type(lexer, arena, plain_type<TypeKind::string>);
    case Token::BINARY: return parse_sized_type(lexer, arena, plain_type<TypeKind::binary>);
    case Token::ARRAY: return parse_aggregate_type(lexer, arena, TypeKind::array, link);
    case Token::LIST: return parse_aggregate_type(lexer, arena, TypeKind::list, link);
    case Token::SET: return parse_aggregate_type(lexer, arena, TypeKind::set, link);
    case Token::BAG: return parse_aggregate_type(lexer, arena, TypeKind::bag, link);
    case Token::AGGREGATE: return parse_aggregate_type(lexer, arena, TypeKind::aggregate, link);
    default: return nullptr;
  }
}

}  // namespace

void parse_type(Lexer& lexer, Arena& arena, const Type*& place, const TypeLinker& link) {
  place = parse_unnamed_type(lexer, arena, link);
  if (place) return;
  place = &generic_type();
  link(place, lexer.expect_name("a type"));
}

const Type& generic_type() { return plain_type<TypeKind::generic>; }

}  // namespace step::express
