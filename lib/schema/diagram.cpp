#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <map>
#include <set>

#include "base/utf8.hpp"
#include "schema/describe.hpp"

// The diagrams follow EXPRESS-G (ISO 10303-11, annex D) as far as Graphviz has its shapes.

namespace step::schema {

using namespace express;

namespace {

std::string dot_string(std::string_view text) {
  std::string result = "\"";
  for (const std::string_view line : split(text, '\n')) {
    if (result.size() > 1) result += "\\n";
    for (const char c : printable(line)) {
      if (c == '"' || c == '\\') result += '\\';
      result += c;
    }
  }
  return result + '"';
}

class Dot {
 public:
  explicit Dot(std::string_view title)
      : text_(fmt::format("digraph {} {{\n  rankdir=LR;\n  node [shape=box];\n  edge [arrowhead=odot];\n",
                          dot_string(to_lower(title)))) {}

  void node(std::string_view id, std::string_view label, std::string_view look = {}) {
    text_ += fmt::format("  {}{};\n", dot_string(id), attributes(label == id ? "" : label, look));
  }
  void edge(std::string_view from, std::string_view to, std::string_view label, std::string_view look = {}) {
    text_ += fmt::format("  {} -> {}{};\n", dot_string(from), dot_string(to), attributes(label, look));
  }
  [[nodiscard]] std::string finish() const { return text_ + "}\n"; }

 private:
  static std::string attributes(std::string_view label, std::string_view look) {
    NameList parts;
    if (!label.empty()) parts.push_back("label=" + dot_string(label));
    if (!look.empty()) parts.emplace_back(look);
    return parts.empty() ? "" : fmt::format(" [{}]", join(parts, ", "));
  }

  std::string text_;
};

// Visits nodes breadth first, each once, and knows how far each is from the start.
template <class Node>
class Frontier {
 public:
  void reach(const Node* node) {
    if (distances_.emplace(node, distance_).second) pending_.push_back(node);
  }
  // Null at the end. What is reached from now on is one step further than the node returned.
  const Node* next() {
    if (pending_.empty()) return nullptr;
    const Node* node = pending_.front();
    pending_.pop_front();
    distance_ = distances_[node] + 1;
    return node;
  }
  [[nodiscard]] bool may_go_on(std::uint64_t depth) const { return distance_ <= depth; }

 private:
  std::map<const Node*, std::uint64_t> distances_;
  std::deque<const Node*> pending_;
  std::uint64_t distance_ = 0;
};

// " S[1:?]" for each level of aggregation.
std::string cardinality(const Type& type) {
  std::string text;
  for (const Type* level = &type; level->is_aggregate(); level = level->element) {
    const auto bound = [](const Bound& given, std::string_view usual) {
      return given.text.empty() ? usual : given.text;
    };
    text += fmt::format(" {}[{}:{}]", level->to_string().front(), bound(level->lower, "0"),
                        bound(level->upper, "?"));
  }
  return text;
}

std::string attribute_label(const Attribute& attribute) {
  std::string label;
  if (attribute.kind == AttributeKind::derived) label += "(DER) ";
  if (attribute.kind == AttributeKind::inverse) label += "(INV) ";
  if (attribute.is_redeclaration()) label += "(RT) ";
  if (!equal_ignoring_case(attribute.name, attribute.original->name))
    label += to_lower(attribute.original->name) + " > ";
  return label + to_lower(attribute.name) + cardinality(*attribute.type);
}

class EntityDiagram {
 public:
  explicit EntityDiagram(const Schema& schema) : schema_(schema), dot_(schema.name()) {}

  void start_at(const Declaration& declaration, bool with_subtypes) {
    frontier_.reach(&declaration);
    if (with_subtypes) named_.push_back(&declaration);
  }

  std::string draw(std::uint64_t depth) {
    while (const Declaration* declaration = frontier_.next()) {
      const bool in_full = frontier_.may_go_on(depth);
      draw_node(*declaration, in_full);
      if (in_full) draw_edges(*declaration);
    }
    for (const auto& [supertype, subtype] : inheritance_) dot_.edge(supertype, subtype, "", "penwidth=3");
    return dot_.finish();
  }

 private:
  // Two imported schemas may declare the same name.
  [[nodiscard]] std::string id(const Declaration& declaration) const {
    if (declaration.unit == &schema_.root()) return to_lower(declaration.name);
    return to_lower(fmt::format("{}.{}", declaration.unit->name, declaration.name));
  }

  std::string reach(const Declaration& declaration) {
    frontier_.reach(&declaration);
    return id(declaration);
  }

