#include "express/syntax/declarations.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "express/syntax/lexer.hpp"
#include "express/syntax/types.hpp"

namespace step::express {
namespace {

class DeclarationParser {
 public:
  DeclarationParser(Dictionary& dictionary, const Unit& file)
      : dictionary_(dictionary), arena_(dictionary.arena), file_(file), lexer_(file, file.file_text) {}

  std::vector<UnitNode*> parse() {
    std::vector<UnitNode*> units;
    try {
      do {
        units.push_back(parse_unit());
      } while (!lexer_.at(Token::end_of_text));
    } catch (const Error& error) {
      dictionary_.add_fault(error.diagnostic());
    }
    return units;
  }

 private:
  using enum Token;

  UnitNode* parse_unit() {
    lexer_.expect(SCHEMA);
    const std::string_view unit_name = lexer_.expect_name("the schema's name");
    if (!lexer_.accept(string)) lexer_.accept(encoded_string);  // a version
    lexer_.expect(semicolon);
    unit_ = &dictionary_.parsed_units.emplace_back();
    static_cast<Unit&>(*unit_) = {.name = unit_name, .file = file_.file, .file_text = file_.file_text};
    imports_.clear();
    declarations_.clear();
    bool closed = false;
    while (!closed) {
      const char* start = lexer_.text().data();
      try {
        closed = lexer_.accept(END_SCHEMA);
        closed ? lexer_.expect(semicolon) : parse_schema_item();
      } catch (const Error& error) {
        dictionary_.add_fault(error.diagnostic());
        recover(start);
        closed = closed || lexer_.at(end_of_text) || lexer_.at(SCHEMA);
      }
    }
    unit_->imports = arena_.copy(imports_);
    unit_->declarations = arena_.copy(declarations_);
    return unit_;
  }

  // Goes on to the next declaration after an error in the one that began at `start`.
  void recover(const char* start) {
    if (lexer_.text().data() == start && !lexer_.at(SCHEMA)) lexer_.take();
    for (Token previous = semicolon; !lexer_.at(end_of_text); lexer_.take()) {
      const bool opens =
          at_declaration() || lexer_.at(RULE) || lexer_.at(USE) || lexer_.at(REFERENCE) || lexer_.at(SCHEMA);
      const bool after_end = previous == semicolon || (previous >= END && previous <= END_TYPE);
      if (lexer_.at(END_SCHEMA) || (opens && after_end && lexer_.peek() == name)) return;
      previous = lexer_.token();
    }
  }

  [[nodiscard]] bool at_declaration() const {
    return lexer_.at(ENTITY) || lexer_.at(TYPE) || lexer_.at(FUNCTION) || lexer_.at(PROCEDURE) ||
           lexer_.at(SUBTYPE_CONSTRAINT);
  }

  void parse_schema_item() {
    switch (lexer_.token()) {
      case USE:
      case REFERENCE: return parse_import();
      case CONSTANT: return parse_constants();
      case ENTITY: return parse_entity();
      case TYPE: return parse_defined_type();
      case SUBTYPE_CONSTRAINT: return parse_constraint();
      case FUNCTION: return parse_algorithm(DeclarationKind::function);
      case PROCEDURE: return parse_algorithm(DeclarationKind::procedure);
      case RULE: return parse_algorithm(DeclarationKind::rule);
      default: lexer_.fail_expecting("a declaration or END_SCHEMA");
    }
  }

  // The declaration is entered at once, so that an error in it does not make its name unknown as well.
  template <class Node>
  Node& declare(DeclarationKind kind) {
    const std::string_view declared = lexer_.expect_name();
    Node& node = arena_.make<Node>();
    node.kind = kind;
    node.name = node.text = declared;
    node.unit = unit_;
    const std::span<char> upper = arena_.allocate<char>(declared.size());
    std::transform(declared.begin(), declared.end(), upper.begin(), [](char c) { return to_upper(c); });
    node.upper_name = {upper.data(), upper.size()};
    declarations_.push_back(&node);
    return node;
  }

  void finish(Declaration& declaration, std::string_view first, Token last) {
    lexer_.expect(last);
    lexer_.expect(semicolon);
    declaration.text = lexer_.since(first);
  }

  std::span<const std::string_view> parse_names() {
    names_.clear();
    lexer_.expect(open);
    do {
      names_.push_back(lexer_.expect_name());
    } while (lexer_.accept(comma));
    if (!lexer_.accept(close)) lexer_.fail_expecting("',' or ')'");
    return arena_.copy(names_);
  }

