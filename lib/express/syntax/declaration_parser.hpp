#pragma once

#include <algorithm>

#include "base/text.hpp"
#include "express/dictionary.hpp"
#include "express/syntax/types.hpp"

namespace step::express {

// Reads one file; see parse_units().
class DeclarationParser {
 public:
  DeclarationParser(Dictionary& dictionary, const SchemaUnit& file)
      : dictionary_(dictionary), arena_(dictionary.arena), file_(file), lexer_(file, file.file_text) {}

  std::vector<UnitNode*> parse();

 private:
  using enum Lexeme;

  // declarations.cpp
  UnitNode* parse_unit();
  void recover(const char* start);
  [[nodiscard]] bool at_declaration() const;
  void parse_schema_item();
  void finish(Declaration& declaration, std::string_view first, Lexeme last);
  std::span<const std::string_view> parse_names();
  void parse_import();
  void parse_constants();
  void parse_algorithm(DeclarationKind kind);
  void skip_algorithm(Lexeme opening, std::string_view first);

  // entities_and_types.cpp
  std::span<const Rule> parse_rules(Lexeme clause);
  void parse_defined_type();
  void parse_choices(TypeNode& type);
  void parse_entity();
  void parse_attributes(EntityNode& entity);
  void parse_attribute(AttributeKind kind);
  void parse_unnamed_attribute_type(Attribute& attribute);
  std::string_view parse_attribute_name();
  void parse_constraint();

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

  Dictionary& dictionary_;
  Arena& arena_;
  const SchemaUnit& file_;
  SchemaLexer lexer_;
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

}  // namespace step::express
