#include <fmt/format.h>

#include <utility>

#include "express/syntax/declaration_parser.hpp"

namespace step::express {

std::span<const Rule> DeclarationParser::parse_rules(Lexeme clause) {
  if (!lexer_.accept(clause)) return {};
  rules_.clear();
  do {
    Rule rule;
    if (lexer_.at_name() && lexer_.peek() == colon) {
      rule.label = lexer_.take();
      lexer_.take();
    }
    rule.text = lexer_.skip_to(semicolon);
    lexer_.take();
    rules_.push_back(rule);
  } while (!lexer_.at_boundary());
  return arena_.copy(rules_);
}

void DeclarationParser::parse_defined_type() {
  const std::string_view first = lexer_.take();
  auto& type = declare<TypeNode>(DeclarationKind::type);
  type.underlying = &generic_type();
  lexer_.expect(equal);
  if (lexer_.at(EXTENSIBLE) || lexer_.at(ENUMERATION) || lexer_.at(SELECT) ||
      (lexer_.at(GENERIC_ENTITY) && lexer_.peek() == SELECT)) {
    parse_choices(type);
  } else {
    parse_type(lexer_, arena_, type.underlying, link_later_);
  }
  lexer_.expect(semicolon);
  type.where = parse_rules(WHERE);
  finish(type, first, END_TYPE);
}

void DeclarationParser::parse_choices(TypeNode& type) {
  const std::string_view first = lexer_.text();
  auto& choices = arena_.make<Choices>();
  choices.extensible = lexer_.accept(EXTENSIBLE);
  choices.generic_entity = lexer_.accept(GENERIC_ENTITY);
  const bool is_enumeration = !choices.generic_entity && lexer_.accept(ENUMERATION);
  if (!is_enumeration) lexer_.expect(SELECT);
  Type& underlying = arena_.make(
      Type{.kind = is_enumeration ? TypeKind::enumeration : TypeKind::select, .choices = &choices});
  type.choices = &choices;
  type.underlying = &underlying;
  if (lexer_.accept(BASED_ON)) {
    type.based_on_name = lexer_.expect_name();
    if (lexer_.accept(WITH)) choices.own = parse_names();
  } else if (!choices.extensible || !lexer_.at(semicolon)) {
    if (is_enumeration) lexer_.expect(OF);
    choices.own = parse_names();
  }
  underlying.text = lexer_.since(first);
}

void DeclarationParser::parse_entity() {
  const std::string_view first = lexer_.take();
  auto& entity = declare<EntityNode>(DeclarationKind::entity);
  entity.abstract = lexer_.accept(ABSTRACT);
  if (lexer_.accept(SUPERTYPE) && (!entity.abstract || lexer_.at(OF))) {
    lexer_.expect(OF);
    lexer_.expect(open);
    entity.supertype_expression = lexer_.skip_to(close);
    lexer_.take();
  }
  if (lexer_.accept(SUBTYPE)) {
    lexer_.expect(OF);
    entity.supertype_names = parse_names();
  }
  lexer_.expect(semicolon);
  parse_attributes(entity);
  entity.unique = parse_rules(UNIQUE);
  entity.where = parse_rules(WHERE);
  finish(entity, first, END_ENTITY);
}

void DeclarationParser::parse_attributes(EntityNode& entity) {
  attributes_.clear();
  type_names_.clear();
  const auto first_link = static_cast<std::uint32_t>(dictionary_.attribute_links.size());
  while (!lexer_.at_boundary()) parse_attribute(AttributeKind::stored);
  if (!lexer_.at(END_ENTITY) && lexer_.peek() == colon)
    lexer_.fail(lexer_.text(), fmt::format("{} is a reserved word", to_upper(lexer_.text())));
  for (const auto& [clause, kind] :
       {std::pair{DERIVE, AttributeKind::derived}, {INVERSE, AttributeKind::inverse}}) {
    if (!lexer_.accept(clause)) continue;
    do {
      parse_attribute(kind);
    } while (!lexer_.at_boundary());
  }
  const std::span<Attribute> attributes = arena_.copy(attributes_);
  for (std::size_t i = 0; i < attributes.size(); ++i) {
    attributes[i].owner = &entity;
    attributes[i].original = &attributes[i];
    if (!type_names_[i].empty()) link_later_(attributes[i].type, type_names_[i]);
  }
  entity.attributes = attributes;
  entity.first_link = first_link;
  entity.end_link = static_cast<std::uint32_t>(dictionary_.attribute_links.size());
}

void DeclarationParser::parse_attribute(AttributeKind kind) {
  const std::string_view first = lexer_.text();
  const auto start = static_cast<std::uint32_t>(attributes_.size());
  do {
    const std::string_view attribute_name = parse_attribute_name();
    attributes_.push_back({.name = attribute_name});
  } while (kind == AttributeKind::stored && lexer_.accept(comma));
  lexer_.expect(colon);
  Attribute shared{.kind = kind, .optional = kind == AttributeKind::stored && lexer_.accept(OPTIONAL)};
  // The attribute has no lasting address yet, so a type name waits in type_names_.
  shared.type = &generic_type();
  const std::string_view type_name = lexer_.at(name) ? lexer_.take() : "";
  if (type_name.empty()) parse_unnamed_attribute_type(shared);
  if (kind == AttributeKind::derived) {
    lexer_.expect(assign);
    shared.expression = lexer_.skip_to(semicolon);
  } else if (kind == AttributeKind::inverse) {
    lexer_.expect(FOR);
    AttributeLink link{.position = start, .is_inverse_target = true, .attribute = lexer_.expect_name()};
    if (lexer_.accept(dot)) link.entity = std::exchange(link.attribute, lexer_.expect_name());
    dictionary_.attribute_links.push_back(link);
  }
  lexer_.expect(semicolon);
  shared.text = lexer_.since(first);
  for (std::size_t i = start; i < attributes_.size(); ++i) {
    shared.name = attributes_[i].name;
    attributes_[i] = shared;
    type_names_.push_back(type_name);
  }
}

void DeclarationParser::parse_unnamed_attribute_type(Attribute& attribute) {
  const Type*& place = arena_.make<const Type*>();
  parse_type(lexer_, arena_, place, link_later_);
  attribute.type = place;
}

std::string_view DeclarationParser::parse_attribute_name() {
  if (!lexer_.accept(SELF)) return lexer_.expect_name("an attribute's name");
  AttributeLink link{.position = static_cast<std::uint32_t>(attributes_.size())};
  lexer_.expect(backslash);
  link.entity = lexer_.expect_name("a supertype's name");
  lexer_.expect(dot);
  link.attribute = lexer_.expect_name("an attribute's name");
  dictionary_.attribute_links.push_back(link);
  return lexer_.accept(RENAMED) ? lexer_.expect_name() : link.attribute;
}

void DeclarationParser::parse_constraint() {
  const std::string_view first = lexer_.take();
  auto& constraint = declare<ConstraintNode>(DeclarationKind::constraint);
  lexer_.expect(FOR);
  constraint.entity_name = lexer_.expect_name();
  lexer_.expect(semicolon);
  constraint.abstract = lexer_.accept(ABSTRACT);
  if (constraint.abstract) {
    lexer_.expect(SUPERTYPE);
    lexer_.expect(semicolon);
  }
  if (lexer_.accept(TOTAL_OVER)) {
    constraint.total_over_names = parse_names();
    lexer_.expect(semicolon);
  }
  if (!lexer_.at_boundary()) {
    constraint.expression = lexer_.skip_to(semicolon);
    lexer_.take();
  }
  finish(constraint, first, END_SUBTYPE_CONSTRAINT);
}

}  // namespace step::express