  void parse_import() {
    Import import{.is_use = lexer_.at(USE)};
    lexer_.take();
    lexer_.expect(FROM);
    import.schema = lexer_.expect_name("a schema's name");
    if (lexer_.accept(open)) {
      items_.clear();
      do {
        items_.push_back({.name = lexer_.expect_name()});
        if (lexer_.accept(AS)) items_.back().alias = lexer_.expect_name();
      } while (lexer_.accept(comma));
      if (!lexer_.accept(close)) lexer_.fail_expecting("',' or ')'");
      import.items = arena_.copy(items_);
    }
    imports_.push_back(import);
    lexer_.expect(semicolon);
  }

  void parse_constants() {
    lexer_.take();
    while (!lexer_.accept(END_CONSTANT)) {
      auto& constant = declare<Constant>(DeclarationKind::constant);
      constant.type = &generic_type();
      lexer_.expect(colon);
      parse_type(lexer_, arena_, constant.type, link_later_);
      lexer_.expect(assign);
      constant.expression = lexer_.skip_to(semicolon);
      lexer_.take();
      constant.text = lexer_.since(constant.name);
    }
    lexer_.expect(semicolon);
  }

  std::span<const Rule> parse_rules(Token clause) {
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

  void parse_defined_type() {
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

  void parse_choices(TypeNode& type) {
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

  void parse_entity() {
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

  void parse_attributes(EntityNode& entity) {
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

  void parse_attribute(AttributeKind kind) {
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

  void parse_unnamed_attribute_type(Attribute& attribute) {
    const Type*& place = arena_.make<const Type*>();
    parse_type(lexer_, arena_, place, link_later_);
    attribute.type = place;
  }

  std::string_view parse_attribute_name() {
    if (!lexer_.accept(SELF)) return lexer_.expect_name("an attribute's name");
    AttributeLink link{.position = static_cast<std::uint32_t>(attributes_.size())};
    lexer_.expect(backslash);
    link.entity = lexer_.expect_name("a supertype's name");
    lexer_.expect(dot);
    link.attribute = lexer_.expect_name("an attribute's name");
    dictionary_.attribute_links.push_back(link);
    return lexer_.accept(RENAMED) ? lexer_.expect_name() : link.attribute;
  }

  void parse_constraint() {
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

  void parse_algorithm(DeclarationKind kind) {
    const Token opening = lexer_.token();
    const std::string_view first = lexer_.take();
    auto& algorithm = declare<AlgorithmNode>(kind);
    if (kind == DeclarationKind::rule) {
      lexer_.expect(FOR);
      algorithm.entity_names = parse_names();
    }
    skip_algorithm(opening, first);
    algorithm.text = lexer_.since(first);
  }

  // Entities and types are read even here, because they have to be resolved with all the others.
  void skip_algorithm(Token opening, std::string_view first) {
    const Lexer::Nesting nesting(lexer_);
    const Token closing = opening == RULE ? END_RULE : opening == FUNCTION ? END_FUNCTION : END_PROCEDURE;
    std::vector<const Declaration*> locals;
    bool in_body = false;
    while (!lexer_.accept(closing)) {
      const Token token = lexer_.token();
      in_body = in_body || token == RETURN || token == WHERE || token == LOCAL || token == assign;
      const bool misplaced =
          (in_body && at_declaration()) || token == end_of_text || token == END_SCHEMA || token == RULE;
      if (misplaced || token == invalid) lexer_.fail_expecting(closing);
      if (token == FUNCTION || token == PROCEDURE) {
        skip_algorithm(token, lexer_.take());
      } else if (at_declaration()) {
        parse_schema_item();
        locals.push_back(declarations_.back());
        declarations_.pop_back();
      } else {
        lexer_.take();
      }
    }
    lexer_.expect(semicolon);
    for (const Declaration* local : locals)
      dictionary_.locals.push_back({const_cast<Declaration*>(local), lexer_.since(first)});
  }

  Dictionary& dictionary_;
  Arena& arena_;
  const Unit& file_;
  Lexer lexer_;
  UnitNode* unit_ = nullptr;
  TypeLinker link_later_ = [this](const Type*& place, std::string_view type_name) {
    dictionary_.type_links.push_back({&place, type_name, unit_});
  };
  // Filled for one declaration or unit at a time, then copied to the arena.
  std::vector<Import> imports_;
  std::vector<Import::Item> items_;
  std::vector<const Declaration*> declarations_;
  std::vector<std::string_view> names_;
  std::vector<Rule> rules_;
  std::vector<Attribute> attributes_;
  std::vector<std::string_view> type_names_;
};

}  // namespace

std::vector<UnitNode*> parse_units(Dictionary& dictionary, std::string_view file, std::string_view text) {
  const Unit whole_file{.file = file, .file_text = text};
  return DeclarationParser(dictionary, whole_file).parse();
}

}  // namespace step::express
