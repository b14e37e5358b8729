#include "express/syntax/declarations.hpp"

#include "express/syntax/declaration_parser.hpp"

namespace step::express {

std::vector<UnitNode*> DeclarationParser::parse() {
  std::vector<UnitNode*> units;
  try {
    do {
      units.push_back(parse_unit());
    } while (!lexer_.at(Lexeme::end_of_text));
  } catch (const Error& error) {
    dictionary_.add_fault(error.diagnostic());
  }
  return units;
}

UnitNode* DeclarationParser::parse_unit() {
  lexer_.expect(SCHEMA);
  const std::string_view unit_name = lexer_.expect_name("the schema's name");
  if (!lexer_.accept(string)) lexer_.accept(encoded_string);  // a version
  lexer_.expect(semicolon);
  unit_ = &dictionary_.parsed_units.emplace_back();
  static_cast<SchemaUnit&>(*unit_) = {.name = unit_name, .file = file_.file, .file_text = file_.file_text};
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
void DeclarationParser::recover(const char* start) {
  if (lexer_.text().data() == start && !lexer_.at(SCHEMA)) lexer_.take();
  for (Lexeme previous = semicolon; !lexer_.at(end_of_text); lexer_.take()) {
    const bool opens =
        at_declaration() || lexer_.at(RULE) || lexer_.at(USE) || lexer_.at(REFERENCE) || lexer_.at(SCHEMA);
    const bool after_end = previous == semicolon || (previous >= END && previous <= END_TYPE);
    if (lexer_.at(END_SCHEMA) || (opens && after_end && lexer_.peek() == name)) return;
    previous = lexer_.token();
  }
}

bool DeclarationParser::at_declaration() const {
  return lexer_.at(ENTITY) || lexer_.at(TYPE) || lexer_.at(FUNCTION) || lexer_.at(PROCEDURE) ||
         lexer_.at(SUBTYPE_CONSTRAINT);
}

void DeclarationParser::parse_schema_item() {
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

void DeclarationParser::finish(Declaration& declaration, std::string_view first, Lexeme last) {
  lexer_.expect(last);
  lexer_.expect(semicolon);
  declaration.text = lexer_.since(first);
}

std::span<const std::string_view> DeclarationParser::parse_names() {
  names_.clear();
  lexer_.expect(open);
  do {
    names_.push_back(lexer_.expect_name());
  } while (lexer_.accept(comma));
  if (!lexer_.accept(close)) lexer_.fail_expecting("',' or ')'");
  return arena_.copy(names_);
}

void DeclarationParser::parse_import() {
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

void DeclarationParser::parse_constants() {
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

void DeclarationParser::parse_algorithm(DeclarationKind kind) {
  const Lexeme opening = lexer_.token();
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
void DeclarationParser::skip_algorithm(Lexeme opening, std::string_view first) {
  const SchemaLexer::Nesting nesting(lexer_);
  const Lexeme closing = opening == RULE ? END_RULE : opening == FUNCTION ? END_FUNCTION : END_PROCEDURE;
  std::vector<const Declaration*> locals;
  bool in_body = false;
  while (!lexer_.accept(closing)) {
    const Lexeme token = lexer_.token();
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

std::vector<UnitNode*> parse_units(Dictionary& dictionary, std::string_view file, std::string_view text) {
  const SchemaUnit whole_file{.file = file, .file_text = text};
  return DeclarationParser(dictionary, whole_file).parse();
}

}  // namespace step::express