  void draw_node(const Declaration& declaration, bool in_full) {
    const Entity* entity = as_entity(&declaration);
    const DefinedType* type = as_defined_type(&declaration);
    const Choices* choices = type != nullptr ? type->underlying->choices : nullptr;
    std::string label;
    if (entity != nullptr && entity->abstract) label += "(ABS) ";
    if (choices != nullptr && choices->extensible) label += "(EX) ";
    if (entity != nullptr ? !entity->where.empty() || !entity->unique.empty()
                          : type == nullptr || !type->where.empty())
      label += '*';
    if (declaration.unit != &schema_.root()) label += to_lower(declaration.unit->name) + ".\n";
    label += to_lower(declaration.name);

    std::string_view look = in_full ? "" : "style=rounded";
    if (type != nullptr) look = in_full ? "style=dashed" : "style=\"dashed,rounded\"";
    if (entity == nullptr && type == nullptr) look = "shape=ellipse";
    dot_.node(id(declaration), label, look);
  }

  void draw_edges(const Declaration& declaration) {
    if (const Entity* entity = as_entity(&declaration)) {
      draw_entity(*entity);
    } else if (const DefinedType* type = as_defined_type(&declaration)) {
      draw_type(*type);
    } else if (declaration.kind == DeclarationKind::constraint) {
      const auto& constraint = static_cast<const SubtypeConstraint&>(declaration);
      dot_.edge(id(constraint), reach(*constraint.entity), "", "style=dashed");
    } else if (declaration.kind == DeclarationKind::rule) {
      for (const Entity* population : static_cast<const Algorithm&>(declaration).entities)
        dot_.edge(id(declaration), reach(*population), "", "style=dashed");
    }
  }

  void draw_entity(const Entity& entity) {
    for (const Entity* supertype : entity.supertypes) inheritance_.emplace(reach(*supertype), id(entity));
    if (std::find(named_.begin(), named_.end(), &entity) != named_.end())
      for (const Entity* subtype : entity.subtypes) inheritance_.emplace(id(entity), reach(*subtype));
    for (const Attribute& attribute : entity.attributes) {
      const std::string target = target_of(*attribute.type, fmt::format("{} {}", id(entity), attribute.name));
      dot_.edge(id(entity), target, attribute_label(attribute), attribute.optional ? "style=dashed" : "");
    }
  }

  void draw_type(const DefinedType& type) {
    const Choices* choices = type.underlying->choices;
    if (choices == nullptr) {
      const std::string target = target_of(*type.underlying, id(type) + " type");
      dot_.edge(id(type), target, trim(cardinality(*type.underlying)));
      return;
    }
    if (choices->based_on != nullptr) dot_.edge(reach(*choices->based_on), id(type), "BASED_ON");
    if (type.underlying->kind == TypeKind::enumeration) return;
    for (const std::string_view name : choices->own)
      if (const Declaration* member = schema_.find_in(*type.unit, name))
        dot_.edge(id(type), reach(*member), "");
  }

  // Each use of a simple type gets a box of its own: one STRING for all would tangle the layout.
  std::string target_of(const Type& type, const std::string& own_box) {
    const Type& held = innermost(type);
    if (const Declaration* named = named_by(held)) return reach(*named);
    dot_.node(to_lower(own_box), held.to_string(), "shape=plaintext");
    return to_lower(own_box);
  }

  const Schema& schema_;
  Dot dot_;
  Frontier<Declaration> frontier_;
  std::vector<const Declaration*> named_;
  std::set<std::pair<std::string, std::string>> inheritance_;  // reached from both ends, drawn once
};

std::string import_label(const Import& import) {
  NameList items;
  for (const Import::Item& item : import.items)
    items.push_back(to_lower(item.alias.empty() ? std::string(item.name)
                                                : fmt::format("{} > {}", item.name, item.alias)));
  return join(items, "\n");
}

}  // namespace

std::string schema_diagram(const Schema& schema, std::uint64_t depth) {
  std::map<std::string, const SchemaUnit*> units;
  for (const SchemaUnit* unit : schema.units()) units.emplace(to_lower(unit->name), unit);
  Dot dot(schema.name());
  Frontier<SchemaUnit> frontier;
  frontier.reach(&schema.root());
  while (const SchemaUnit* unit = frontier.next()) {
    const std::string name = to_lower(unit->name);
    dot.node(name, name, unit == &schema.root() ? "style=bold" : "");
    if (!frontier.may_go_on(depth)) continue;
    for (const Import& import : unit->imports) {
      const std::string imported = to_lower(import.schema);
      if (const auto found = units.find(imported); found != units.end()) frontier.reach(found->second);
      dot.edge(name, imported, import_label(import), import.is_use ? "" : "style=dashed");
    }
  }
  return dot.finish();
}

std::string entity_diagram(const Schema& schema, const NameList& names, std::uint64_t depth) {
  EntityDiagram diagram(schema);
  for (const std::string& name : names) diagram.start_at(look_up(schema, name), true);
  if (names.empty())
    for (const Declaration* declaration : schema.root().declarations) {
      const DeclarationKind kind = declaration->kind;
      if (kind != DeclarationKind::constant && kind != DeclarationKind::function &&
          kind != DeclarationKind::procedure)
        diagram.start_at(*declaration, false);
    }
  return diagram.draw(depth);
}

}  // namespace step::schema
